import { expect, test, vi } from 'vitest';
import { boxesMeet } from '../../core/geometry/box.ts';
import { TILES } from '../../core/relations/tiles.ts';
import { LIGHT_INK } from './ink.ts';
import { tileMarks } from './tiles.ts';
import type { View } from './view.ts';

vi.mock('./draw-marks.ts', () => ({ textWidth: (text: string) => 7 * text.length }));

test.each([300, 490])('every tile is named clear of the legend and of an option bar %i pixels wide', (width) => {
  const view: View = { center: { x: 250, y: 200 }, scale: 1, yAxis: 'down', width: 500, height: 400 };
  const tiling = { box: { minX: 200, minY: 150, maxX: 300, maxY: 250 }, primary: [], shares: [] };
  const legend = { minX: 10, minY: 340, maxX: 150, maxY: 390 };
  const bar = { minX: 250 - width / 2, minY: 0, maxX: 250 + width / 2, maxY: 44 };
  const { over } = tileMarks(tiling, view, { ink: LIGHT_INK, tint: undefined, obstacles: [legend, bar] });
  expect(over.flatMap((mark) => (mark.kind === 'text' ? mark.text : []))).toEqual(TILES);
  const plates = over.flatMap((mark) => (mark.kind === 'plate' ? mark.box : []));
  expect(plates.filter((plate) => boxesMeet(plate, legend) || boxesMeet(plate, bar))).toEqual([]);
});
