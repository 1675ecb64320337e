import { createConfiguration } from '../../core/document/configuration.ts';
import { combine } from '../../core/geometry/overlay.ts';
import type { Geometry, Point } from '../../core/geometry/types.ts';
import { countriesWithin, projected } from './natural-earth.ts';
import {
  cartouche,
  compassRose,
  type Example,
  graticule,
  INK,
  type Name,
  names,
  PAPER,
  path,
  type Sheet,
  svgOf,
  text,
} from './sheet.ts';
import { warRegions } from './war-regions.ts';

const EXTENT = { minX: 11, minY: 33.5, maxX: 30.5, maxY: 43 };
const PIXELS_PER_DEGREE = 180;
const KILOMETRES_PER_DEGREE = 111.2;

/** Equirectangular, true at 38° N: north is straight up everywhere, as cardinal directions assume. */
const sheet: Sheet = {
  width: 2560,
  height: 1500,
  project: (lon, lat) => ({
    x: (lon - 11.6) * PIXELS_PER_DEGREE * Math.cos((38 * Math.PI) / 180),
    y: (42.3 - lat) * PIXELS_PER_DEGREE,
  }),
};

const SEAS: Name[] = [
  ['Ionian Sea', 18.4, 37.7],
  ['Tyrrhenian Sea', 13.55, 39.5],
  ['Adriatic Sea', 18.05, 41.45, 33],
  ['Sea of Crete', 25.1, 35.87],
  ['Aegean Sea', 25.22, 38.75, 72],
  ['Libyan Sea', 21.6, 34.75],
];
const LANDS: Name[] = [
  ['ILLYRIA', 20.3, 41.55],
  ['EPIRUS', 20.72, 39.7, 52],
  ['THESSALY', 22.1, 39.48],
  ['AETOLIA', 21.65, 38.66],
  ['THRACE', 25.7, 41.5],
  ['ITALY', 14.7, 41.4],
  ['PERSIAN EMPIRE', 28.6, 38.8, 90],
];
/** The last number says on which side of its dot a name stands: 1 for the right. */
const CITIES = [
  ['Athens', 23.73, 37.98, 1],
  ['Sparta', 22.43, 37.07, 1],
  ['Delphi', 22.5, 38.48, -1],
  ['Pylos', 21.7, 36.92, -1],
  ['Pella', 22.52, 40.76, -1],
  ['Amphipolis', 23.85, 40.83, 1],
  ['Byzantion', 28.96, 41.02, -1],
  ['Miletos', 27.28, 37.53, 1],
  ['Sardis', 28.04, 38.49, -1],
  ['Syracuse', 15.27, 37.07, 1],
  ['Rhegion', 15.67, 38.11, 1],
  ['Taras', 17.25, 40.48, 1],
  ['Neapolis', 14.25, 40.86, 1],
  ['Epidamnos', 19.47, 41.32, 1],
] as const;

const QUERIES = [
  { name: 'Surrounded by the enemy', text: '{ (a, b) | color(a) = red, color(b) = blue, a S:SW:W:NW:N:NE:E:SE b }' },
  { name: 'Front lines', text: '{ (a, b) | alliance(a) = Athenian, alliance(b) = Spartan, a meet b }' },
  { name: 'Mostly north of Attica', text: '{ x | percent(x, NW:N:NE, Attica) > 50 }' },
  { name: 'Allies west of Peloponnesos', text: '{ x | color(x) = color(Attica), x strong_west Peloponnesos }' },
  { name: 'Only north or north-west of Attica', text: '{ x | x {NW, N, NW:N} Attica }' },
];

/** Rings that follow the coast and fade out to sea, as engravers drew them. */
function waterLines(land: Geometry): string {
  const ring = (reach: number, i: number) =>
    `<use href="#coast" stroke="#4d8291" stroke-opacity="${0.1 + 0.07 * i}" stroke-width="${2 * reach + 2}"/>
     <use href="#coast" stroke="#c3dbdc" stroke-width="${2 * reach}"/>`;
  return `<defs>${path(land, 'id="coast"')}</defs><g fill="none">${[29, 20, 13, 8, 4].map(ring).join('')}</g>`;
}

function cities(): string {
  return CITIES.map(([name, lon, lat, side]) => {
    const { x, y } = sheet.project(lon, lat);
    const style = `font-size:21px;text-anchor:${side > 0 ? 'start' : 'end'};stroke:${PAPER};stroke-opacity:.6;stroke-width:4;stroke-linejoin:round;paint-order:stroke`;
    const dot = `<circle cx="${x}" cy="${y}" r="4" fill="${PAPER}" stroke="${INK}" stroke-width="2"/>`;
    return dot + text(name, { x: x + 9 * side, y: y + 6 }, style);
  }).join('');
}

function scaleBar({ x, y }: Point): string {
  const step = (50 / KILOMETRES_PER_DEGREE) * PIXELS_PER_DEGREE;
  const left = x - 2 * step;
  const blocks = [0, 1, 2, 3].map(
    (i) =>
      `<rect x="${left + i * step}" y="${y}" width="${step}" height="7" stroke="${INK}" fill="${i % 2 ? PAPER : INK}"/>`,
  );
  const numbers = ['0', '100', '200 km'].map((label, i) =>
    text(label, { x: left + 2 * i * step, y: y - 8 }, 'font-size:18px'),
  );
  return [...blocks, ...numbers].join('');
}

function title({ x, y }: Point): string {
  return [
    cartouche({ x, y }, 720, 232),
    text('THE GREEK WORLD', { x, y: y + 72 }, 'font-size:52px;letter-spacing:8px'),
    text('in the Peloponnesian War, 431–404 BC', { x, y: y + 114 }, 'font-size:30px;font-style:italic'),
    scaleBar({ x, y: y + 160 }),
    text('Coastlines from Natural Earth', { x, y: y + 203 }, 'font-size:19px;font-style:italic'),
  ].join('');
}

function drawMap(land: Geometry): string {
  const { lines, margin } = graticule(sheet, EXTENT, 2);
  return svgOf(sheet, [
    `<filter id="soft"><feGaussianBlur stdDeviation="16"/></filter>
     <filter id="grain" x="0" y="0" width="1" height="1">
       <feTurbulence type="fractalNoise" baseFrequency=".006" numOctaves="5" seed="431"/>
       <feColorMatrix values="0 0 0 0 .45  0 0 0 0 .35  0 0 0 0 .2  .16 0 0 0 -.045"/>
     </filter>
     <clipPath id="ashore"><use href="#coast"/></clipPath>
     <rect width="100%" height="100%" fill="#c3dbdc"/>`,
    waterLines(land),
    '<use href="#coast" fill="none" stroke="#5f9aa6" stroke-opacity=".28" stroke-width="44" filter="url(#soft)"/>',
    '<use href="#coast" fill="#f3ead0"/>',
    `<g clip-path="url(#ashore)">
       <use href="#coast" fill="none" stroke="#c9a96a" stroke-opacity=".4" stroke-width="24" filter="url(#soft)"/></g>`,
    `<use href="#coast" fill="none" stroke="${INK}" stroke-width="1.3"/>`,
    lines,
    names(sheet, SEAS, 'font-size:34px;font-style:italic;letter-spacing:7px;fill:#356575'),
    names(sheet, LANDS, 'font-size:25px;letter-spacing:7px;fill:#85724f'),
    cities(),
    compassRose({ x: 1075, y: 1180 }, 92),
    title({ x: 434, y: 1194 }),
    margin,
    '<rect width="100%" height="100%" filter="url(#grain)"/>',
  ]);
}

export function peloponnesianWar(): Example {
  const countries = countriesWithin(EXTENT).map(({ geometry }) => geometry);
  // The only holes in this land are slivers between countries.
  const shells = combine('union', countries).map(([shell]) => [shell]);
  const land = projected(shells, sheet.project, 1);
  const configuration = createConfiguration({
    name: 'The Peloponnesian War',
    image: { file: 'peloponnesian-war.jpg', width: sheet.width, height: sheet.height },
    regions: warRegions(land, sheet.project),
    queries: QUERIES,
  });
  return { configuration, svg: drawMap(land) };
}
