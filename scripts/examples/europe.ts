import { createConfiguration, createRegion, type Region } from '../../core/document/configuration.ts';
import { simplifyTogether } from '../../core/editing/simplify.ts';
import { boxCovers, boxOfLines } from '../../core/geometry/box.ts';
import { combine } from '../../core/geometry/overlay.ts';
import { signedArea } from '../../core/geometry/ring.ts';
import type { Geometry, Polygon } from '../../core/geometry/types.ts';
import { type Affine, invert, transformGeometry, transformPoint } from '../../core/images/affine.ts';
import { countriesWithin, projected, type Projection } from './natural-earth.ts';
import {
  cartouche,
  compassRose,
  type Example,
  graticule,
  type Name,
  names,
  path,
  type Sheet,
  svgOf,
  text,
} from './sheet.ts';

const EXTENT = { minX: -28, minY: 30, maxX: 48, maxY: 74 };
const EARTH_RADIUS_KM = 6378.137;
const KM_PER_PIXEL = 4;
const SMALLEST_ISLAND_KM2 = 250;

/** Mercator keeps the order of longitudes and of latitudes, so every direction between boxes holds as on the globe. */
const mercator: Projection = (lon, lat) => ({
  x: (EARTH_RADIUS_KM * lon * Math.PI) / 180,
  y: EARTH_RADIUS_KM * Math.asinh(Math.tan((lat * Math.PI) / 180)),
});

const PIXELS_TO_MAP: Affine = [KM_PER_PIXEL, 0, 0, -KM_PER_PIXEL, -3080, 11_780];
const sheet: Sheet = {
  width: 2060,
  height: 2010,
  project(lon, lat) {
    const { x, y } = mercator(lon, lat);
    return transformPoint(invert(PIXELS_TO_MAP), x, y);
  },
};

const PARTS = [
  {
    part: 'Northern',
    color: 'blue',
    tint: '#e3eaf3',
    countries: 'Denmark, Estonia, Finland, Iceland, Ireland, Latvia, Lithuania, Norway, Sweden, United Kingdom',
  },
  {
    part: 'Western',
    color: 'green',
    tint: '#e2edd3',
    countries: 'Austria, Belgium, France, Germany, Liechtenstein, Luxembourg, Netherlands, Switzerland',
  },
  {
    part: 'Southern',
    color: 'orange',
    tint: '#faebc4',
    countries:
      'Albania, Andorra, Bosnia and Herzegovina, Croatia, Greece, Italy, Kosovo, Malta, Montenegro, North Macedonia, Portugal, San Marino, Serbia, Slovenia, Spain',
  },
  {
    part: 'Eastern',
    color: 'purple',
    tint: '#eee0e8',
    countries: 'Belarus, Bulgaria, Czechia, Hungary, Moldova, Poland, Romania, Slovakia, Ukraine',
  },
];
const RENAMED: Readonly<Record<string, string>> = {
  'Bosnia and Herz.': 'Bosnia and Herzegovina',
  Macedonia: 'North Macedonia',
};
const CRIMEA = { minX: 32, minY: 44, maxX: 37, maxY: 46.5 };
/** The southern tip of Italy, which keeps Spain's latitudes within Italy's. */
const LAMPEDUSA = { minX: 12.4, minY: 35.4, maxX: 12.7, maxY: 35.6 };
/** Madeira, the Azores and the Spanish towns in Africa, which would stretch their countries' boxes. */
const OUTLYING = [
  { minX: -28, minY: 30, maxX: -12, maxY: 45 },
  { minX: -6, minY: 35, maxX: -2, maxY: 35.98 },
  { minX: -10, minY: 70, maxX: 20, maxY: 74 },
];

const SEAS: Name[] = [
  ['Atlantic Ocean', -17.3, 49.5],
  ['Norwegian Sea', 0.5, 66.6],
  ['North Sea', 3.1, 56.3],
  ['Mediterranean Sea', 19.2, 33.7],
  ['Black Sea', 34.4, 43],
  ['Barents Sea', 38.6, 70.6],
];
const LANDS: Name[] = [
  ['RUSSIA', 38, 57.2],
  ['TURKEY', 34, 38.8],
  ['ALGERIA', 3.4, 34.5],
];

const QUERIES = [
  { name: 'Partly north of Italy, as France is', text: '{ x | x weak_north Italy }' },
  { name: 'Wholly north of Italy, as Germany is', text: '{ x | x strong_north Italy }' },
  {
    name: 'Due north or due west of Italy',
    text: '{ x | x strong_bounded_north Italy or x strong_bounded_west Italy }',
  },
  { name: 'Partly north-east of Italy', text: '{ x | x weak_north_east Italy }' },
  { name: 'Neighbours of both France and Italy', text: '{ x | x meet France, x meet Italy }' },
  { name: 'Borders between east and west', text: '{ (x, y) | part(x) = Eastern, part(y) = Western, x meet y }' },
];

/** Natural Earth draws who controls a place. Crimea is given to Ukraine, as the United Nations has it. */
function withCrimeaInUkraine(countries: readonly Region[]): Region[] {
  const inCrimea = (polygon: Polygon) => boxCovers(CRIMEA, boxOfLines(polygon));
  const crimea = countries.find(({ name }) => name === 'Russia')!.geometry.filter(inCrimea);
  return countries.map((country) => {
    if (country.name === 'Ukraine') return { ...country, geometry: combine('union', [country.geometry, crimea]) };
    return country.name === 'Russia' ? { ...country, geometry: country.geometry.filter((p) => !inCrimea(p)) } : country;
  });
}

function mainParts(geometry: Geometry): Geometry {
  const areas = geometry.map(([shell]) => signedArea(projected([[shell]], mercator, 3)[0]?.[0] ?? []));
  const least = Math.min(SMALLEST_ISLAND_KM2, Math.max(...areas));
  return geometry.filter((polygon, i) => {
    const box = boxOfLines(polygon);
    return (areas[i] >= least || boxCovers(LAMPEDUSA, box)) && !OUTLYING.some((outlying) => boxCovers(outlying, box));
  });
}

function drawMap(countries: readonly { outline: Geometry; tint: string }[]): string {
  const { lines, margin } = graticule(sheet, EXTENT, 10);
  const drawn = countries.map(({ outline, tint }) => ({
    outline: transformGeometry(invert(PIXELS_TO_MAP), outline),
    tint,
  }));
  const title = { x: 330, y: 1560 };
  return svgOf(sheet, [
    '<filter id="soft"><feGaussianBlur stdDeviation="3"/></filter><rect width="100%" height="100%" fill="#c3dbdc"/>',
    path(
      drawn.flatMap(({ outline }) => outline),
      'fill="none" stroke="#a9cbcf" stroke-width="8" filter="url(#soft)"',
    ),
    lines,
    ...drawn.map(({ outline, tint }) => path(outline, `fill="${tint}" stroke="#6d6252" stroke-width="1.4"`)),
    names(sheet, SEAS, 'font-size:32px;font-style:italic;letter-spacing:4px;fill:#356575'),
    names(sheet, LANDS, 'font-size:26px;letter-spacing:8px;fill:#85724f'),
    compassRose({ x: title.x - 60, y: 980 }, 86),
    cartouche({ x: title.x - 60, y: title.y }, 380, 176),
    text('EUROPE', { x: title.x - 56, y: title.y + 72 }, 'font-size:54px;letter-spacing:10px'),
    text('Mercator projection', { x: title.x - 60, y: title.y + 112 }, 'font-size:26px;font-style:italic'),
    text('Made with Natural Earth', { x: title.x - 60, y: title.y + 146 }, 'font-size:20px;font-style:italic'),
    margin,
  ]);
}

export function europe(): Example {
  const atlas = withCrimeaInUkraine(countriesWithin(EXTENT));
  const outlines = simplifyTogether(
    atlas.map(({ geometry }) => projected(mainParts(geometry), mercator, 1)),
    KM_PER_PIXEL,
  );
  const countries = atlas.map((country, i) => {
    const name = RENAMED[country.name] ?? country.name;
    const part = PARTS.find((candidate) => candidate.countries.split(', ').includes(name));
    return { name, part, outline: outlines[i], tint: part?.tint ?? '#f3ecd9' };
  });
  const regions = countries.flatMap(({ name, part, outline }) => {
    if (!part) return [];
    const attributes = [
      { name: 'part', value: part.part },
      { name: 'source', value: 'Natural Earth' },
    ];
    const id = name.toLowerCase().replaceAll(' ', '-');
    return [createRegion({ id, name, color: part.color, attributes, geometry: outline })];
  });
  const configuration = createConfiguration({
    name: 'Europe',
    yAxis: 'up',
    image: { file: 'europe.jpg', width: sheet.width, height: sheet.height },
    regions: regions.sort((a, b) => a.name.localeCompare(b.name, 'en')),
    queries: QUERIES,
  });
  const firstCentre = transformPoint(PIXELS_TO_MAP, 0.5, 0.5);
  const worldFile = `${[...PIXELS_TO_MAP.slice(0, 4), firstCentre.x, firstCentre.y].join('\n')}\n`;
  return { configuration, svg: drawMap(countries), worldFile };
}
