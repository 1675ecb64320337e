import { expect, test } from 'vitest';
import { Crossing } from './crossing.ts';
import { orient } from './orientation.ts';

test.each([1, 2 ** -600, 2 ** 300])('signs are exact one unit in the last place from a line, at scale %d', (scale) => {
  for (let i = 0; i < 16; i++) {
    for (let j = 0; j < 16; j++) {
      const [x, y] = [(0.5 + i * 2 ** -53) * scale, (0.5 + j * 2 ** -53) * scale];
      expect(Math.sign(orient(x, y, 12 * scale, 12 * scale, 24 * scale, 24 * scale)) + 0).toBe(Math.sign(j - i));
    }
  }
});

test('a crossing is rounded to the nearest doubles and still compares exactly', () => {
  const crossing = new Crossing([0, 0, 1, 1, 0, 1, 1, -1]);
  expect([crossing.x, crossing.y]).toEqual([1 / 3, 1 / 3]);
  // The double nearest to a third is a little less than a third.
  expect(crossing.compareTo(1 / 3, 5)).toBeGreaterThan(0);
  expect(new Crossing([0, 0, 1, 1, 0, 1, 1, 0]).compareTo(0.5, 0.5)).toBe(0);
  expect(new Crossing([0.1, 0.7, 9.3, 0.7, 0.2, -1.1, 3.3, 7.9]).y).toBe(0.7);
});
