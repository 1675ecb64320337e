/** The powers of the Peloponnesian war. Coasts are Natural Earth's; land borders are model-labelled and illustrative. */
import { createRegion, type Region } from '../../core/document/configuration.ts';
import { boxOf, boxOfLines } from '../../core/geometry/box.ts';
import { locate } from '../../core/geometry/locate.ts';
import { combine } from '../../core/geometry/overlay.ts';
import { prepare } from '../../core/geometry/prepared.ts';
import { signedArea } from '../../core/geometry/ring.ts';
import type { Geometry, Point, Polygon } from '../../core/geometry/types.ts';
import { seededRandom } from '../../core/testing/random.ts';
import { outlineOfBox, projected, type Projection } from './natural-earth.ts';

/** Zones are lists of "longitude,latitude". They reach well out to sea, and neighbours repeat each other's corners. */
const ZONES = {
  attica:
    '23.27,38.19 23.42,38.21 23.56,38.21 23.65,38.29 23.69,38.4 24.3,38.3 24.2,37.5 23.5,37.85 23.47,37.99 23.44,38.07 23.34,38.13',
  beotia:
    '23.27,38.19 23.1,38.15 22.74,38.15 22.79,38.39 22.76,38.52 22.95,38.6 23.16,38.57 23.33,38.72 23.7,38.6 23.69,38.4 23.65,38.29 23.56,38.21 23.42,38.21',
  peloponnesos:
    '23.27,38.19 23.34,38.13 23.44,38.07 23.47,37.99 23.5,37.85 23.9,37.4 23.5,36 21,36 20.9,38.4 22,38.5 22.74,38.15 23.1,38.15',
  macedonia:
    '22.8,39.97 22.25,40.02 21.7,39.96 21.25,40.25 21.08,40.74 21.5,41.08 22.3,41.22 23,41.28 23.6,41.1 23.82,40.84 23.88,40.66 23.35,40.58 23,40.52 22.75,40.45',
  east: '25.7,39.9 26.7,40.6 27.35,40.55 27.2,40.05 27.15,39.7 27.38,39.3 27.42,38.8 27.62,38.3 27.75,37.8 27.98,37.38 28.5,37.12 28.78,36.6 28,36.2 26.6,36.6 25.6,38.2',
  southItaly: '14.7,40.2 15.3,40.55 16,40.68 16.7,40.85 17.3,41.15 19.2,41 19,37.3 14.8,37.3',
  islands:
    '22.7,39 23.2,38.7 23.6,38.42 24.15,38 24.1,36.3 26.5,35.85 26.7,35.2 28.5,35.7 28.3,36.5 27,39.5 25.9,40.7 24.4,40.9 23.2,39.4',
  salamis: '23.4,37.88 23.56,37.88 23.56,38 23.4,38',
  kythira: '22.8,36.1 23.2,36.1 23.2,36.4 22.8,36.4',
  corfu: '19.5,39.3 20.05,39.3 20.05,39.85 19.5,39.85',
  crete: '23.3,35 26.4,34.7 26.4,35.4 23.3,35.8',
  sicily: '13,37 15,37 15,38 13,38',
  argos: '22.43,37.7 22.5,37.83 22.66,37.85 22.82,37.81 22.87,37.68 22.78,37.62 22.6,37.61 22.48,37.62',
};

const ATHENIAN = { color: 'blue', alliance: 'Athenian' };
const SPARTAN = { color: 'red', alliance: 'Spartan' };
const PRO_SPARTAN = { color: 'black', alliance: 'Pro-Spartan' };

const SOURCE = 'Coast: Natural Earth. Borders: model-labelled, illustrative.';

/** The points from `a` up to `b` of a winding border, which are the same whichever neighbour asks. */
function winding(a: Point, b: Point): Point[] {
  const length = Math.hypot(b.x - a.x, b.y - a.y);
  if (length < 7) return [a];
  const push =
    (seededRandom(Math.round(7919 * (a.x + b.x) + 104_729 * (a.y + b.y)))() - 0.5) * Math.min(0.32, 16 / length);
  const sense = Math.sign(b.x - a.x || b.y - a.y) * push;
  const middle = { x: (a.x + b.x) / 2 - (b.y - a.y) * sense, y: (a.y + b.y) / 2 + (b.x - a.x) * sense };
  return [...winding(a, middle), ...winding(middle, b)];
}

const rounded = (geometry: Geometry) => projected(geometry, (x, y) => ({ x, y }), 1);
const largest = (geometry: Geometry): Polygon =>
  geometry.reduce((a, b) => (signedArea(b[0]) > signedArea(a[0]) ? b : a));

/** `land` is in pixels. */
export function warRegions(land: Geometry, project: Projection): Region[] {
  const zone = (corners: string): Geometry => {
    const points = corners.split(' ').map((pair) => project(...(pair.split(',').map(Number) as [number, number])));
    const outline = points.flatMap((point, i) => winding(point, points[(i + 1) % points.length]));
    return rounded([[outline.flatMap(({ x, y }) => [x, y])]]);
  };
  const mainlandIn = (corners: string) => [largest(rounded(combine('intersection', [land, zone(corners)])))];
  const islandsIn = (corners: string) => {
    const within = prepare(zone(corners), { yAxis: 'up' })!;
    return land.filter((polygon) => {
      const { minX, minY, maxX, maxY } = boxOfLines(polygon);
      const isIsland = maxX - minX < 600;
      return isIsland && locate(within, (minX + maxX) / 2, (minY + maxY) / 2) === 'interior';
    });
  };

  // To surround Argos, Peloponnesos must have no area in its box. So the hole is the box, which Argos touches.
  const argos = zone(ZONES.argos);
  const peloponnesos = combine('difference', [mainlandIn(ZONES.peloponnesos), outlineOfBox(boxOf(argos))]);

  const powers = [
    ['Attica', ATHENIAN, [...mainlandIn(ZONES.attica), ...islandsIn(ZONES.salamis)]],
    ['Islands', ATHENIAN, islandsIn(ZONES.islands)],
    ['East', ATHENIAN, mainlandIn(ZONES.east)],
    ['Corfu', ATHENIAN, islandsIn(ZONES.corfu)],
    ['South Italy', ATHENIAN, mainlandIn(ZONES.southItaly)],
    ['Argos', ATHENIAN, argos],
    ['Peloponnesos', SPARTAN, [...peloponnesos, ...islandsIn(ZONES.kythira)]],
    ['Beotia', SPARTAN, mainlandIn(ZONES.beotia)],
    ['Crete', SPARTAN, islandsIn(ZONES.crete)],
    ['Sicily', SPARTAN, islandsIn(ZONES.sicily)],
    ['Macedonia', PRO_SPARTAN, mainlandIn(ZONES.macedonia)],
  ] as const;
  return powers.map(([name, { color, alliance }, geometry]) => {
    const attributes = [
      { name: 'alliance', value: alliance },
      { name: 'source', value: SOURCE },
    ];
    return createRegion({ id: name.toLowerCase().replace(' ', '-'), name, color, attributes, geometry });
  });
}
