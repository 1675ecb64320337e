/** Detection where the lines have the colour of the sea. */
import { expect, test } from 'vitest';
import type { Rgb } from '../document/color.ts';
import type { Ring } from '../geometry/types.ts';
import { painted } from '../images/testing/images.ts';
import { findCores } from './cores.ts';
import { measureInk } from './ink.ts';
import { planesOf } from './planes.ts';
import { lettering } from './testing/painter.ts';
import { box, fitsOf, GREEN, NAVY, WHITE } from './testing/scenes.ts';

const HAIRLINES = { line: 1, ink: WHITE, sea: WHITE };
const [PALE, LIGHT, MID] = [
  [239, 243, 255],
  [198, 219, 239],
  [158, 202, 225],
];

test('white borders are split along a white sea too', () => {
  const shapes: [Ring, Rgb][] = [
    [[20, 98, 300, 104, 300, 128, 20, 122], NAVY],
    [[20, 122, 300, 128, 300, 170, 20, 170], GREEN],
    [box(20, 20, 300, 60), GREEN],
  ];
  expect(fitsOf(shapes, { line: 3, ink: WHITE, sea: WHITE })[0]).toBeGreaterThan(0.95);
});

test('white hairlines are split, though a thin dark country looks more like a line', () => {
  const shapes: [Ring, Rgb][] = [
    [box(40.5, 5.5, 56.5, 235.5), NAVY],
    [box(56.5, 5.5, 120.5, 120.5), [107, 174, 214]],
    [box(56.5, 120.5, 120.5, 235.5), [66, 146, 198]],
  ];
  expect(fitsOf(shapes, { line: 1, ink: WHITE, sea: WHITE })[0]).toBeGreaterThan(0.95);
});

test('a white sea does not run into the halo of a name', () => {
  const name = lettering([1, 1, 3, 0, 9, 1, 4, 5], 110, 120, 14);
  expect(fitsOf([[box(64, 70, 200, 170), NAVY]], { sea: WHITE, name, halo: true })[0]).toBeGreaterThan(0.97);
});

test('white hairlines take nothing from a nearly white country beside a white sea', () => {
  const shapes: [Ring, Rgb][] = [
    [
      [180, 60, 260, 70, 250, 180, 170, 170],
      [239, 243, 255],
    ],
    [[180, 60, 170, 170, 100, 175, 110, 55], NAVY],
    [
      [110, 55, 100, 175, 20, 170, 30, 50],
      [107, 174, 214],
    ],
  ];
  expect(fitsOf(shapes, { line: 1, ink: WHITE, sea: WHITE, quality: 70 })[0]).toBeGreaterThan(0.975);
});

test('a hairline is split between a nearly white country and the sea', () => {
  const shapes = [
    [[40, 20, 64, 20, 84, 220, 60, 220], PALE],
    [box(120, 20, 200.5, 220), [8, 69, 148]],
    [box(200.5, 20, 300, 220), [33, 113, 181]],
  ];
  expect(fitsOf(shapes, HAIRLINES)[0]).toBeGreaterThan(0.97);
});

test('hairlines are found, though most borders are too pale to show them', () => {
  const palePairs = [10.5, 85.5].flatMap((x) =>
    [10.5, 180.5].flatMap((y) => [
      [box(x, y, x + 30, y + 50), PALE],
      [box(x + 30, y, x + 60, y + 50), MID],
    ]),
  );
  const shapes = [
    [box(150.5, 80.5, 175.5, 160.5), LIGHT],
    [box(175.5, 80.5, 210.5, 160.5), MID],
    [box(115.5, 80.5, 150.5, 160.5), MID],
    ...palePairs,
  ];
  expect(fitsOf(shapes, { ...HAIRLINES, quality: 70 })[0]).toBeGreaterThan(0.965);
});

test('one narrow place in a pale country does not pass for a wide line', () => {
  const colorAt = (x, y) => (x < 150 && y < 120 ? MID : x >= 162 && y >= 96 ? NAVY : PALE);
  const planes = planesOf(painted(320, 240, colorAt));
  expect(measureInk(planes, findCores(planes, 6), 6)).toBeUndefined();
});
