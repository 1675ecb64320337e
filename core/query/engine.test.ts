import { expect, test } from 'vitest';
import { createConfiguration, createRegion } from '../document/configuration.ts';
import { rectangle } from '../testing/regions.ts';
import { QueryEngine } from './engine.ts';
import { formatExplanation } from './explanation.ts';
import { QueryResult } from './result.ts';
import { rowsOf } from './testing/rows.ts';
import { town } from './testing/town.ts';

const mapOf = (geometries, fields = {}) =>
  createConfiguration({
    yAxis: 'up',
    regions: geometries.map((geometry, i) => createRegion({ id: `cell${i}`, geometry })),
    ...fields,
  });

const cells = Array.from({ length: 1600 }, (_, i) => [i % 40, Math.floor(i / 40)]);
const grid = new QueryEngine(mapOf(cells.map(([x, y]) => [[rectangle(x, y, x + 1, y + 1)]])));

function explained(engine, text) {
  const run = engine.run(text);
  run.skip();
  return run.explain();
}

test.each([
  ['q = {(a, b) | color(a) = red, color(b) = Blue, a S : SW : W : NW : N : NE : E : SE b}', ['Park Pond']],
  ['x ne:e School or x e:Ne Park', ['School']],
  ['q = x meet Park', ['Pond', 'School']],
  ['q = Park', ['Park']],
  ['y strong_north x, x = park', ['Old Mill Park']],
  ['{ big | big MEET s1 }', ['Park', 'Pond', 'School']],
  ['x {N, meet} Park', ['Pond', 'School', 'Old Mill']],
  ['x = Pond or x = Park and color(x) = black', ['Pond']],
  ['not x = Pond and color(x) = red', ['Park', 'School']],
  ['x equal Park', ['Park']],
  ['x disjoint Park', ['Old Mill']],
  ['not x not_disjoint Park', ['Old Mill', 'Fence']],
  ['percent(x, NE, Park) = 50', ['School']],
  ["distance(x, “Old Mill”) ≤ 4, x <> 'Old Mill'", ['Park']],
  ['percent(x, N:NE, Park) > 99.5%', ['Old Mill']],
  ['code(x) = code(y)', ['Park Pond', 'Pond Park']],
  ['area(x) = 0', ['Fence']],
  ['area(x) > area(School)', ['Park']],
  ['"area"(x) = west', ['Park']],
  ['distance(x) = 2', ['School']],
  ['"open to all"(x) = true', ['Pond']],
  ['color(x) = color(y)', ['Park School', 'School Park']],
  ['color(x) != "rgb(255, 0, 0)"', ['Pond', 'Fence']],
  ['not color(x) = #f00', ['Pond', 'Old Mill', 'Fence']],
  ['visitors(x) > 100', ['Park']],
  ['visitors(x) != 90', ['Park', 'School']],
  ['code(x) = 7', ['Park', 'Pond']],
  ['code(x) = "007"', ['Park']],
  ['name(x) < P', ['Old Mill', 'Fence']],
])('%s', (text, rows) => {
  expect(rowsOf(new QueryEngine(town).run(text))).toEqual(rows);
});

test('an accent matches however it is stored, and long codes stay apart', () => {
  const regions = ['E\u0301via', 'Chios'].map((name, i) =>
    createRegion({ id: `${i}`, name, geometry: [], attributes: [{ name: 'code', value: `1234567890123456789${i}` }] }),
  );
  const engine = new QueryEngine(createConfiguration({ regions }));
  for (const text of ['x = \u00c9via', 'name(x) =\u200b \u00c9via', 'code(x) = 12345678901234567890']) {
    const run = engine.run(text);
    expect([[...run], run.warnings], text).toEqual([[[regions[0]]], []]);
  }
});

test('a share is 0 or 100 only when it is so exactly', () => {
  const sliver = [[[0, 0, 1, 0, 0.5, 1 + 1e-12]]];
  const engine = new QueryEngine(mapOf([[[rectangle(0, 0, 1, 1)]], sliver]));
  expect(rowsOf(engine.run('percent(x, N, cell0) > 0, percent(x, B, cell0) < 100'))).toEqual(['cell1']);
});

test('a region cut at the antimeridian is found by the part that lies outside the box of its vertices', () => {
  const others = cells.slice(0, 50).map(([x, y]) => [[rectangle(x, 40 * y, x + 1, 40 * y + 1)]]);
  const map = mapOf([[[rectangle(178, 1, 179, 2)]], [[[170, 0, -170, 0, -170, 5, 170, 5]]], ...others], {
    geographic: true,
  });
  const run = new QueryEngine(map).run('x contains cell0');
  expect(rowsOf(run)).toEqual(['cell1']);
  expect(run.explain().steps[0].access).toBe('search');
});

test.each(['north', 'east', 'south', 'west'])('Table 11 for %s: other combinations need no search', (side) => {
  const corner = side === 'east' || side === 'west' ? [] : [`strong_${side}_east`, `weak_${side}_west`];
  const topologies = ['disjoint', 'meet', 'overlap', 'equal', 'inside', 'contains', 'covers', 'covered_by'];
  for (const direction of [
    ...corner,
    ...['', 'strong_', 'weak_', 'just_', 'strong_bounded_', 'weak_bounded_'].map((way) => way + side),
  ]) {
    const allowed = topologies.slice(0, direction.startsWith('strong') ? 1 : direction.startsWith('just') ? 2 : 3);
    const possible = topologies.filter((name) => !grid.run(`x ${direction} y, x ${name} y`).explain().impossible);
    expect(possible, direction).toEqual(allowed);
  }
});

test.each([
  ['x north y, area(x) > 1, x east y, y contains x', '"x north y" and "y contains x" cannot both hold'],
  ['x meet y, y overlap x', 'exactly one topological relation'],
  ['x in y, not x inside y, not y covers x', 'cannot all hold'],
  ['x N:NE:E y, x B:N:NE:E y', 'exactly one cardinal relation'],
  ['x N y, y N x', 'bounding boxes'],
  ['percent(x, N, y) > 100', 'cannot hold for any regions'],
  ['x north y, y N z, x strong_south z', 'go round in a circle'],
  ['x in y, z covers y, z inside w, w equal x', 'go round in a circle'],
  ['x = y', 'different variables stand for different regions'],
])('%s is impossible, and says why', (text, reason) => {
  expect(explained(grid, text)).toMatchObject({
    impossible: expect.stringContaining(reason),
    nodesRead: 0,
    candidates: 0,
  });
});

test('selective conditions search, unselective ones scan, and boxes spare refinements', () => {
  const near = explained(grid, 'x meet cell500 or distance(x, cell900) < 0.5');
  expect(near).toMatchObject({ steps: [{ access: 'search' }], candidates: 18, rows: 17 });
  expect(near.nodesRead).toBeLessThan(20);
  expect(explained(grid, 'x disjoint cell500')).toMatchObject({
    steps: [{ access: 'scan' }],
    refinements: 8,
    rows: 1591,
  });
  expect(explained(grid, 'x meet cell500, x just_north cell500')).toMatchObject({ refinements: 3, rows: 3 });
  expect(explained(grid, 'x {N, NE} cell1500')).toMatchObject({ refinements: 0, rows: 40 });
});

test('the most selective variable goes first, and a pair is refined once for both its orders', () => {
  const chain = explained(grid, '{ (a, b, c) | a meet b, b meet c, c = cell500 }');
  expect(chain.steps.map(({ variable, access }) => `${variable} ${access}`)).toEqual([
    'c lookup',
    'b search',
    'a search',
  ]);
  const pairs = explained(grid, 'a meet b');
  expect(pairs.rows).toBe(2 * (2 * 40 * 39 + 2 * 39 * 39));
  expect(pairs.refinements).toBeLessThan(pairs.rows * 0.55);
});

test('a circle that equal boxes can close is searched', () => {
  const triplets = new QueryEngine(mapOf([0, 1, 2].map(() => [[rectangle(0, 0, 1, 1)]])));
  expect(rowsOf(triplets.run('x B y, y B z, z B x'))).toHaveLength(6);
});

test('a variable that only has to exist costs a few candidates, however many would do', () => {
  for (const relation of ['strong_south', 'strong_north_east', 'disjoint']) {
    const { candidates, rows } = explained(grid, `{ x | x ${relation} y }`);
    expect(rows).toBeGreaterThan(1400);
    expect(candidates, relation).toBeLessThan(1600 * 10);
  }
});

test('equal values are joined without trying every pair', () => {
  const regions = cells.map((_, i) =>
    createRegion({ id: `cell${i}`, geometry: [], attributes: [{ name: 'owner', value: i % 2 ? `0${i - 1}` : i }] }),
  );
  const joined = explained(new QueryEngine(createConfiguration({ regions })), 'owner(x) = owner(y)');
  expect(joined).toMatchObject({ steps: [{ access: 'scan' }, { access: 'lookup' }], candidates: 4800, rows: 1600 });
});

test('triangles search once for each region, not for each pair', () => {
  const [, second, third] = explained(grid, 'a meet b, b meet c, a meet c').steps;
  expect(third.nodesRead).toBe(second.nodesRead);
});

test('no row repeats when it can be reached through several regions', () => {
  const run = grid.run('{ (a, c) | (a = cell500 or a = cell501), a meet b, b meet c }');
  const rows = rowsOf(run);
  expect(run.explain().steps.map(({ variable }) => variable)).toEqual(['a', 'b', 'c']);
  expect([rows.length, new Set(rows).size]).toEqual([48, 48]);
});

test('a limit ends the work as well as the rows', () => {
  const run = grid.run('a != b, b != c', { limit: 3 });
  expect(rowsOf(run)).toEqual(['cell0 cell1 cell2', 'cell0 cell1 cell3', 'cell0 cell1 cell4']);
  expect(run.explain().candidates).toBeLessThan(10);
  expect(() => grid.run('a != b', { limit: -1 })).toThrow('not a count of rows');
});

test('a result keeps its first rows and counts the rest', () => {
  const result = new QueryResult(grid.run('a north b, a != cell1599'));
  while (!result.done) result.advance(5);
  expect(result.status()).toMatchObject({ rowCount: (1600 * 1560) / 2 - 1560, keptRows: 100_000, progress: 1 });
  expect(result.page(0, 2)).toEqual([
    ['cell40', 'cell0'],
    ['cell40', 'cell1'],
  ]);
  expect(result.page(99_999, 5)).toHaveLength(1);
  expect(result.matchedIds()).toHaveLength(1599);
});

test('the normal form of a long disjunction of conjunctions stays short', () => {
  const text = Array.from({ length: 300 }, (_, i) => `x meet cell${i} and x just_north cell${i}`).join(' or ');
  const { normalForm, steps, rows } = explained(grid, text);
  expect(normalForm.length).toBeLessThan(2 * 300 + 16);
  expect(normalForm.at(-1)).toBe('not D296 or x just_north cell299');
  expect([steps.length, rows]).toEqual([1, 301]);
});

test('the explanation reads as text', () => {
  expect(formatExplanation(explained(grid, 'not (x disjoint y or y != cell0)'))).toMatch(
    /^Normal form:\n +\(not x disjoint y\)\n +and \(y = cell0\)\nOrder: y, x\n.*take cell0.*\(121 of 169 .*Refinements: 3\nRows: 3$/s,
  );
});

test('a document with too few regions has no rows', () => {
  expect(rowsOf(new QueryEngine(createConfiguration()).run('x meet y'))).toEqual([]);
});
