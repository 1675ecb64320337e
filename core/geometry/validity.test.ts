import { describe, expect, test } from 'vitest';
import { counties, world } from '../../bench/maps.ts';
import { fromGeoJson, readCases } from '../testing/cases.ts';
import { jstsIsValid } from '../testing/jsts.ts';
import { seededRandom } from '../testing/random.ts';
import { caseCount, mapPoints, randomGeometry, randomPlacement, rectangle, respelled } from '../testing/regions.ts';
import { hasShared } from '../testing/shared.ts';
import { areaWhere, cellsOf, coverageOf } from '../testing/slabs.ts';
import { isPlainlyValid } from './analysis.ts';
import { boxOf } from './box.ts';
import { areaOf, withoutRepeats } from './ring.ts';
import { validRegion } from './valid-region.ts';
import { findProblems } from './validity.ts';

const square = rectangle(0, 0, 10, 10);
const listed = (geometry, frame) => findProblems(geometry, frame).map(({ kind, x, y }) => `${kind} ${x} ${y}`);

test.each([
  ['a bow tie', [[[0, 0, 10, 10, 10, 0, 0, 10]]], ['self-intersection 5 5'], 50],
  ['a spike', [[[0, 0, 10, 0, 15, 0, 10, 0, 10, 10, 0, 10]]], ['spike 15 0'], 100],
  ['a pinched ring', [[[0, 0, 10, 0, 10, 10, 5, 0, 0, 10]]], ['self-touch 5 0'], 50],
  ['a stray hole', [[square, rectangle(20, 0, 22, 2)]], ['hole-outside-shell 20 0'], 104],
  ['a hole over the edge', [[square, rectangle(8, 2, 12, 4)]], ['hole-outside-shell 10 2'], 96],
  ['nested holes', [[square, rectangle(1, 1, 9, 9), rectangle(2, 2, 3, 3)]], ['holes-overlap 2 2'], 36],
  ['a hole along the edge', [[square, rectangle(0, 2, 2, 4)]], ['rings-share-edge 0 2'], 96],
  ['a dividing hole', [[square, [0, 5, 5, 4, 10, 5, 5, 6]]], ['disconnected-interior 10 5'], 90],
  ['nested parts', [[square], [rectangle(2, 2, 3, 3)]], ['polygons-overlap 2 2'], 100],
  ['adjacent parts', [[square], [rectangle(10, 0, 12, 10)]], ['polygons-share-edge 10 0'], 120],
  ['a part of two points', [[square], [[20, 0, 21, 1]]], ['too-few-points 20 0'], 100],
  ['a flat ring', [[[0, 0, 1, 0, 2, 0]]], ['spike 0 0', 'no-area 0 0'], 0],
  ['a hole that touches at a point', [[square, [0, 5, 4, 4, 4, 6]]], [], 96],
  ['a ring wound twice', [[[...square, ...square]]], ['spike 0 0'], 100],
])('%s', (_, geometry, problems, area) => {
  expect(listed(geometry)).toEqual(problems);
  expect(areaOf(validRegion(geometry))).toBe(area);
});

test('a spike does not count for the box, and shared edges are only a note', () => {
  expect(boxOf(validRegion([[[0, 0, 10, 0, 15, 0, 10, 0, 10, 10, 0, 10]]])).maxX).toBe(10);
  expect(findProblems([[square], [rectangle(10, 0, 12, 10)]])[0].severity).toBe('note');
});

test.each([NaN, Infinity, 1e200])('the coordinate %d is refused', (bad) => {
  expect(() => validRegion([[[0, 0, bad, 0, 1, 1]]])).toThrow(`The coordinate ${bad} is not a number within`);
});

test('verdicts agree with JTS, and repair covers what the rules say', () => {
  const random = seededRandom(1);
  for (let n = caseCount(1500); n > 0; n--) {
    const geometry = randomGeometry(random);
    const about = JSON.stringify(geometry);
    const hasShortRing = geometry.flat().some((ring) => withoutRepeats(ring).length < 6);
    expect(findProblems(geometry).length === 0, about).toBe(!hasShortRing && jstsIsValid(geometry));
    const cells = cellsOf(geometry.flat());
    const covered = coverageOf(geometry, cells);
    const area = areaWhere(cells, (i) => covered[i]);
    expect(areaOf(validRegion(geometry)), about).toBeCloseTo(area, 7);
    expect(areaOf(validRegion(respelled(random, geometry))), about).toBeCloseTo(area, 7);
  }
});

test('the quick proof passes nothing faulty, and leaves the full verdict as it would have been', () => {
  const random = seededRandom(21);
  const verdicts = new Set();
  for (let n = caseCount(500); n > 0; n--) {
    const geometry = randomGeometry(random);
    const verdict = isPlainlyValid(geometry, { yAxis: 'down' });
    verdicts.add(verdict);
    if (verdict) expect(jstsIsValid(geometry), JSON.stringify(geometry)).toBe(true);
    expect(findProblems(geometry)).toEqual(findProblems(structuredClone(geometry)));
  }
  expect(verdicts.size).toBe(2);
});

test('repair is valid even where rounding has spoilt every coincidence', () => {
  const random = seededRandom(2);
  for (let n = caseCount(1500); n > 0; n--) {
    const geometry = randomPlacement(random)(randomGeometry(random));
    const valid = structuredClone(validRegion(geometry));
    expect(
      listed(valid).filter((problem) => !problem.startsWith('no-area')),
      JSON.stringify(geometry),
    ).toEqual([]);
    expect(listed(geometry).join()).not.toContain('tangled');
  }
});

test.each([1e-300, 1e-20, 1e90])('a bow tie is repaired at scale %d', (scale) => {
  const valid = validRegion(mapPoints([[[0, 0, 3, 2, 3, 0, 0, 1]]], (x, y) => [x * scale, y * scale]));
  expect(valid.map(([shell]) => shell.length)).toEqual([6, 6]);
});

describe('longitude and latitude', () => {
  const globe = { yAxis: 'up', geographic: true };

  test('a ring over the antimeridian is cut there, and only on the globe', () => {
    const island = [[[178, -18, -178, -18, -178, -16, 178, -16]]];
    expect(listed(island, globe)).toEqual(['antimeridian 180 -18']);
    expect(validRegion(island, globe).map((polygon) => boxOf([polygon]))).toEqual([
      { minX: -180, minY: -18, maxX: -178, maxY: -16 },
      { minX: 178, minY: -18, maxX: 180, maxY: -16 },
    ]);
    expect(areaOf(validRegion(island))).toBe(712);
  });

  test.each([
    [-180, -90, 180, 90],
    [-180, -10, 180, 10],
    [-179, -80, 179, 80],
    [-100, 0, 100, 10],
  ])('the box %d %d %d %d is left alone', (...box) => {
    expect(validRegion([[rectangle(...box)]], globe)).toEqual([[rectangle(...box)]]);
  });

  test('a ring around the pole encloses it', () => {
    expect(areaOf(validRegion([[[-170, -80, -60, -80, 60, -80, 170, -80]]], globe))).toBe(3600);
  });

  test.each([
    ['countries', world, 'Russia', 2929],
    ['counties', counties, 'Aleutians West', 2],
  ])('all %s repair to what JTS calls valid', (_, load, name, area) => {
    const map = load();
    const changed = map.regions.filter(({ geometry }) => findProblems(geometry, map).length > 0);
    expect(changed.length).toBeGreaterThanOrEqual(40);
    expect(changed.filter(({ geometry }) => !jstsIsValid(validRegion(geometry, map))).map((r) => r.name)).toEqual([]);
    expect(Math.round(areaOf(validRegion(map.regions.find((r) => r.name === name).geometry, map)))).toBe(area);
  });
});

test.skipIf(!hasShared)('the validity cases of the JTS suite', () => {
  for (const { source, geometry: given, valid, areaAfterRepair } of readCases('validity.json')) {
    const geometry = fromGeoJson(given);
    expect(findProblems(geometry).length === 0, source).toBe(valid);
    expect(areaOf(validRegion(geometry)), source).toBeCloseTo(areaAfterRepair, 5);
    expect(jstsIsValid(validRegion(geometry)), source).toBe(true);
  }
});
