import { expect, test } from 'vitest';
import { prepare } from '../geometry/prepared.ts';
import { jstsIsValid, jstsTopology, toJsts } from '../testing/jsts.ts';
import { pick, randomInt, seededRandom } from '../testing/random.ts';
import { caseCount, rectangle, respelled } from '../testing/regions.ts';
import { meetAtCorner } from './convex-corners.ts';
import { topology } from './topology.ts';

const up = { yAxis: 'up' };

/** Through the origin, on a lattice so small that edges are often in line. */
function polygonAtOrigin(random) {
  for (;;) {
    const others = Array.from({ length: 2 * randomInt(random, 2, 4) }, () => randomInt(random, -2, 2));
    const geometry = [[[0, 0, ...others]]];
    if (jstsIsValid(geometry) && prepare(geometry, up)) return geometry;
  }
}

test('small polygons with a vertex in common agree with JTS, convex or not', () => {
  const random = seededRandom(12);
  let shortcuts = 0;
  const cases = caseCount(3000);
  for (let n = cases; n > 0; n--) {
    const pair = [polygonAtOrigin(random), polygonAtOrigin(random)];
    const frame = { yAxis: pick(random, ['up', 'down']) };
    const [a, b] = pair.map((geometry) => prepare(respelled(random, geometry), frame));
    expect(topology(a, b), JSON.stringify(pair)).toBe(jstsTopology(...pair.map(toJsts)));
    if (a.isSmallConvex && b.isSmallConvex && meetAtCorner(a, b)) shortcuts++;
  }
  expect(shortcuts).toBeGreaterThan(cases / 10);
});

test('a straight corner on the same side of an edge is no meeting', () => {
  const straightAtOrigin = prepare([[[0, 0, 2, 0, 0, 3, -2, 0]]], up);
  const square = prepare([[rectangle(0, 0, 2, 2)]], up);
  expect([topology(square, straightAtOrigin), topology(straightAtOrigin, square)]).toEqual(['overlap', 'overlap']);
});

test('a region that reaches round from a corner can overlap elsewhere', () => {
  const hook = prepare([[[2, 0, 5, 0, 5, 5, 1, 5, 1, 1, 1.5, 4, 4, 4, 4, 1]]], up);
  expect(topology(prepare([[rectangle(0, 0, 2, 2)]], up), hook)).toBe('overlap');
});
