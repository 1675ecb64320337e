import { expect, test } from 'vitest';
import { prepare } from '../geometry/prepared.ts';
import { randomInt, seededRandom } from '../testing/random.ts';
import { caseCount, rectangle } from '../testing/regions.ts';
import { edgesOf } from '../geometry/ring.ts';
import { DIRECTIONS, directionsOf, mostSpecific } from './directions.ts';

const directions = (p, q) => directionsOf(...[p, q].map((ring) => prepare([[ring]], { yAxis: 'up' })));
const square = rectangle(0, 0, 10, 10);

test.each([
  [rectangle(2, 11, 8, 12), ['strong_bounded_north']],
  [rectangle(0, 11, 8, 12), ['strong_north']],
  [rectangle(2, 10, 8, 12), ['just_north']],
  [rectangle(-3, 2, 4, 8), ['weak_bounded_west']],
  [rectangle(11, -5, 12, -1), ['strong_south_east']],
  [rectangle(5, 5, 15, 15), ['weak_east', 'weak_north_east']],
  [rectangle(2, 2, 8, 8), []],
])('%j is %j of the square', (ring, expected) => {
  expect(mostSpecific(directions(ring, square))).toEqual(expected);
});

test('the shapes decide where the boxes cannot, strictly', () => {
  const slope = [0, 10, 10, 0, 10, 10];
  expect(directions([5, 5, 12, 5, 12, 12], slope)).not.toContain('weak_north_east');
  expect(directions([5, 5 + 1e-15, 12, 6, 12, 12], slope)).toContain('weak_north_east');
  // Further north in one place and further east in another is not north-east.
  expect(directions([1, 12, 12, 1, 1, 1], square)).not.toContain('weak_north_east');
  // Both ends of the long edge are in shadow, but its middle passes the inner corner of a step.
  const step = [0, 8, 8, 8, 8, 0, 10, 0, 10, 10, 0, 10];
  expect(directions([4, 12, 12, 4, 12, 12], step)).not.toContain('weak_north_east');
  expect(directions([5, 12, 12, 4, 12, 12], step)).toContain('weak_north_east');
});

/** Points along the outline, scaled to whole numbers. */
function samples(ring, steps, scale) {
  return edgesOf(ring).flatMap(([ax, ay, bx, by]) =>
    Array.from({ length: steps }, (_, i) => [
      ax * scale + ((bx - ax) * i * scale) / steps,
      ay * scale + ((by - ay) * i * scale) / steps,
    ]),
  );
}

/** The paper's formulas for north and north-east, as written. */
function byFormulas(P, Q) {
  const [north, south, level] = [(p, q) => p[1] > q[1], (p, q) => p[1] < q[1], (p, q) => p[1] === q[1]];
  const [northEast, northWest] = [(p, q) => north(p, q) && p[0] > q[0], (p, q) => north(p, q) && p[0] < q[0]];
  const quantify = (outer, inner) => (holds) => P[outer]((p) => Q[inner]((q) => holds(p, q)));
  const [allAll, allSome] = [quantify('every', 'every'), quantify('every', 'some')];
  const [someAll, someSome] = [quantify('some', 'every'), quantify('some', 'some')];
  return {
    '': () => someAll(north) && allSome(north),
    strong_: () => allAll(north),
    weak_: () => someAll(north) && allSome(north) && someSome(south),
    just_: () => !someSome(south) && someSome(level) && someSome(north),
    strong_bounded_: () => allAll(north) && allSome(northEast) && allSome(northWest),
    weak_bounded_: () => someAll(north) && someSome(south) && allSome(northEast) && allSome(northWest),
    strong_corner: () => allAll(northEast),
    weak_corner: () => someAll(northEast) && someSome(south) && allSome(northEast),
  };
}

test('all 32 agree with the quantified formulas on sampled outlines', () => {
  const random = seededRandom(12);
  const seen = new Set();
  for (let n = caseCount(400); n > 0; n--) {
    const [p, q] = [0, 1].map(() => {
      const corner = [randomInt(random, 0, 3), randomInt(random, 0, 3)];
      return Array.from({ length: 6 }, (_, i) => corner[i % 2] + randomInt(random, 0, 4));
    });
    if ([p, q].some((ring) => !prepare([[ring]], { yAxis: 'up' }))) continue;
    const [P, Q] = [samples(p, 60, 240), samples(q, 240, 240)];
    const expected = DIRECTIONS.filter((direction) => {
      const [, kind, first, second] = /^(.*?)(north|south|east|west)(?:_(east|west))?$/.exec(direction);
      const turn = ([x, y]) => [
        second === 'west' ? -x : first.endsWith('th') ? x : y,
        { north: y, south: -y, east: x, west: -x }[first],
      ];
      return byFormulas(P.map(turn), Q.map(turn))[second ? `${kind}corner` : kind]();
    });
    expected.forEach((direction) => seen.add(direction));
    expect(directions(p, q), JSON.stringify([p, q])).toEqual(expected);
  }
  expect(DIRECTIONS).toHaveLength(32);
  expect(seen.size).toBeGreaterThan(24);
});
