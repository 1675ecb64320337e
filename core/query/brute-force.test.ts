import { expect, test } from 'vitest';
import { applyEdit } from '../document/edits.ts';
import { pick, randomInt, seededRandom } from '../testing/random.ts';
import { caseCount } from '../testing/regions.ts';
import { QueryEngine } from './engine.ts';
import { bruteForce } from './testing/brute-force.ts';
import { clusteredGeometry, randomConfiguration, randomQuery, randomRegion } from './testing/random-queries.ts';
import { rowsOf } from './testing/rows.ts';

test.each([
  [1, 70, 500],
  [2, 24, 400],
  [3, 11, 160],
  [4, 8, 40],
])('random queries of %i variables on %i regions give the rows of brute force', (variables, regions, cases) => {
  const random = seededRandom(variables);
  const seen = { search: 0, scan: 0, rows: 0 };
  let configuration, engine;
  for (let i = 0; i < caseCount(cases); i++) {
    if (i % 20 === 0) engine = new QueryEngine((configuration = randomConfiguration(random, regions)));
    const text = randomQuery(random, configuration, variables);
    const run = engine.run(text);
    expect(rowsOf(run).sort(), text).toEqual(bruteForce(configuration, text));
    for (const { access } of run.explain().steps) seen[access]++;
    if (run.rowCount > 0) seen.rows++;
  }
  for (const kind of ['search', 'scan', 'rows']) expect(seen[kind], kind).toBeGreaterThan(cases / 10);
});

test('so do queries whose hidden variable has more candidates than are fetched at first', () => {
  const random = seededRandom(7);
  const configuration = randomConfiguration(random, 48);
  const engine = new QueryEngine(configuration);
  for (const text of [
    '{ x | x strong_south y, rank(y) > rank(x), area(y) < area(x) }',
    '{ x | not x west y, rank(x) = rank(y), area(y) > area(x) }',
    '{ (x, z) | (x = id3 or x = id4), x strong_west y, (y equal z or y inside z) }',
    '{ (x, z) | x = id5, y disjoint x, area(y) > area(x), y overlap z }',
  ]) {
    expect(rowsOf(engine.run(text)).sort(), text).toEqual(bruteForce(configuration, text));
  }
});

function randomEdit(random, { regions, yAxis }, id) {
  // The first region stays: it is the one that is sure to have the attribute.
  const victim = pick(random, regions.slice(1)).id;
  const index = randomInt(random, 1, regions.length);
  if (random() < 0.03) return [{ kind: 'settings', settings: { yAxis: yAxis === 'up' ? 'down' : 'up' } }];
  return [
    pick(random, [
      { kind: 'remove', ids: [victim] },
      { kind: 'insert', regions: [{ index, region: randomRegion(random, id, regions) }] },
      { kind: 'update', id: victim, fields: { geometry: clusteredGeometry(random, regions) } },
      { kind: 'update', id: victim, fields: { color: 'blue' } },
    ]),
  ];
}

test('they still do after edits and undos, and a run that began earlier keeps its own regions', () => {
  const random = seededRandom(5);
  let configuration = randomConfiguration(random, 36);
  const engine = new QueryEngine(configuration);
  let undo;
  for (let i = 0; i < caseCount(200); i++) {
    const text = i % 4 ? randomQuery(random, configuration, i % 4 === 1 ? 2 : 1) : 'x not_disjoint y';
    const expected = bruteForce(configuration, text);
    const run = engine.run(text);

    const isUndo = undo && (random() < 0.2 || Math.abs(configuration.regions.length - 36) > 6);
    const applied = applyEdit(configuration, isUndo ? undo : randomEdit(random, configuration, `new${i}`));
    [configuration, undo] = [applied.configuration, isUndo ? undefined : applied.inverse];
    engine.update(configuration);
    expect(rowsOf(engine.run('x meet id0')).sort()).toEqual(bruteForce(configuration, 'x meet id0'));
    expect(rowsOf(run).sort(), text).toEqual(expected);
  }
});

test('slices of any length give the same rows in the same order, while progress rises to 1', () => {
  const random = seededRandom(6);
  const configuration = randomConfiguration(random, 30);
  for (let i = 0; i < 120; i++) {
    const text = randomQuery(random, configuration, randomInt(random, 1, 3));
    const run = new QueryEngine(configuration).run(text);
    const positions = [];
    for (let progress = 0; !run.done; progress = run.progress) {
      positions.push(...run.read(randomInt(random, 1, 50), 0));
      if (!(progress <= run.progress && run.progress <= 1)) expect.fail(`${progress}, then ${run.progress}: ${text}`);
    }
    expect(positions.join(), text).toBe(new QueryEngine(configuration).run(text).read(Infinity).join());
  }
});
