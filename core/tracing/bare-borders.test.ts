import { expect, test } from 'vitest';
import { painted } from '../images/testing/images.ts';
import { settleBareBorders } from './bare-borders.ts';
import { planesOf } from './planes.ts';

const [WIDTH, HEIGHT, BORDER] = [200, 60, 20];

/** How many pixels a grey region takes of a patch of nearly its colour, which its neighbour holds. */
function gainOf({ length, breadth, neighbour }) {
  const isPatch = (x, y) => x < BORDER + length && y >= 10 && y < 10 + breadth;
  const greyAt = (x, y) => (x < BORDER ? 180 : isPatch(x, y) ? 184 : neighbour);
  const planes = planesOf(painted(WIDTH, HEIGHT, (x, y) => Array(3).fill(greyAt(x, y))));
  const labels = Int32Array.from({ length: WIDTH * HEIGHT }, (_, pixel) => Number(pixel % WIDTH >= BORDER));
  const cores = [180, neighbour].map((luma) => ({ color: [luma, 0, 0], area: 1000 }));
  settleBareBorders(planes, { labels, cores, noise: 0 }, undefined, () => false);
  return labels.filter((label) => label === 0).length - BORDER * HEIGHT;
}

test.each([
  ['a faint bay', { length: 20, breadth: 20, neighbour: 200 }, 400],
  ['a faint inlet', { length: 40, breadth: 2, neighbour: 200 }, 80],
  ['a long faint strip', { length: 100, breadth: 4, neighbour: 200 }, 400],
  ['a plain gulf', { length: 100, breadth: 30, neighbour: 250 }, 3000],
  ['no graticule', { length: 150, breadth: 2, neighbour: 200 }, 0],
  ['no shading', { length: 100, breadth: 30, neighbour: 200 }, 0],
])('a region takes %s', (_, patch, gain) => {
  expect(gainOf(patch)).toBe(gain);
});
