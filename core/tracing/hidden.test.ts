import { expect, test } from 'vitest';
import { detectRegions } from './detect.ts';
import { DETECT_DEFAULTS } from './settings.ts';
import { lettering } from './testing/painter.ts';
import { BLACK, box, fitsOf, GREEN, sceneOf, WHITE } from './testing/scenes.ts';

const [GREY, RED, ORANGE] = [
  [127, 127, 127],
  [214, 39, 40],
  [255, 127, 14],
];
const countries = (color) => [
  [box(20, 20, 300, 170), color],
  [box(20, 170, 300, 220), GREEN],
];
const sliver = box(100, 96, 220, 102);
const stems = Array.from({ length: 14 }, (_, i) => [101 + 9 * i, 88, 103 + 9 * i, 112]);
const count = (pixels, settings = {}) => detectRegions(pixels, { ...DETECT_DEFAULTS, ...settings }).length;

test.each([
  ['thick lines', GREY, RED, { line: 3, letters: BLACK }],
  ['no lines', RED, ORANGE, { letters: WHITE, quality: 55 }],
])('a sliver of a country is found between the strokes of a bold name, with %s', (_, host, own, look) => {
  expect(fitsOf([...countries(host), [sliver, own]], { name: stems, stroke: 4, ...look })[2]).toBeGreaterThan(0.6);
});

test('it is left out if it is under the smallest area', () => {
  const pixels = sceneOf([...countries(GREY), [sliver, RED]], { line: 3, name: stems, stroke: 4 });
  expect([count(pixels), count(pixels, { minArea: 1500 })]).toEqual([4, 3]);
});

test.each([0, 2].flatMap((line) => [false, true].map((halo) => ({ line, halo }))))(
  'a coloured name is no region: %o',
  (look) => {
    const name = lettering([1, 4, 3, 0, 9, 2, 5], 160, 100, 20);
    expect(count(sceneOf(countries(GREY), { name, stroke: 3, letters: RED, sea: WHITE, ...look }))).toBe(3);
  },
);

test('a row of towns is no region', () => {
  const towns = Array.from({ length: 6 }, (_, i) => [box(100 + 16 * i, 96, 107 + 16 * i, 103), RED]);
  expect(count(sceneOf([...countries(GREY), ...towns], { line: 2 }))).toBe(3);
});
