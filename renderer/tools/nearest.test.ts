import { expect, test } from 'vitest';
import { nearest } from './nearest.ts';

const square = [0, 0, 10, 0, 10, 10, 0, 10];

test('a vertex within reach wins over a nearer edge', () => {
  expect(nearest({ x: 8.5, y: 0.1 }, 2, { rings: [square] })).toEqual({ x: 10, y: 0, line: square });
});

test('the closing edge counts for a ring and not for a line', () => {
  const on = { from: { x: 0, y: 10 }, to: { x: 0, y: 0 } };
  expect(nearest({ x: 1, y: 5 }, 2, { rings: [square] })).toMatchObject({ x: 0, y: 5, on });
  expect(nearest({ x: 1, y: 5 }, 2, { lines: [square] })).toBeUndefined();
});

test('a point lands on a slanted edge at map coordinates', () => {
  const ring = [500_000, 4_200_000, 500_004, 4_200_004, 500_000, 4_200_004];
  expect(nearest({ x: 500_002.25, y: 4_200_001.75 }, 0.5, { rings: [ring] })).toMatchObject({
    x: 500_002,
    y: 4_200_002,
  });
});

test('an edge across the antimeridian does not attract points on the far side of the globe', () => {
  const rings = [[179, 60, -179, 60, -179, 70, 179, 70]];
  expect(nearest({ x: 0, y: 60 }, 1, { rings, geographic: true })).toBeUndefined();
  expect(nearest({ x: 0, y: 60 }, 1, { rings })).toMatchObject({ x: 0, y: 60 });
});
