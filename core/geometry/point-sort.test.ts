import { expect, test } from 'vitest';
import { seededRandom } from '../testing/random.ts';
import { sortPoints } from './point-sort.ts';

test.each([
  ['evenly', (random) => random()],
  ['on a few lines', (random) => Math.floor(random() * 4)],
  ['all alike', () => 7],
  ['over two hundred magnitudes', (random) => (random() - 0.3) * 10 ** (random() * 200 - 100)],
  ['among the least doubles', (random) => Math.floor(random() * 50) * Number.MIN_VALUE],
])('points spread %s come out by x, then y', (_, coordinate) => {
  const random = seededRandom(1);
  for (const count of [0, 1, 20, 21, 300, 5000]) {
    const [x, y] = [0, 1].map(() => Float64Array.from({ length: count }, () => coordinate(random)));
    const order = new Int32Array(count);
    sortPoints(x, y, order, count);
    expect([...order]).toEqual([...x.keys()].sort((a, b) => x[a] - x[b] || y[a] - y[b]));
  }
});
