import { describe, expect, test } from 'vitest';
import { boxOf } from '../geometry/box.ts';
import { areaOf } from '../geometry/ring.ts';
import { findProblems } from '../geometry/validity.ts';
import { painted } from '../images/testing/images.ts';
import { pick, randomInt, seededRandom } from '../testing/random.ts';
import { caseCount } from '../testing/regions.ts';
import { detectRegions } from './detect.ts';
import { DETECT_DEFAULTS } from './settings.ts';
import { drawMap, randomLayout, STYLES } from './testing/maps.ts';
import { dashesOf, lettering, paintLines, throughJpeg } from './testing/painter.ts';
import { relationOf, score } from './testing/score.ts';

const [RED, BLUE, CREAM, BLACK, WHITE] = [
  [200, 40, 40],
  [40, 80, 200],
  [244, 236, 208],
  [0, 0, 0],
  [255, 255, 255],
];
const detect = (pixels, settings = {}) => detectRegions(pixels, { ...DETECT_DEFAULTS, ...settings });
const sizeOf = ({ geometry }) => Math.abs(areaOf(geometry));
const summary = (traced) => traced.map((area) => [area.color, sizeOf(area)]);

function expectPartition(traced, { width, height }) {
  expect(traced.flatMap(({ geometry }) => findProblems(geometry))).toEqual([]);
  const relations = traced.flatMap((a, i) => traced.slice(0, i).map((b) => relationOf(a.geometry, b.geometry)));
  expect(relations.filter((relation) => relation !== 'meet' && relation !== 'disjoint')).toEqual([]);
  expect(traced.reduce((sum, area) => sum + sizeOf(area), 0)).toBeCloseTo(width * height, 6);
}

test.each(Object.keys(STYLES).map((name, seed) => [name, seed]))('meets its targets on %s', (name, seed) => {
  const map = drawMap(randomLayout(seed, 3, 3), STYLES[name], seed);
  const traced = detect(map.pixels);
  const { ious, meeting } = score(map, traced);
  expect(ious.length).toBeGreaterThan(5);
  expect(Math.min(...ious)).toBeGreaterThanOrEqual(0.95);
  expect(meeting).toBeGreaterThanOrEqual(0.95);
  expect(traced).toHaveLength(map.polygons.length);
  expectPartition(traced, map);
});

test('sharp rectangles come out exactly, with their colours and holes', () => {
  const isInner = (x, y) => x >= 30 && x < 70 && y >= 20 && y < 50;
  const traced = detect(painted(100, 80, (x, y) => (isInner(x, y) ? RED : BLUE)));
  expect(summary(traced)).toEqual([
    ['#2850c8', 6800],
    ['#c82828', 1200],
  ]);
  expect(traced.map(({ geometry }) => geometry.flat().map((ring) => ring.length / 2))).toEqual([[4, 4], [4]]);
  expect(boxOf(traced[1].geometry)).toEqual({ minX: 30, minY: 20, maxX: 70, maxY: 50 });
});

test('white beside the end of a lone black line is no halo', () => {
  const field = (x) => (x < 60 ? BLUE : x < 98 ? RED : x < 102 ? BLACK : BLUE);
  const traced = detect(painted(200, 120, (x, y) => (y < 40 || y >= 80 ? WHITE : field(x))));
  expect(traced.slice(1, 4).map(({ geometry }) => boxOf(geometry).minY)).toEqual([40, 40, 40]);
});

test('a region runs along a plain channel of nearly its colour, but not along a faint line', () => {
  const reachOver = (ground) => {
    const isLine = (x, y) => x < 200 && (y === 50 || y === 51);
    const colorAt = (x, y) => (x < 40 ? [173, 202, 203] : isLine(x, y) ? [180, 206, 208] : ground);
    return boxOf(detect(painted(240, 100, colorAt))[0].geometry).maxX;
  };
  expect(reachOver([90, 130, 60])).toBeCloseTo(200, 0);
  expect(reachOver([195, 219, 221])).toBeLessThan(50);
});

test('transparent ground is no region', () => {
  expect(summary(detect(painted(100, 50, (x) => (x < 40 ? RED : [0, 0, 0, 0]))))).toEqual([['#c82828', 2000]]);
});

test('the squares of a chessboard stay apart, unless colours are gathered', () => {
  const board = painted(120, 120, (x, y) => ((Math.floor(x / 40) + Math.floor(y / 40)) % 2 ? RED : BLUE));
  expect(detect(board).map(sizeOf)).toEqual(Array(9).fill(1600));
  expect(summary(detect(board, { byColor: true }))).toEqual([
    ['#2850c8', 8000],
    ['#c82828', 6400],
  ]);
});

test('the tolerance and the smallest area decide what is a region', () => {
  const shades = painted(100, 60, (x) => (x < 50 ? [100, 100, 100] : [112, 112, 112]));
  expect([6, 20].map((tolerance) => detect(shades, { tolerance }).length)).toEqual([2, 1]);
  const spot = painted(100, 60, (x, y) => (Math.abs(x - 50) < 10 && Math.abs(y - 30) < 10 ? RED : BLUE));
  expect([200, 400].map((minArea) => detect(spot, { minArea }).length)).toEqual([2, 1]);
});

describe('areas of one colour', () => {
  /** A strip of land between two seas, with black coasts. */
  function land() {
    const pixels = painted(300, 200, (_, y) => (y >= 60 && y < 140 ? CREAM : BLUE));
    for (const y of [60, 140]) paintLines(pixels, [[0, y, 300, y]], 2, BLACK);
    return pixels;
  }
  const landIn = (traced) => traced.filter(({ color }) => color === '#f4ecd0');

  test.each([
    ['all', 3],
    ['strong', 2],
    ['none', 1],
  ])('are divided by %s lines into %i', (lines, count) => {
    const pixels = land();
    paintLines(pixels, [[100, 60, 105, 140]], 2, BLACK);
    paintLines(pixels, [[200, 60, 205, 140]], 1.5, [190, 190, 170]);
    expect(landIn(detect(pixels, { lines }))).toHaveLength(count);
  });

  test('are divided by two borders that run together', () => {
    const pixels = land();
    paintLines(pixels, [[150, 60, 150, 140]], 10, BLACK);
    expect(landIn(detect(pixels))).toHaveLength(2);
  });

  test('are not divided by a name whose halo reaches from side to side', () => {
    const pixels = land();
    const name = lettering([0, 1, 2, 3, 4, 5, 6, 7], 100, 150, 13).map((line) => line.map((_, i) => line[i ^ 1]));
    paintLines(pixels, name, 6, WHITE);
    paintLines(pixels, name, 2, BLACK);
    expect(landIn(detect(pixels))).toHaveLength(1);
  });

  test('keep a narrow cape that a line cuts off', () => {
    const pixels = painted(200, 120, (x, y) => (x < 80 || (x < 110 && y >= 55 && y < 62) ? CREAM : BLUE));
    paintLines(
      pixels,
      [
        [80, 0, 80, 120],
        [80, 55, 110, 55, 110, 62, 80, 62],
      ],
      2,
      BLACK,
    );
    expect(boxOf(landIn(detect(pixels))[0].geometry).maxX).toBeGreaterThan(108);
  });
});

test('any image gives valid regions that share it out, or none', () => {
  const random = seededRandom(11);
  let found = 0;
  for (let i = 0; i < caseCount(60); i++) {
    const [width, height] = [0, 1].map(() => pick(random, [1, 2, 9, randomInt(random, 30, 70), 64]));
    const colors = [RED, BLUE, CREAM, BLACK];
    const sites = Array.from({ length: 9 }, () => [random() * width, random() * height, pick(random, colors)]);
    const speckle = pick(random, [0, 0, 0.01, 0.5]);
    const nearest = (x, y) =>
      sites.reduce((a, b) => (Math.hypot(b[0] - x, b[1] - y) < Math.hypot(a[0] - x, a[1] - y) ? b : a));
    const pixels = painted(width, height, (x, y) => (random() < speckle ? pick(random, colors) : nearest(x, y)[2]));
    const traced = detect(pixels, {
      minArea: pick(random, [0, 50]),
      simplify: pick(random, [0, 1, 8]),
      byColor: random() < 0.3,
    });
    if (traced.length > 0) expectPartition(traced, pixels);
    found += traced.length;
  }
  expect(found).toBeGreaterThan(50);
});

test('a tangle of lines and dashes gives valid regions that share the image out', () => {
  const random = seededRandom(12);
  for (let i = 0; i < caseCount(12); i++) {
    const [across, down] = [0, 1].map(() => randomInt(random, 30, 70));
    const pixels = painted(100, 100, (x, y) => (x < across ? RED : y < down ? CREAM : WHITE));
    const scribble = Array.from({ length: 2 * randomInt(random, 2, 14) }, () => 100 * random());
    const lines = [[across, 0, across, 100], [across, down, 100, down], scribble];
    paintLines(pixels, random() < 0.5 ? lines : lines.flatMap(dashesOf), pick(random, [1, 2, 5]), BLACK);
    const settings = { minArea: pick(random, [0, 50]), simplify: pick(random, [0, 1, 8]) };
    expectPartition(detect(throughJpeg(pixels, 60), settings), pixels);
  }
});

test('progress only moves forward', () => {
  const fractions = [];
  detectRegions(
    painted(40, 40, () => RED),
    DETECT_DEFAULTS,
    (fraction) => fractions.push(fraction),
  );
  expect(fractions.length).toBeGreaterThan(3);
  expect(fractions).toEqual(fractions.toSorted());
});
