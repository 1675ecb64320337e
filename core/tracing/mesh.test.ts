import { expect, test } from 'vitest';
import { outlineSpans, spansOfLabels } from '../formats/mask-outlines.ts';
import { areaOf } from '../geometry/ring.ts';
import { findProblems } from '../geometry/validity.ts';
import { pick, randomInt, seededRandom } from '../testing/random.ts';
import { caseCount } from '../testing/regions.ts';
import { Mesh } from './mesh.ts';
import { junctionsOf, withoutStairs } from './stairs.ts';
import { box } from './testing/scenes.ts';
import { relationOf } from './testing/score.ts';

function slid(outlines, goalOf) {
  const mesh = new Mesh(outlines);
  const goals = Array.from(mesh.x, (x, v) => goalOf(x, mesh.y[v]));
  mesh.slideTo({ x: goals.map(([x]) => x), y: goals.map(([, y]) => y) });
  return mesh.outlines();
}

test('a shared vertex moves in both outlines, to a round place', () => {
  const halves = [[[[0, 0, 4, 0, 4, 2, 4, 4, 0, 4]]], [[[4, 0, 8, 0, 8, 4, 4, 4, 4, 2]]]];
  expect(slid(halves, (x, y) => (y === 2 ? [5.51, 2.24] : [x, y]))).toEqual([
    [[[0, 0, 4, 0, 5.5, 2.25, 4, 4, 0, 4]]],
    [[[4, 0, 8, 0, 8, 4, 4, 4, 5.5, 2.25]]],
  ]);
});

test('a border does not jump over an island', () => {
  const [[[shore]], island] = slid([[[box(0, 0, 10, 10)]], [[box(11, 11, 12, 12)]]], (x, y) =>
    x === 10 && y === 10 ? [60, 60] : [x, y],
  );
  expect(relationOf([[shore]], island)).toBe('disjoint');
});

test('wherever its vertices are sent, a partition keeps its topology', () => {
  const random = seededRandom(5);
  let changed = 0;
  for (let i = 0; i < caseCount(60); i++) {
    const [size, kinds] = [randomInt(random, 3, 9), randomInt(random, 2, 6)];
    const labels = Int32Array.from({ length: size * size }, () => randomInt(random, 1, kinds));
    const isJunction = junctionsOf(labels, size, size);
    const before = [...spansOfLabels(labels, size, size).values()].map((runs) =>
      withoutStairs(outlineSpans(runs), isJunction),
    );
    // Whole and half pixels make vertices fall on each other and in line.
    const [reach, grid] = [pick(random, [0.5, 2, 6]), pick(random, [1, 2, 1000])];
    const stray = (value) => Math.round((value + reach * (2 * random() - 1)) * grid) / grid;
    const after = slid(before, (x, y) => (x % size === 0 || y % size === 0 ? [x, y] : [stray(x), stray(y)]));

    const relations = (outlines) => outlines.flatMap((a) => outlines.map((b) => relationOf(a, b)));
    const areas = (outlines) => outlines.map((outline) => Math.abs(areaOf(outline)));
    expect(after.flatMap((outline) => findProblems(outline))).toEqual([]);
    expect(relations(after)).toEqual(relations(before));
    expect(areas(after).reduce((a, b) => a + b)).toBeCloseTo(size * size, 9);
    changed += Number(areas(after)[0] !== areas(before)[0]);
  }
  expect(changed).toBeGreaterThan(40);
});
