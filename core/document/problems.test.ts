import { expect, test } from 'vitest';
import { combine } from '../geometry/overlay.ts';
import { findProblems } from '../geometry/validity.ts';
import { createConfiguration, createRegion } from './configuration.ts';
import { applyEdit } from './edits.ts';
import { geometryWarnings, problemsOf, repairEdit } from './problems.ts';

const SHAPES = {
  square: [[[0, 0, 1, 0, 1, 1, 0, 1]]],
  bowTie: [[[0, 0, 2, 2, 2, 0, 0, 2]]],
  stick: [[[0, 0, 1, 1]]],
  fiji: [[[179, 0, -179, 0, -179, 1, 179, 1]]],
};
const mapOf = (shapes) =>
  createConfiguration({
    yAxis: 'up',
    geographic: true,
    regions: Object.entries(shapes).map(([id, geometry]) => createRegion({ id, geometry })),
  });

test('warnings name each region that is not used as it was given', () => {
  expect(geometryWarnings(mapOf(SHAPES))).toEqual([
    '1 region has an invalid outline, so relations use a repaired copy: "bowTie".',
    '1 region has a ring that crosses the antimeridian, so relations use a copy cut there: "fiji".',
    '1 region has no area, and so no relations: "stick".',
  ]);
});

test('a long list of names is cut short, and counted', () => {
  const [warning] = geometryWarnings(mapOf(Array.from({ length: 8 }, () => SHAPES.stick)));
  expect(warning).toBe('8 regions have no area, and so no relations: "0", "1", "2", "3", "4" and 3 more.');
});

test('repair changes only the regions asked for, and never empties one', () => {
  const map = mapOf(SHAPES);
  expect(repairEdit(map, ['bowTie', 'square']).map(({ id }) => id)).toEqual(['bowTie']);
  const { configuration } = applyEdit(map, repairEdit(map));
  expect(new Set([...problemsOf(configuration)].map(({ region }) => region.id))).toEqual(new Set(['stick']));
  expect(configuration.regions[2].geometry).toBe(SHAPES.stick);
});

test('a scribble with over a million crossings is reported, and later work is unharmed', () => {
  const lanes = Array.from({ length: 505 }, (_, i) => 2 * i + 1);
  const across = lanes.flatMap((y) => [0, y, 1100, y, 1100, y + 1, 0, y + 1]);
  const down = lanes.flatMap((x) => [x, 1100, x, -1, x + 1, -1, x + 1, 1100]);
  const map = mapOf({ scribble: [[[...across, ...down].map((value) => value / 16)]] });
  expect(geometryWarnings(map)).toEqual([
    '1 region has an outline too tangled to repair, and so no relations: "scribble".',
  ]);
  expect(repairEdit(map)).toEqual([]);
  expect(findProblems(combine('union', [SHAPES.square, [...SHAPES.bowTie]]))).toEqual([]);
});
