import { describe, expect, test } from 'vitest';
import { boxToScreen, fitted, panned, toDocument, toScreen, visibleBox, zoomed } from './view.ts';

const screen = { center: { x: 0, y: 0 }, scale: 1, width: 800, height: 600 };
const extents = {
  pixels: { minX: 0, minY: 0, maxX: 400, maxY: 300 },
  'a UTM parcel': { minX: 500_000, minY: 9_000_000, maxX: 500_000.5, maxY: 9_000_000.375 },
  'a few centimetres in degrees': { minX: 23.5, minY: 38, maxX: 23.5 + 2 ** -20, maxY: 38 + 3 * 2 ** -22 },
};

describe.each(['up', 'down'])('with y pointing %s', (yAxis) => {
  test.each(Object.entries(extents))('%s fill the screen exactly', (_, box) => {
    const view = fitted({ ...screen, yAxis }, box, 0);
    expect(boxToScreen(view, box)).toEqual({ minX: 0, minY: 0, maxX: 800, maxY: 600 });
    expect(visibleBox(view)).toEqual(box);
    expect(toScreen(view, { x: box.minX, y: box.minY }).y).toBe(yAxis === 'up' ? 600 : 0);
  });

  test.each(Object.entries(extents))('%s stay under the pointer while zooming and panning', (_, box) => {
    const view = fitted({ ...screen, yAxis }, box, 20);
    const held = toDocument(view, { x: 130, y: 470 });
    const { x, y } = toScreen(panned(zoomed(view, 7, { x: 130, y: 470 }), 25, -40), held);
    expect(x).toBeCloseTo(155, 3);
    expect(y).toBeCloseTo(430, 3);
  });
});

test('zooming stops while neighbouring pixels are still different numbers', () => {
  const view = zoomed(fitted({ ...screen, yAxis: 'up' }, extents['a UTM parcel'], 0), 1e30, { x: 400, y: 300 });
  expect(toDocument(view, { x: 0, y: 1 }).y).toBeLessThan(toDocument(view, { x: 0, y: 0 }).y);
});

test('fitting a point keeps the scale', () => {
  const view = fitted({ ...screen, yAxis: 'up', scale: 3 }, { minX: 5, minY: 6, maxX: 5, maxY: 6 }, 20);
  expect(view).toMatchObject({ center: { x: 5, y: 6 }, scale: 3 });
});
