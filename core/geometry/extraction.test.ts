import { expect, test } from 'vitest';
import { readCases } from '../testing/cases.ts';
import { jstsIsValid } from '../testing/jsts.ts';
import { randomInt, seededRandom } from '../testing/random.ts';
import { caseCount, randomGeometry, rectangle } from '../testing/regions.ts';
import { hasShared } from '../testing/shared.ts';
import { extractRegion } from './extraction.ts';
import { areaOf, edgesOf } from './ring.ts';
import { validRegion } from './valid-region.ts';
import { findProblems } from './validity.ts';

const lengthOf = (segments) => segments.reduce((sum, [ax, ay, bx, by]) => sum + Math.hypot(bx - ax, by - ay), 0);

test('of two adjacent cycles the leftmost stays, and a segment given twice counts once', () => {
  const { geometry, rejected } = extractRegion([rectangle(0, 0, 2, 2), rectangle(2, 0, 5, 2)].flatMap(edgesOf));
  expect(geometry).toEqual([[rectangle(0, 0, 2, 2)]]);
  expect(rejected).toEqual([
    [2, 0, 5, 0],
    [2, 2, 5, 2],
    [5, 0, 5, 2],
  ]);
});

test('nothing gives nothing', () => {
  expect(extractRegion([[], [1, 1], [2, 2, 2, 2]])).toEqual({ geometry: [], rejected: [] });
});

test('the edges of a valid region give a valid region with the same points', () => {
  const random = seededRandom(7);
  for (let n = caseCount(500); n > 0; n--) {
    const valid = validRegion(randomGeometry(random));
    const { geometry, rejected } = extractRegion(valid.flat().flatMap(edgesOf));
    expect(rejected, JSON.stringify(valid)).toEqual([]);
    expect(areaOf(geometry), JSON.stringify(valid)).toBeCloseTo(areaOf(valid), 9);
  }
});

test('any segments are shared out between a valid region and the rejected, whatever their order', () => {
  const random = seededRandom(8);
  for (let n = caseCount(500); n > 0; n--) {
    const lines = Array.from({ length: randomInt(random, 3, 20) }, () => [0, 0, 0, 0].map(() => random() * 10));
    const { geometry, rejected } = extractRegion(lines);
    expect(lengthOf(geometry.flat().flatMap(edgesOf)) + lengthOf(rejected)).toBeCloseTo(lengthOf(lines), 9);
    expect(jstsIsValid(geometry)).toBe(true);
    expect(extractRegion(lines.toReversed()).geometry).toEqual(geometry);
    const onLattice = extractRegion(lines.map((line) => line.map((value) => Math.round(value / 2)))).geometry;
    expect(findProblems(onLattice).filter(({ kind }) => kind !== 'no-area')).toEqual([]);
  }
});

test.skipIf(!hasShared)('the cases worked out from the paper', () => {
  for (const { name, segments, ...expected } of readCases('extraction.json')) {
    const { geometry, rejected } = extractRegion(segments.map((segment) => segment.flat()));
    const holes = geometry.flat().length - geometry.length;
    expect({ area: areaOf(geometry), faces: geometry.length, holes, rejectedLength: lengthOf(rejected) }, name).toEqual(
      expected,
    );
  }
});
