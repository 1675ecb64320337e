import { expect, test } from 'vitest';
import { prepare } from '../geometry/prepared.ts';
import { validRegion } from '../geometry/valid-region.ts';
import { jstsDistance, jstsTopology, toJsts } from '../testing/jsts.ts';
import { pick, seededRandom } from '../testing/random.ts';
import { caseCount, randomGeometry, randomPlacement, rectangle, respelled } from '../testing/regions.ts';
import { comb, spiral } from '../testing/shapes.ts';
import { distance } from './distance.ts';
import { converse, TOPOLOGIES, topology } from './topology.ts';

const up = { yAxis: 'up' };
const relate = (a, b) => topology(prepare(a, up), prepare(b, up));
const isOnLattice = (geometry) => geometry.length > 0 && geometry.flat(2).every((value) => Number.isInteger(value * 4));

function latticeRegion(random, size) {
  for (;;) {
    const valid = validRegion(randomGeometry(random, size));
    if (isOnLattice(valid)) return valid;
  }
}

test('topology and distance agree with JTS, and every relation occurs', () => {
  const random = seededRandom(10);
  const seen = new Set();
  for (let n = caseCount(3000); n > 0; n--) {
    const size = pick(random, [2, 4, 8]);
    const [a, b] = [latticeRegion(random, size), latticeRegion(random, size)];
    const about = JSON.stringify([a, b]);
    const relation = relate(a, b);
    seen.add(relation);
    expect(relation, about).toBe(jstsTopology(toJsts(a), toJsts(b)));
    expect(distance(prepare(a, up), prepare(b, up)), about).toBeCloseTo(jstsDistance(toJsts(a), toJsts(b)), 10);
  }
  expect([...seen].sort()).toEqual(TOPOLOGIES.toSorted());
});

test('converses agree, and ring order and the y axis change nothing, on nearly degenerate input', () => {
  const random = seededRandom(11);
  for (let n = caseCount(1500); n > 0; n--) {
    const [a, b] = [randomGeometry(random, 5), randomGeometry(random, 5)]
      .map(randomPlacement(random))
      .map((g) => validRegion(g));
    if (a.length === 0 || b.length === 0) continue;
    const about = JSON.stringify([a, b]);
    expect(relate(b, a), about).toBe(converse(relate(a, b)));
    expect(topology(...[a, b].map((g) => prepare(respelled(random, g), { yAxis: 'down' }))), about).toBe(relate(a, b));
    expect(relate(a, respelled(random, a)), about).toBe('equal');
  }
});

test('one unit in the last place separates disjoint, meet and overlap', () => {
  const triangle = [[[0, 0, 3, 3, 0, 3]]];
  const tipAt = (y) => [[[1.5, y, 3, 0, 4, 1]]];
  expect([1.5 - 2 ** -52, 1.5, 1.5 + 2 ** -52].map((y) => relate(triangle, tipAt(y)))).toEqual([
    'disjoint',
    'meet',
    'overlap',
  ]);
  expect(distance(prepare(triangle, up), prepare(tipAt(1.5 - 2 ** -52), up))).toBeGreaterThan(0);
});

test('edges that cross where a hole touches its shell need not overlap', () => {
  const a = [[rectangle(-9, 0, 9, 9), [0, 0, 5, 5, -1, 5]]];
  const b = [[rectangle(0, -3, 3, 3), [0, 0, 2, -1, 2, 2]]];
  expect(relate(a, b)).toBe(jstsTopology(toJsts(a), toJsts(b)));
});

test.each([comb, spiral])('interlocking shapes are told apart by their gap: %o', (shape) => {
  expect([0.25, 0].map((gap) => relate(...shape(4000, gap)))).toEqual(['disjoint', 'meet']);
});
