import { expect, test } from 'vitest';
import { fromGeoJson, readCases } from '../testing/cases.ts';
import { jstsIsValid } from '../testing/jsts.ts';
import { randomInt, seededRandom } from '../testing/random.ts';
import { caseCount, randomGeometry, randomPlacement, rectangle } from '../testing/regions.ts';
import { hasShared } from '../testing/shared.ts';
import { areaWhere, cellsOf, coverageOf } from '../testing/slabs.ts';
import { locate } from './locate.ts';
import { combine, coveredAtLeast, SET_OPERATIONS } from './overlay.ts';
import { prepare } from './prepared.ts';
import { areaOf } from './ring.ts';
import { validRegion } from './valid-region.ts';
import { findProblems } from './validity.ts';

const isValid = (geometry) => geometry.length === 0 || findProblems(geometry).length === 0;

test('operations on up to three regions cover what counting says', () => {
  const random = seededRandom(3);
  for (let n = caseCount(250); n > 0; n--) {
    const operands = Array.from({ length: randomInt(random, 1, 3) }, () => randomGeometry(random, 6));
    const cells = cellsOf(operands.flat(2));
    const covers = operands.map((geometry) => coverageOf(geometry, cells));
    const count = (i) => covers.filter((covered) => covered[i]).length;
    for (const [result, holds] of [
      [combine('union', operands), (i) => count(i) > 0],
      [combine('intersection', operands), (i) => count(i) === operands.length],
      [combine('difference', operands), (i) => covers[0][i] && count(i) === 1],
      [combine('xor', operands), (i) => count(i) % 2 === 1],
      [coveredAtLeast(2, operands), (i) => count(i) >= 2],
    ]) {
      expect(areaOf(result), JSON.stringify(operands)).toBeCloseTo(areaWhere(cells, holds), 7);
      expect(isValid(result), JSON.stringify(operands)).toBe(true);
    }
  }
});

test('areas add up and results are valid when edges very nearly coincide', () => {
  const random = seededRandom(4);
  for (let n = caseCount(400); n > 0; n--) {
    const pair = [randomGeometry(random, 5), randomGeometry(random, 5)].map(randomPlacement(random));
    const about = JSON.stringify(pair);
    const results = SET_OPERATIONS.map((operation) => combine(operation, pair));
    const [union, intersection, difference, xor] = results.map(areaOf);
    const [a, b] = pair.map((geometry) => areaOf(validRegion(geometry)));
    expect(union + intersection, about).toBeCloseTo(a + b, 5);
    expect(difference + intersection, about).toBeCloseTo(a, 5);
    expect(xor + intersection, about).toBeCloseTo(union, 5);
    expect(results.every(isValid), about).toBe(true);
  }
});

test('a sheaf of slivers a few units in the last place apart still settles', () => {
  const random = seededRandom(5);
  for (let n = 0; n < 30; n++) {
    const jitter = (value) => value * (1 + randomInt(random, -4, 4) * Number.EPSILON);
    const triangles = Array.from({ length: 12 }, () => [[[1.1, 1.3, 7.7, 3.9, 2.3, 9.1].map(jitter)]]);
    const union = combine('union', triangles);
    expect(areaOf(union)).toBeCloseTo(24.18, 8);
    expect(isValid(union)).toBe(true);
  }
});

test('input vertices keep their coordinates', () => {
  const [a, b] = [[0.1, 0.2, 5.3, 0.7, 2.9, 6.1], rectangle(1 / 3, 1.7, 9.9, 2.3)];
  const result = combine('xor', [[[a]], [[b]]]).flat(2);
  expect([...a, ...b].filter((coordinate) => !result.includes(coordinate))).toEqual([]);
});

test.each(['up', 'down'])('points are located, and the boundary told apart, with y %s', (yAxis) => {
  const region = prepare([[rectangle(0, 0, 10, 10), [2, 2, 8, 2, 8, 8]]], { yAxis });
  const at = (x, y) => locate(region, x, y);
  expect([at(1, 2), at(2, 8), at(9, 8)]).toEqual(['interior', 'interior', 'interior']);
  expect([at(0, 0), at(5, 10), at(5, 5), at(8, 3)]).toEqual(['boundary', 'boundary', 'boundary', 'boundary']);
  expect([at(7, 3), at(-1, 0), at(11, 10), at(5, 5 - 1e-15)]).toEqual(['exterior', 'exterior', 'exterior', 'exterior']);
});

test('point location agrees with the rules, point by point', () => {
  const random = seededRandom(6);
  for (let n = caseCount(200); n > 0; n--) {
    const geometry = randomGeometry(random, 12);
    const region = prepare(geometry, { yAxis: n % 2 ? 'up' : 'down' });
    const cells = cellsOf(geometry.flat());
    expect(cells.map(({ x, y }) => region !== null && locate(region, x, y) === 'interior')).toEqual(
      coverageOf(geometry, cells),
    );
  }
});

test.skipIf(!hasShared)('the overlay cases of the JTS suite', () => {
  for (const { source, a, b, areas } of readCases('overlay.json')) {
    for (const operation of SET_OPERATIONS) {
      const result = combine(operation, [a, b].map(fromGeoJson));
      expect(areaOf(result), `${source} ${operation}`).toBeCloseTo(areas[operation], 5);
      expect(jstsIsValid(result), `${source} ${operation}`).toBe(true);
    }
  }
});
