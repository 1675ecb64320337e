import type { Rgb } from '../../document/color.ts';
import { boxOfLines } from '../../geometry/box.ts';
import type { Line, Polygon } from '../../geometry/types.ts';
import type { Pixels } from '../../images/pixels.ts';
import { pick, type Random, randomInt, seededRandom } from '../../testing/random.ts';
import { dashesOf, graticule, lettering, paintLines, paintPolygons, throughJpeg } from './painter.ts';

export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly polygons: readonly Polygon[];
  /** Pairs of polygons that share a stretch of border. */
  readonly neighbours: readonly (readonly [number, number])[];
}

export interface Style {
  readonly palette: readonly Rgb[];
  readonly border?: { readonly width: number; readonly color: Rgb; readonly dashed?: boolean };
  /** Neighbours may have one colour, and only the line tells them apart. */
  readonly repeats?: boolean;
  readonly letterSize: number;
  /** White around the letters. */
  readonly halo?: boolean;
  /** Faint lines of longitude and latitude. */
  readonly grid?: boolean;
  readonly quality: number;
  /** The standard deviation of a scanner's noise. */
  readonly grain?: number;
}

interface KnownMap extends Layout {
  readonly colors: readonly Rgb[];
  readonly pixels: Pixels;
}

const BLACK: Rgb = [0, 0, 0];
const WHITE: Rgb = [255, 255, 255];
const rgb = (hexes: string): Rgb[] =>
  hexes.split(' ').map((hex) => [0, 2, 4].map((at) => parseInt(hex.slice(at, at + 2), 16)) as unknown as Rgb);
const PASTEL = rgb('fbb4ae b3cde3 ccebc5 decbe4 fed9a6 ffffcc e5d8bd fddaec');
const STRONG = rgb('e41a1c 377eb8 4daf4a 984ea3 ff7f00 ffff33 a65628 f781bf');
const BLUES = rgb('eff3ff c6dbef 9ecae1 6baed6 4292c6 2171b5 084594');
const SIMILAR = rgb('d8e4c8 ccd8bc e4f0d4 e8dcc0 c8e4dc d8d8e0 c0ccb0');

export const STYLES: Readonly<Record<string, Style>> = {
  'an atlas': { palette: PASTEL, border: { width: 2, color: [60, 60, 60] }, letterSize: 13, quality: 80 },
  'hairlines between equal colours': {
    palette: PASTEL.slice(0, 2),
    repeats: true,
    border: { width: 1, color: [90, 90, 90] },
    letterSize: 11,
    quality: 75,
  },
  'thick borders': { palette: STRONG, border: { width: 9, color: BLACK }, letterSize: 22, quality: 75 },
  'no borders': { palette: STRONG, letterSize: 14, quality: 70 },
  'similar colours without borders': { palette: SIMILAR, letterSize: 13, quality: 75 },
  'similar colours, white borders': {
    palette: SIMILAR,
    border: { width: 3, color: WHITE },
    letterSize: 13,
    quality: 70,
  },
  'JPEG quality 25': { palette: STRONG, border: { width: 2, color: BLACK }, letterSize: 14, quality: 25 },
  'pale colours at JPEG quality 30': {
    palette: PASTEL,
    border: { width: 1.5, color: BLACK },
    letterSize: 12,
    quality: 30,
  },
  'black regions, black borders': {
    palette: [BLACK, WHITE, ...STRONG.slice(0, 5)],
    border: { width: 5, color: BLACK },
    letterSize: 14,
    quality: 75,
  },
  'white regions, white borders': {
    palette: [WHITE, BLACK, ...STRONG.slice(0, 5)],
    border: { width: 4, color: WHITE },
    letterSize: 14,
    quality: 75,
  },
  'shades of blue, haloed names': {
    palette: BLUES,
    border: { width: 1.5, color: WHITE },
    letterSize: 13,
    halo: true,
    quality: 70,
  },
  'dashed borders': { palette: PASTEL, border: { width: 2, color: BLACK, dashed: true }, letterSize: 16, quality: 60 },
  'a graticule': { palette: PASTEL, border: { width: 2, color: BLACK }, letterSize: 14, grid: true, quality: 85 },
  'a grainy scan': {
    palette: PASTEL,
    border: { width: 3, color: [120, 40, 40] },
    letterSize: 16,
    quality: 85,
    grain: 6,
  },
};

/** Rows of bricks with winding borders, not much above 10,000 pixels each, and an enclave in the largest. */
export function randomLayout(seed: number, columns = 5, rows = 4): Layout {
  const random = seededRandom(seed);
  const [halfWidth, brickHeight] = [62, 112];
  const [width, height] = [2 * columns * halfWidth, rows * brickHeight];
  const jitter = (amount: number) => (random() - 0.5) * amount;
  const nodes = Array.from({ length: rows + 1 }, (_, row) =>
    Array.from({ length: 2 * columns + 1 }, (_, column) => [
      column * halfWidth + (column % (2 * columns) === 0 ? 0 : jitter(26)),
      row * brickHeight + (row % rows === 0 ? 0 : jitter(36)),
    ]),
  );
  const edges = new Map<string, { points: number[][]; owner: number }>();
  const neighbours = new Map<string, [number, number]>();
  const polygons: Polygon[] = [];

  for (let row = 0; row < rows; row++) {
    const cuts = nodes[0].flatMap((_, i) => (i === 0 || i === 2 * columns || (i + row) % 2 === 0 ? [i] : []));
    for (let brick = 0; brick + 1 < cuts.length; brick++) {
      const span = (of: number) => nodes[of].slice(cuts[brick], cuts[brick + 1] + 1);
      const corners = [...span(row), ...span(row + 1).reverse()];
      const owner = polygons.length;
      const ring = corners.flatMap((from, i) => {
        const to = corners[(i + 1) % corners.length];
        const twin = edges.get(`${to} ${from}`);
        if (twin) neighbours.set(`${twin.owner} ${owner}`, [twin.owner, owner]);
        const straight = from[0] === to[0] || from[1] === to[1];
        const points = twin?.points.toReversed() ?? [...winding(random, from, to, straight ? 0 : 4), to];
        edges.set(`${from} ${to}`, { points, owner });
        return points.slice(0, -1).flat();
      });
      polygons.push([ring]);
    }
  }
  const host = randomInt(random, 0, columns - 1);
  const { minX, maxX } = boxOfLines(polygons[host]);
  const enclave = Array.from({ length: 32 }, (_, i) =>
    i % 2 === 0 ? (minX + maxX) / 2 + 20 * Math.cos((i * Math.PI) / 16) : 28 + 15 * Math.sin(((i - 1) * Math.PI) / 16),
  );
  polygons[host] = [polygons[host][0], enclave];
  return {
    width,
    height,
    polygons: [...polygons, [enclave]],
    neighbours: [...neighbours.values(), [host, polygons.length]],
  };
}

/** The points from `from` up to, but without, `to`. */
function winding(random: Random, from: number[], to: number[], depth: number): number[][] {
  if (depth === 0) return [from];
  const push = (random() - 0.5) * 0.3;
  const middle = [(from[0] + to[0]) / 2 - (to[1] - from[1]) * push, (from[1] + to[1]) / 2 + (to[0] - from[0]) * push];
  return [...winding(random, from, middle, depth - 1), ...winding(random, middle, to, depth - 1)];
}

/** Draws a layout as a printed map, with a name across the middle of each polygon, and passes it through JPEG. */
export function drawMap(layout: Layout, style: Style, seed: number): KnownMap {
  const random = seededRandom(seed);
  const { width, height, polygons, neighbours } = layout;
  const colors: Rgb[] = [];
  for (let i = 0; i < polygons.length; i++) {
    const beside = neighbours.flatMap(([a, b]) => (a === i ? [colors[b]] : b === i ? [colors[a]] : []));
    const free = style.palette.filter((color) => style.repeats || !beside.includes(color));
    colors.push(pick(random, free));
  }
  const shapes = polygons.map((polygon, i) => ({ polygon, color: colors[i] }));
  const pixels = paintPolygons(width, height, [150, 190, 225], shapes);
  const outlines = polygons.flat().map((ring): Line => [...ring, ring[0], ring[1]]);
  const { border } = style;
  if (border) paintLines(pixels, border.dashed ? outlines.flatMap(dashesOf) : outlines, border.width, border.color);
  if (style.grid) paintLines(pixels, graticule(width, height), 0.3, [40, 70, 110]);

  for (const ink of [BLACK, WHITE]) {
    const names = shapes.flatMap(({ polygon, color }) => {
      const { minX, minY, maxX, maxY } = boxOfLines(polygon);
      if ((color === BLACK) !== (ink === WHITE) || maxX - minX < 50) return [];
      const letters = Array.from({ length: randomInt(random, 4, 9) }, () => randomInt(random, 0, 99));
      return lettering(letters, (minX + maxX) / 2, minY + (maxY - minY) * (0.5 + 0.15 * random()), style.letterSize);
    });
    if (style.halo) paintLines(pixels, names, style.letterSize / 7 + 4, WHITE);
    paintLines(pixels, names, style.letterSize / 7, ink);
  }
  const { data } = pixels;
  const normal = () => 2 * (random() + random() + random() - 1.5);
  if (style.grain) for (let i = 0; i < data.length; i++) if (i % 4 < 3) data[i] += style.grain * normal();
  return { ...layout, colors, pixels: throughJpeg(pixels, style.quality) };
}
