import { expect, test } from 'vitest';
import { prepare } from '../geometry/prepared.ts';
import { jstsDistance, toJsts } from '../testing/jsts.ts';
import { seededRandom } from '../testing/random.ts';
import { comb, spiral } from '../testing/shapes.ts';
import { distance } from './distance.ts';

test.each([comb, spiral])('the one narrowest gap is found where all boxes meet: %o', (shape) => {
  const random = seededRandom(12);
  for (let n = 0; n < 6; n++) {
    const pair = shape(800, 0.25).map(([[ring]]) => [[ring.map((value) => value + random() * 0.05)]]);
    const [a, b] = pair.map((geometry) => prepare(geometry, { yAxis: n % 2 ? 'up' : 'down' }));
    const expected = jstsDistance(...pair.map(toJsts));
    expect(expected).toBeGreaterThan(0.05);
    expect(distance(a, b)).toBeCloseTo(expected, 10);
    expect(distance(b, a)).toBeCloseTo(expected, 10);
  }
});
