import { expect, test } from 'vitest';
import { randomInt, seededRandom } from '../../core/testing/random.ts';
import { screenBox, screenLines, screenRings } from './screen-rings.ts';
import { toDocument } from './view.ts';

/** By summed angles, which has nothing in common with clipping. */
function winding(rings, { x, y }) {
  let turned = 0;
  for (const ring of rings) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const [ax, ay, bx, by] = [ring[j] - x, ring[j + 1] - y, ring[i] - x, ring[i + 1] - y];
      turned += Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
    }
  }
  return Math.round(turned / (2 * Math.PI)) + 0;
}

const screen = { center: { x: 0, y: 0 }, scale: 1, yAxis: 'down', width: 200, height: 100 };

test('a ring cut to the screen winds around the same pixels as the whole ring', () => {
  const random = seededRandom(1);
  for (let round = 0; round < 400; round++) {
    const offset = round % 2 ? 0 : 4_000_000;
    const view = {
      ...screen,
      center: { x: offset, y: offset },
      scale: 10 ** randomInt(random, 0, 4),
      yAxis: round % 3 ? 'up' : 'down',
    };
    const reach = 10 ** randomInt(random, 2, 7) / view.scale;
    const ring = Array.from({ length: 2 * randomInt(random, 3, 30) }, () => offset + (random() - 0.5) * reach);
    const cut = screenRings([[ring]], view, screenBox(view), 0);
    expect(cut.flat().every((value) => Math.abs(value) < 300)).toBe(true);
    for (let probe = 0; probe < 10; probe++) {
      const pixel = { x: random() * view.width, y: random() * view.height };
      expect(winding(cut, pixel) * (view.yAxis === 'up' ? -1 : 1) + 0).toBe(winding([ring], toDocument(view, pixel)));
    }
  }
});

test('a ring keeps about as many vertices as its outline has pixels', () => {
  const circle = Array.from(
    { length: 20_000 },
    (_, i) => 40 * (i % 2 ? Math.sin : Math.cos)((Math.PI * (i >> 1)) / 5000),
  );
  const [ring] = screenRings([[circle]], screen);
  expect(ring.length / 2).toBeGreaterThan(200);
  expect(ring.length / 2).toBeLessThan(400);
});

test('a region smaller than a pixel still leaves a mark', () => {
  expect(screenRings([[[0, 0, 0.2, 0, 0.2, 0.2]]], screen)).toHaveLength(1);
});

test('an open line is cut without being closed', () => {
  expect(screenLines([[-1e9, 0, 0, 0, 0, 1e9]], screen)).toEqual([[-16, 50, 100, 50, 100, 116]]);
});
