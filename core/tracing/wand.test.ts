import polylabel from 'polylabel';
import { expect, test } from 'vitest';
import { createConfiguration } from '../document/configuration.ts';
import { applyEdit } from '../document/edits.ts';
import { addRegion } from '../editing/draw.ts';
import { boxOf } from '../geometry/box.ts';
import { areaOf } from '../geometry/ring.ts';
import { findProblems } from '../geometry/validity.ts';
import { painted } from '../images/testing/images.ts';
import { drawMap, randomLayout, STYLES } from './testing/maps.ts';
import { lettering, paintLines } from './testing/painter.ts';
import { score } from './testing/score.ts';
import { Wand } from './wand.ts';

const SETTINGS = { tolerance: 18, fillMarks: true };
const grey = (level) => [level, level, level];
const sizeOf = ({ geometry }) => Math.abs(areaOf(geometry));
const inBox = (x, y, [left, top, right, bottom]) => x >= left && x < right && y >= top && y < bottom;

/** A red field with a lake in it, and a second field apart from it. */
const fields = () =>
  painted(200, 100, (x, y) => {
    const isRed = (inBox(x, y, [10, 10, 130, 90]) && !inBox(x, y, [20, 20, 40, 40])) || inBox(x, y, [150, 10, 190, 90]);
    return isRed ? [200, 40, 40] : grey(255);
  });

test('takes the connected area of one colour, with its holes', () => {
  const selection = new Wand(fields()).select({ x: 100.5, y: 50.5 }, SETTINGS);
  expect(selection.color).toBe('#c82828');
  expect(selection.geometry.map((rings) => rings.map((ring) => ring.length / 2))).toEqual([[4, 4]]);
  expect(sizeOf(selection)).toBe(120 * 80 - 20 * 20);
});

test('answers afresh for another area of the same colour, or another tolerance', () => {
  const wand = new Wand(fields());
  const sizeAt = (x, tolerance = 18) => sizeOf(wand.select({ x, y: 50 }, { ...SETTINGS, tolerance }));
  expect([sizeAt(100), sizeAt(101), sizeAt(170), sizeAt(170, 255)]).toEqual([9200, 9200, 3200, 20_000]);
});

test.each([
  [0, 20],
  [15, 40],
  [25, 60],
])('a tolerance of %i reaches %i pixels up a stair of greys', (tolerance, reach) => {
  const wand = new Wand(painted(100, 20, (x) => grey(100 + 10 * Math.floor(x / 20))));
  expect(boxOf(wand.select({ x: 5, y: 5 }, { ...SETTINGS, tolerance }).geometry).maxX).toBe(reach);
});

test('a sharp corner stays sharp where a similar colour meets a very different one', () => {
  const wand = new Wand(painted(60, 60, (x, y) => grey(y < 20 ? 255 : x < 30 ? 60 : 90)));
  expect(sizeOf(wand.select({ x: 5, y: 50 }, SETTINGS))).toBe(30 * 40);
});

test('lettering leaves holes only if that is asked for', () => {
  const pixels = fields();
  paintLines(pixels, lettering([0, 1, 8], 80, 60, 16), 2, grey(0));
  const holes = (fillMarks) =>
    new Wand(pixels).select({ x: 15, y: 80 }, { ...SETTINGS, fillMarks }).geometry[0].length - 1;
  expect([holes(true), holes(false)]).toEqual([1, 4]);
});

test('a line that reaches in from the edge leaves no crack', () => {
  const pixels = fields();
  paintLines(pixels, [[100, 0, 100, 60]], 2, grey(0));
  const corners = (fillMarks) =>
    new Wand(pixels).select({ x: 15, y: 80 }, { ...SETTINGS, fillMarks }).geometry[0][0].length / 2;
  expect(corners(true)).toBe(4);
  expect(corners(false)).toBeGreaterThan(6);
});

test('a single pixel has an area', () => {
  const wand = new Wand(painted(3, 3, (x, y) => grey(x === 2 && y === 2 ? 0 : 255)));
  expect(sizeOf(wand.select({ x: 2.9, y: 2.9 }, SETTINGS))).toBeGreaterThan(0);
});

test('gives nothing for an area that runs out of an excerpt', () => {
  const within = { minX: 0, minY: 0, maxX: 189, maxY: 100 };
  const wand = new Wand(fields());
  expect(wand.select({ x: 170, y: 50 }, SETTINGS, { within })).toBeUndefined();
  expect(sizeOf(wand.select({ x: 100, y: 50 }, SETTINGS, { within }))).toBe(9200);
});

test.each(['an atlas', 'no borders', 'hairlines between equal colours'])(
  'clicking through %s with overlap avoided gives valid neighbours that meet',
  (style) => {
    // Small names, because one that reached from side to side would take a click on either side of it.
    const map = drawMap(randomLayout(21, 3, 2), { ...STYLES[style], letterSize: 6 }, 21);
    const wand = new Wand(map.pixels);
    let configuration = createConfiguration({});
    for (const [i, polygon] of map.polygons.entries()) {
      const rings = polygon.map((ring) =>
        Array.from({ length: ring.length / 2 }, (_, k) => ring.slice(2 * k, 2 * k + 2)),
      );
      const [x, y] = polylabel(rings);
      const neighbours = configuration.regions.map(({ geometry }) => geometry);
      // Below the name, in all but the small enclave.
      const at = { x, y: i < map.polygons.length - 1 ? boxOf([polygon]).maxY - 28 : y };
      const { geometry } = wand.select(at, SETTINGS, { neighbours });
      configuration = applyEdit(
        configuration,
        addRegion(configuration, { id: `r${i}` }, { geometry, avoidOverlap: true }),
      ).configuration;
    }
    const { ious, meeting } = score(map, configuration.regions);
    expect(configuration.regions.flatMap(({ geometry }) => findProblems(geometry))).toEqual([]);
    expect(configuration.regions.map(({ geometry }) => geometry.length)).toEqual(map.polygons.map(() => 1));
    expect(Math.min(...ious)).toBeGreaterThan(0.9);
    expect(meeting).toBe(1);
  },
);
