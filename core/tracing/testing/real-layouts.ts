import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { FeatureCollection, MultiPolygon, Polygon as GeoPolygon } from 'geojson';
import { feature } from 'topojson-client';
import { boxOfLines } from '../../geometry/box.ts';
import { edgesOf, openRing, signedArea } from '../../geometry/ring.ts';
import type { Polygon } from '../../geometry/types.ts';
import { validRegion } from '../../geometry/valid-region.ts';
import { type Affine, transformGeometry } from '../../images/affine.ts';
import type { Layout } from './maps.ts';

const MARGIN = 20;
/** In pixels. A shorter border is lost in the width of a line. */
const LEAST_BORDER = 10;

/** The largest polygon of each of these features of an atlas in longitude and latitude, fitted to a width. */
export function realLayout(
  atlas: string,
  object: string,
  names: readonly string[],
  width: number,
  leastBorder = LEAST_BORDER,
): Layout {
  const topology = JSON.parse(readFileSync(createRequire(import.meta.url).resolve(atlas), 'utf8'));
  const collection: unknown = feature(topology, topology.objects[object]);
  const { features } = collection as FeatureCollection<GeoPolygon | MultiPolygon, { name: string }>;
  const mainlands = names.map((name) => {
    const { geometry } = features.find(({ properties }) => properties.name === name)!;
    const parts = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
    const valid = validRegion(parts.map((part) => part.map((ring) => openRing(ring.flat()))));
    return valid.reduce((a, b) => (signedArea(b[0]) > signedArea(a[0]) ? b : a));
  });
  const { minX, minY, maxX, maxY } = boxOfLines(mainlands.flat());
  const scaleX = (width - 2 * MARGIN) / (maxX - minX);
  const scaleY = scaleX / Math.cos(((minY + maxY) * Math.PI) / 360);
  const fit: Affine = [scaleX, 0, 0, -scaleY, MARGIN - minX * scaleX, MARGIN + maxY * scaleY];
  const polygons = transformGeometry(fit, mainlands);
  const height = Math.ceil((maxY - minY) * scaleY) + 2 * MARGIN;
  return { width, height, polygons, neighbours: neighboursOf(polygons, leastBorder) };
}

function neighboursOf(polygons: readonly Polygon[], leastBorder: number): [number, number][] {
  const owners = new Map<string, number>();
  const lengths = new Map<number, number>();
  for (const [index, polygon] of polygons.entries()) {
    for (const [x0, y0, x1, y1] of polygon.flatMap(edgesOf)) {
      owners.set(`${x0} ${y0} ${x1} ${y1}`, index);
      const other = owners.get(`${x1} ${y1} ${x0} ${y0}`);
      if (other === undefined) continue;
      const pair = other * polygons.length + index;
      lengths.set(pair, (lengths.get(pair) ?? 0) + Math.hypot(x1 - x0, y1 - y0));
    }
  }
  return [...lengths]
    .filter(([, length]) => length >= leastBorder)
    .map(([pair]) => [Math.floor(pair / polygons.length), pair % polygons.length]);
}

export function westernStates(): Layout {
  const names = 'Washington,Oregon,California,Nevada,Idaho,Montana,Wyoming,Utah,Colorado,Arizona,New Mexico';
  return realLayout('us-atlas/states-10m.json', 'states', names.split(','), 640);
}

export function southernAfrica(): Layout {
  const names = 'Angola,Zambia,Malawi,Mozambique,Zimbabwe,Botswana,Namibia,South Africa,Lesotho,Tanzania';
  return realLayout('world-atlas/countries-50m.json', 'countries', names.split(','), 680);
}

export function centralEurope(): Layout {
  const names = 'France,Belgium,Germany,Switzerland,Austria,Czechia,Poland,Slovakia,Hungary,Slovenia,Italy,Romania';
  return realLayout('world-atlas/countries-50m.json', 'countries', names.split(','), 1100);
}

/** Chile is some 20 pixels wide here, and its fjords are finer than a border line. */
export function southAmerica(): Layout {
  const names = 'Brazil,Argentina,Chile,Peru,Bolivia,Paraguay,Uruguay,Colombia,Venezuela,Ecuador,Guyana,Suriname';
  return realLayout('world-atlas/countries-50m.json', 'countries', names.split(','), 720);
}
