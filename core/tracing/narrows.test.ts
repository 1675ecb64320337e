/** Detection where a region is hardly wider than the lines around it. */
import { expect, test } from 'vitest';
import type { Rgb } from '../document/color.ts';
import { edgesOf } from '../geometry/ring.ts';
import type { Ring } from '../geometry/types.ts';
import { detectRegions } from './detect.ts';
import { DETECT_DEFAULTS } from './settings.ts';
import { drawMap, STYLES } from './testing/maps.ts';
import { lettering } from './testing/painter.ts';
import { centralEurope, southAmerica, westernStates } from './testing/real-layouts.ts';
import { BLACK, box, fitsOf, GREEN, NAVY, PINK, SAND, WHITE, YELLOW } from './testing/scenes.ts';
import { score } from './testing/score.ts';

test('Chile, 20 pixels wide and full of fjords, meets the target', () => {
  const map = drawMap(southAmerica(), STYLES['an atlas'], 900);
  expect(Math.min(...score(map, detectRegions(map.pixels, DETECT_DEFAULTS)).ious)).toBeGreaterThanOrEqual(0.95);
});

test.each([
  ['along a short hairline', centralEurope, 'hairlines between equal colours'],
  ['at the Four Corners', westernStates, 'similar colours, white borders'],
])('regions of one colour stay apart %s', (_, layout, style) => {
  const map = drawMap(layout(), STYLES[style], 9300);
  expect(Math.min(...score(map, detectRegions(map.pixels, DETECT_DEFAULTS)).ious)).toBeGreaterThanOrEqual(0.95);
});

test('a ribbon stays whole at a neck that its borders fill', () => {
  const north = [10, 110, 150, 110, 158, 117, 162, 117, 170, 110, 310, 110];
  const south = [310, 128, 170, 128, 162, 121, 158, 121, 150, 128, 10, 128];
  const shapes: [Ring, Rgb][] = [
    [[...north, 310, 20, 10, 20], GREEN],
    [[...north, ...south], PINK],
  ];
  expect(fitsOf(shapes, { line: 4 })[1]).toBeGreaterThan(0.9);
});

test.each([0, 1.5])(
  'regions of one colour that share little more than a corner stay apart, with lines of %d',
  (line) => {
    const shapes: [Ring, Rgb][] = [
      [[10, 10, 162, 10, 162, 118, 157, 123, 10, 123], PINK],
      [[162, 118, 310, 118, 310, 230, 157, 230, 157, 123], PINK],
      [box(162, 10, 310, 118), GREEN],
      [box(10, 123, 157, 230), SAND],
    ];
    expect(Math.min(...fitsOf(shapes, { line }))).toBeGreaterThan(0.95);
  },
);

test('regions of one colour stay apart across a thin strip of a third', () => {
  const shapes: [Ring, Rgb][] = [
    [[240, 20, 300, 20, 300, 139, 240, 118], PINK],
    [[240, 122, 300, 141, 300, 220, 240, 220], PINK],
    [[10, 10, 240, 10, 240, 118, 300, 139, 300, 141, 240, 122, 240, 230, 10, 230], SAND],
  ];
  expect(Math.min(...fitsOf(shapes, { line: 2 }))).toBeGreaterThan(0.95);
});

test('the end of an inlet is sea, though the lines close its mouth', () => {
  const inlet = [121, 140, 121, 132, 128, 132, 128, 121, 112, 121, 112, 132, 119, 132, 119, 140];
  expect(fitsOf([[[90, 110, 150, 110, 150, 140, ...inlet, 90, 140], PINK]], { line: 2 })[0]).toBeGreaterThan(0.95);
});

test('a name in the colour of its neighbour takes nothing from a black region with black borders', () => {
  const name = lettering([1, 1, 3, 0, 9, 1], 108, 130, 16);
  const shapes: [Ring, Rgb][] = [
    [box(80, 100, 240, 160), BLACK],
    [box(10, 160, 160, 230), GREEN],
    [box(160, 160, 310, 230), SAND],
  ];
  expect(fitsOf(shapes, { line: 4, sea: WHITE, name, letters: WHITE })[0]).toBeGreaterThan(0.975);
});

test.each([0, 2])('a border is placed within its pixel, with lines of %d', (line) => {
  expect(fitsOf([[box(20.35, 100.35, 300.65, 119.65), GREEN]], { line })[0]).toBeGreaterThan(0.985);
});

test('a long thin country is not taken for the line between its neighbours', () => {
  const shapes: [Ring, Rgb][] = [
    [box(60, 0, 76, 240), NAVY],
    [box(76, 0, 200, 80), SAND],
    [box(200, 0, 320, 80), GREEN],
    [box(76, 80, 320, 200), YELLOW],
    [box(76, 200, 160, 240), GREEN],
    [box(160, 200, 240, 240), SAND],
    [box(240, 200, 320, 240), PINK],
  ];
  expect(Math.min(...fitsOf(shapes, {}))).toBeGreaterThan(0.95);
});

test('a country stays whole where a fjord cuts a good way through it', () => {
  const fjord = [60, 122, 100, 121, 140, 120.5, 140, 119.5, 100, 119, 60, 118];
  const shapes: [Ring, Rgb][] = [
    [[60, 20, 160, 20, 160, 220, 60, 220, ...fjord], PINK],
    [box(160, 20, 260, 220), GREEN],
  ];
  expect(fitsOf(shapes, { line: 2 })[0]).toBeGreaterThan(0.95);
});

test.each([
  ['open', 2, 40, 200],
  ['closed', 5, 108, 130],
])('a country stays whole where the lines leave its neck %s', (_, line, top, bottom) => {
  const north = [20, 40, 120, 40, 156, 117.5, 164, 117.5, 200, top, 300, top];
  const south = [300, bottom, 200, bottom, 160, 122, 120, 200, 20, 200];
  const shapes: [Ring, Rgb][] = [
    [[...north, ...south], YELLOW],
    [[...north.slice(2), 300, 20, 120, 20], GREEN],
    [[...south.slice(0, -2), 120, 220, 300, 220], PINK],
  ];
  expect(fitsOf(shapes, { line })[0]).toBeGreaterThan(0.95);
});

test('a peninsula stays with its country along an isthmus that its neighbours could overrun', () => {
  const north = [20, 40, 100, 40, 110, 112, 130, 118, 190, 118, 200, 112, 220, 105, 300, 105];
  const south = [300, 135, 220, 135, 200, 128, 190, 122, 130, 122, 110, 128, 100, 200, 20, 200];
  const shapes: [Ring, Rgb][] = [
    [[...north, ...south], PINK],
    [[...north.slice(2), 300, 20, 100, 20], GREEN],
  ];
  expect(fitsOf(shapes, { line: 2 })[0]).toBeGreaterThan(0.95);
});

test.each([3, 4])('a nearly white country stays whole where the sea pinches off a neck of %d pixels', (width) => {
  const north = [20, 40, 100, 40, 110, 105, 150, 114, 156, 117, 200, 115, 300, 100];
  const south = [300, 150, 200, 135, 156, 117 + width, 150, 114 + width, 110, 125, 100, 200, 20, 200];
  const [pale, blue]: Rgb[] = [
    [239, 243, 255],
    [158, 202, 225],
  ];
  const shapes: [Ring, Rgb][] = [
    [[...north, ...south], pale],
    [[...north.slice(2), 300, 20, 100, 20], blue],
  ];
  expect(fitsOf(shapes, { line: 1, ink: WHITE, sea: WHITE, quality: 70 })[0]).toBeGreaterThan(0.95);
});

test('wide countries of one colour stay apart where they share a corner with the sea', () => {
  const shapes: [Ring, Rgb][] = [
    [[60, 20, 200, 20, 162, 120, 160, 120, 60, 100], SAND],
    [[60, 140, 160, 120, 162, 120, 200, 220, 60, 220], SAND],
    [[162, 120, 200, 20, 300, 20, 300, 220, 200, 220], GREEN],
  ];
  expect(Math.min(...fitsOf(shapes, { line: 1.5 }))).toBeGreaterThan(0.95);
});

/** A country whose tip lies at the end of a strip between two others. */
function panhandle(width: number, [own, north, south]: Rgb[]): [Ring, Rgb][] {
  const [top, bottom] = [120 - width / 2, 120 + width / 2];
  const upper = [100, top, 160, top, 165, 107, 195, 107, 195, 120];
  const lower = [195, 120, 195, 133, 165, 133, 160, bottom, 100, bottom];
  return [
    [[20, 60, 100, 60, ...upper, ...lower.slice(2), 100, 180, 20, 180], own],
    [[...upper, 300, 120, 300, 20, 100, 20], north],
    [[...lower, 100, 220, 300, 220, 300, 120], south],
  ];
}

test('a tip stays with its country along a strip that lies under thick lines', () => {
  expect(fitsOf(panhandle(6, [PINK, GREEN, SAND]), { line: 8 })[0]).toBeGreaterThan(0.95);
});

test('a tip stays with its country along a strip between like colours', () => {
  const greys = [205, 190, 220].map((grey): Rgb => [grey, grey, grey]);
  expect(fitsOf(panhandle(4, greys), { sea: NAVY })[0]).toBeGreaterThan(0.95);
});

/** A short strip, and its tip, are all that parts two countries. */
function corridor(width: number, length: number, own: Rgb, others: Rgb): [Ring, Rgb][] {
  const [top, bottom, end] = [120 - width / 2, 120 + width / 2, 150 + length];
  const upper = [140, 60, 140, 100, 150, top, end, top, end + 10, 110, 210, 110];
  const lower = [210, 130, end + 10, 130, end, bottom, 150, bottom, 140, 140, 140, 180];
  return [
    [[...upper, 210, 20, 140, 20], others],
    [[...lower, 140, 220, 210, 220], others],
    [[20, 60, ...upper, ...lower, 20, 180], own],
  ];
}

test.each([
  ['in a third colour', corridor(3.5, 20, YELLOW, GREEN), 3],
  ['in their own colour', corridor(3.5, 40, SAND, SAND), 1.2],
])('two countries of one colour stay apart across a corridor %s', (_, shapes, line) => {
  expect(Math.min(...fitsOf(shapes, { line }).slice(0, 2))).toBeGreaterThan(0.9);
});

test('a long name does not pass for a corridor between an enclave and a neighbour of its colour', () => {
  const name = [0, 1, 2, 3, 4, 5, 6, 7].map((i) =>
    [0, 1, 2, 3, 4].flatMap((j) => [62 + 23 * i + 4.5 * j, 113 + 14 * (j % 2)]),
  );
  const shapes: [Ring, Rgb][] = [
    [box(60, 20, 274, 220), PINK],
    [box(10, 20, 60, 220), GREEN],
    [box(246, 106, 274, 134), GREEN],
  ];
  expect(fitsOf(shapes, { line: 2, name })[0]).toBeGreaterThan(0.95);
});

test('a small country is found, though JPEG leaves it no flat patch', () => {
  const shapes: [Ring, Rgb][] = [
    [
      [100, 90, 109, 90, 127, 150, 118, 150],
      [253, 150, 40],
    ],
    [[100, 90, 100, 20, 300, 20, 300, 220, 118, 220, 118, 150, 127, 150, 109, 90], NAVY],
  ];
  expect(fitsOf(shapes, { line: 2, quality: 60 })[0]).toBeGreaterThan(0.8);
});

test('a small country is found, though a bold name leaves only specks of it', () => {
  const name = [0, 1, 2].flatMap((i) => [0, 2, 4].map((dx) => [147 + 11 * i + dx, 104, 147 + 11 * i + dx, 130]));
  const shapes: [Ring, Rgb][] = [
    [box(20, 20, 300, 220), PINK],
    [box(139.5, 111.5, 180.5, 119.5), YELLOW],
  ];
  expect(fitsOf(shapes, { line: 3, name })[1]).toBeGreaterThan(0.5);
});

test('an enclave is found without lines, though ripples leave it no flat patch', () => {
  const ripples = [0, 1, 2, 3].map((i): [Ring, Rgb] => [box(143 + 8 * i, 100, 147 + 8 * i, 130), [140, 140, 140]]);
  const shapes: [Ring, Rgb][] = [
    [box(20, 20, 300, 220), YELLOW],
    [box(140, 100, 174, 130), [124, 124, 124]],
    ...ripples,
  ];
  expect(fitsOf(shapes, {})[1]).toBeGreaterThan(0.9);
});

test('a name that is darker than the lines does not divide a country on a map of one colour', () => {
  const shapes = [box(20, 20, 140, 220), box(140, 20, 170, 220), box(170, 20, 300, 220)];
  const name = [...lettering([1, 1, 3, 0, 9], 155, 120, 12), [130, 120, 180, 120]];
  const sandy = shapes.map((ring): [Ring, Rgb] => [ring, SAND]);
  expect(fitsOf(sandy, { line: 1.5, ink: [100, 100, 90], name })[1]).toBeGreaterThan(0.95);
});

test('black regions with black borders stay apart where they share a corner', () => {
  const shapes: [Ring, Rgb][] = [
    [box(20, 20, 160, 120), BLACK],
    [box(160, 120, 300, 220), BLACK],
    [box(160, 20, 300, 120), GREEN],
    [box(20, 120, 160, 220), PINK],
  ];
  expect(Math.min(...fitsOf(shapes, { line: 6 }))).toBeGreaterThan(0.95);
});

test('a stroke far thinner than the borders does not cut off a peninsula', () => {
  const shapes: [Ring, Rgb][] = [
    [[20, 20, 200, 20, 200, 95, 300, 95, 300, 145, 200, 145, 200, 220, 20, 220], GREEN],
    [box(200, 20, 300, 95), PINK],
  ];
  expect(fitsOf(shapes, { line: 9, name: [[240, 97, 240, 143]] })[0]).toBeGreaterThan(0.95);
});

test('a long lake does not give lines in the colour of the sea to a map that has none', () => {
  const shapes: [Ring, Rgb][] = [
    [[20, 20, 300, 20, 300, 118, 210, 118, 210, 112, 100, 112, 100, 118, 20, 118], PINK],
    [[20, 118, 100, 118, 100, 124, 210, 124, 210, 118, 300, 118, 300, 220, 20, 220], GREEN],
  ];
  expect(Math.min(...fitsOf(shapes, { quality: 55 }))).toBeGreaterThan(0.99);
});

test('a neighbour that is as light does not take a neck through the gaps between dashes', () => {
  const north = [20, 40, 100, 40, 110, 110, 140, 118, 180, 118, 220, 110, 300, 100];
  const ring = [...north, 300, 150, 220, 130, 180, 122, 140, 122, 110, 130, 100, 200, 20, 200];
  const dashes = edgesOf(ring).flatMap(([x0, y0, x1, y1]) => {
    const length = Math.hypot(x1 - x0, y1 - y0);
    const at = (way) => [x0, y0].map((from, i) => from + ([x1, y1][i] - from) * Math.min(way / length, 1));
    return Array.from({ length: Math.ceil(length / 12) }, (_, i) => [...at(12 * i), ...at(12 * i + 8)]);
  });
  const shapes: [Ring, Rgb][] = [
    [ring, [184, 219, 168]],
    [
      [...north.slice(2), 300, 20, 100, 20],
      [205, 184, 221],
    ],
  ];
  expect(fitsOf(shapes, { name: dashes, letters: [85, 51, 51], quality: 75 })[0]).toBeGreaterThan(0.95);
});
