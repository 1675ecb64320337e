/** Detection where lines or a neighbour hide a neck altogether, and where there only seems to be one. */
import { expect, test } from 'vitest';
import { painted } from '../images/testing/images.ts';
import { findCores, NONE } from './cores.ts';
import { planesOf } from './planes.ts';
import { withPockets } from './pockets.ts';
import { BLACK, box, fitsOf, GREEN, PINK, SAND } from './testing/scenes.ts';

test('a coastal strip stays whole where its lines hide its neck', () => {
  const inland = [150, 20, 130, 70, 159, 118, 159, 122, 130, 170, 150, 220];
  const shapes = [
    [[...inland, 175, 220, 161, 122, 161, 118, 175, 20], PINK],
    [[...inland, 20, 220, 20, 20], GREEN],
  ];
  expect(fitsOf(shapes, { line: 3 })[0]).toBeGreaterThan(0.9);
});

test('capes of one colour stay apart across a strait', () => {
  const shapes = [
    [[130, 20, 190, 20, 160, 118], PINK],
    [[130, 220, 160, 122, 190, 220], PINK],
    [box(20, 20, 70, 120), GREEN],
    [box(20, 120, 70, 220), SAND],
  ];
  expect(Math.min(...fitsOf(shapes, { line: 1.5 }))).toBeGreaterThan(0.95);
});

test('countries of one colour stay apart where a third reaches the sea between them', () => {
  const shapes = [
    [[40, 20, 200, 20, 200, 118, 40, 60], PINK],
    [[40, 180, 200, 122, 200, 220, 40, 220], PINK],
    [[40, 60, 200, 118, 200, 122, 40, 180], GREEN],
  ];
  expect(Math.min(...fitsOf(shapes, { line: 2 }))).toBeGreaterThan(0.95);
});

test('the far end of a strip gets a core of its own, and its root does not', () => {
  const pixels = painted(200, 60, (x, y) => (x < 50 || (x < 150 && y >= 28 && y < 33) ? GREEN : BLACK));
  const planes = planesOf(pixels);
  const { labels, cores } = withPockets(planes, findCores(planes, 6), undefined, 6);
  const [body, root, end] = [20, 60, 140].map((x) => labels[30 * 200 + x]);
  expect(root).toBe(NONE);
  expect(end).not.toBe(body);
  expect(cores[end].color).toEqual(cores[body].color);
});

test('a tip is not joined to a region of its colour that is only a few times larger', () => {
  const shapes = [
    [box(40, 100, 130, 150), GREEN],
    [box(160, 100, 190, 130), GREEN],
    [[40, 150, 130, 150, 130, 100, 160, 100, 160, 130, 190, 130, 190, 100, 300, 100, 300, 220, 40, 220], PINK],
  ];
  const name = [[130, 103, 160, 103]];
  expect(Math.min(...fitsOf(shapes, { line: 4, name, stroke: 5 }))).toBeGreaterThan(0.9);
});
