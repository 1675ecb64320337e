import { expect, test, vi } from 'vitest';
import { boxCovers, boxesMeet } from '../../core/geometry/box.ts';
import { TILES } from '../../core/relations/tiles.ts';
import { LIGHT_INK } from './ink.ts';
import { boxAround } from './marks.ts';
import { tileMarks } from './tiles.ts';
import type { View } from './view.ts';

vi.mock('./draw-marks.ts', () => ({ textWidth: (text: string) => 7 * text.length }));

test.each([300, 490])('every tile is named clear of the legend and of an option bar %i pixels wide', (width) => {
  const view: View = { center: { x: 250, y: 200 }, scale: 1, yAxis: 'down', width: 500, height: 400 };
  const tiling = { box: { minX: 200, minY: 150, maxX: 300, maxY: 250 }, primary: [], shares: [] };
  const legend = { minX: 10, minY: 340, maxX: 150, maxY: 390 };
  const bar = { minX: 250 - width / 2, minY: 0, maxX: 250 + width / 2, maxY: 44 };
  const { over } = tileMarks(tiling, view, { ink: LIGHT_INK, tint: undefined, obstacles: [legend, bar], handles: [] });
  expect(over.flatMap((mark) => (mark.kind === 'text' ? mark.text : []))).toEqual(TILES);
  const plates = over.flatMap((mark) => (mark.kind === 'plate' ? mark.box : []));
  expect(plates.filter((plate) => boxesMeet(plate, legend) || boxesMeet(plate, bar))).toEqual([]);
});

test('tags and shares step aside for vertex handles, and stay where there is no way round them', () => {
  const view: View = { center: { x: 250, y: 200 }, scale: 1, yAxis: 'down', width: 500, height: 400 };
  const primary = [[[320, 160, 480, 160, 480, 240, 320, 240]]];
  const shares = [{ tile: TILES.indexOf('E'), percent: 100 }];
  const tiling = { box: { minX: 200, minY: 150, maxX: 300, maxY: 250 }, primary, shares };
  const platesAmong = (handles) =>
    tileMarks(tiling, view, { ink: LIGHT_INK, tint: undefined, obstacles: [], handles }).over.flatMap((mark) =>
      mark.kind === 'plate' ? mark.box : [],
    );
  const usual = platesAmong([]);
  const handles = usual.map((box) => boxAround({ x: box.minX + 5, y: box.minY + 5 }, 14, 14));
  const moved = platesAmong(handles);
  expect(moved).toHaveLength(10);
  expect(moved.filter((plate) => handles.some((handle) => boxesMeet(plate, handle)))).toEqual([]);
  expect(platesAmong([boxAround(view.center, 500, 400)])).toEqual(usual);
});

test('a share whose place the legend has taken stands next to it', () => {
  const view: View = { center: { x: 250, y: 200 }, scale: 1, yAxis: 'down', width: 500, height: 400 };
  const shares = [{ tile: TILES.indexOf('S'), percent: 100 }];
  const tiling = {
    box: { minX: 80, minY: 50, maxX: 450, maxY: 270 },
    primary: [[[80, 280, 300, 395, 80, 395]]],
    shares,
  };
  const obstacles = [{ minX: 10, minY: 340, maxX: 170, maxY: 390 }];
  const { over } = tileMarks(tiling, view, { ink: LIGHT_INK, tint: undefined, obstacles, handles: [] });
  expect(over).toContainEqual(expect.objectContaining({ text: 'S 100%' }));
});

test.each([
  [490, ['W 60%']],
  [380, ['W 60%', 'B 30%', 'E 10%']],
])('no tag is cut off by the edge of the view, with the reference %i pixels from its left', (minX, shown) => {
  const view: View = { center: { x: 250, y: 200 }, scale: 1, yAxis: 'down', width: 500, height: 400 };
  const shares = Object.entries({ W: 60, B: 30, E: 10 }).map(([tile, percent]) => ({
    tile: TILES.indexOf(tile),
    percent,
  }));
  const box = { minX, minY: -500, maxX: minX + 110, maxY: 900 };
  const tiling = { box, primary: [[[100, 150, 900, 150, 900, 250, 100, 250]]], shares };
  const { over } = tileMarks(tiling, view, { ink: LIGHT_INK, tint: undefined, obstacles: [], handles: [] });
  const screen = boxAround(view.center, 500, 400);
  expect(over.filter((mark) => mark.kind === 'plate' && !boxCovers(screen, mark.box))).toEqual([]);
  expect(over.flatMap((mark) => (mark.text?.endsWith('%') ? mark.text : []))).toEqual(shown);
});
