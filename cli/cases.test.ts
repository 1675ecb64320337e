import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { TILES } from '../core/relations/tiles.ts';
import { fromGeoJson, readCases } from '../core/testing/cases.ts';
import { toJsts } from '../core/testing/jsts.ts';
import { hasShared, sharedPath } from '../core/testing/shared.ts';
import { createTerminal, csvRecords, featureCollection } from './testing/terminal.ts';

const expectedRows = (name) => csvRecords(readFileSync(sharedPath(`cases/${name}.expected.csv`), 'utf8'));
const areaOf = (...features) =>
  features.reduce((sum, { geometry }) => sum + toJsts(fromGeoJson(geometry)).getArea(), 0);
/** Each case costs a process, and the library's own tests run them all. `ALL_CASES=1` runs them all here too. */
const someOf = (cases, step) => cases.filter((_, i) => process.env.ALL_CASES || i % step === 0);

function expectNear(actual, expected, label) {
  expect(Math.abs(actual - expected), label).toBeLessThanOrEqual(1e-6 * Math.max(1, expected));
}

describe.skipIf(!hasShared)('the public cases, through the executable', () => {
  test.each(['europe', 'lattice'])('relations on %s', async (name) => {
    const options = ['--percent', '--topology', '--directions', '--distance'];
    const { out } = await createTerminal().run(['relations', sharedPath(`cases/${name}.geojson`), ...options]);
    const [rows, expected] = [csvRecords(out), expectedRows(name)];
    const numbers = [...TILES, 'distance'];
    const words = Object.keys(expected[0]).filter((column) => !numbers.includes(column));
    const wordsOf = (row) => words.map((column) => row[column]).join();
    expect(rows.map(wordsOf)).toEqual(expected.map(wordsOf));
    const errors = rows.flatMap((row, i) => numbers.map((column) => Math.abs(row[column] - expected[i][column])));
    expect(errors.filter((error) => !(error < 1e-6))).toEqual([]);
  });

  test.each([
    ['x meet y', (row) => row.topology === 'meet'],
    ['x {B:N, NE} y or x covers y', (row) => ['B:N', 'NE'].includes(row.relation) || row.topology === 'covers'],
    ['x strong_east y, distance(x, y) < 2.5', (row) => /\bstrong_east\b/.test(row.directions) && row.distance < 2.5],
  ])('query %s', async (text, holds) => {
    const { out } = await createTerminal().run(['query', sharedPath('cases/lattice.geojson'), text]);
    const expected = expectedRows('lattice').filter(holds);
    expect(expected.length).toBeGreaterThan(0);
    expect(
      csvRecords(out)
        .map((row) => `${row.x_id} ${row.y_id}`)
        .sort(),
    ).toEqual(expected.map((row) => `${row.primary_id} ${row.reference_id}`).sort());
  });

  test('topology', async () => {
    const cases = readCases('topology.json');
    const map = featureCollection(
      Object.fromEntries(
        cases.flatMap(({ a, b }, i) => [
          [`a${i}`, a],
          [`b${i}`, b],
        ]),
      ),
    );
    const rows = csvRecords((await createTerminal().run('relations - --topology', map)).out);
    const found = rows.filter((row) => row.primary_id.replace('a', 'b') === row.reference_id);
    expect(found.map(({ topology }) => topology)).toEqual(cases.map(({ topology }) => topology));
  });

  test('validate and convert --repair', async () => {
    const { run } = createTerminal();
    const cases = readCases('validity.json');
    const map = featureCollection(Object.fromEntries(cases.map(({ geometry }, i) => [`c${i}`, geometry])));
    const problems = csvRecords((await run('validate -', map)).out);
    const { features } = JSON.parse((await run('convert - - --repair', map)).out);
    cases.forEach(({ source, valid, areaAfterRepair }, i) => {
      expect(!problems.some(({ region_id }) => region_id === `c${i}`), source).toBe(valid);
      if (areaAfterRepair > 0) expectNear(areaOf(features.find(({ id }) => id === `c${i}`)), areaAfterRepair, source);
    });
  });

  test('combine', { timeout: 600_000 }, async () => {
    const { run } = createTerminal();
    for (const { source, a, b, areas } of someOf(readCases('overlay.json'), 30)) {
      for (const [operation, area] of Object.entries(areas)) {
        const { out } = await run(`combine - ${operation} a b`, featureCollection({ a, b }));
        expectNear(areaOf(...JSON.parse(out).features), area, `${operation} of ${source}`);
      }
    }
  });

  test('extract', async () => {
    const { run, read } = createTerminal();
    for (const { name, segments, area, rejectedLength } of someOf(readCases('extraction.json'), 3)) {
      const lines = JSON.stringify({ type: 'MultiLineString', coordinates: segments });
      expectNear(areaOf(...JSON.parse((await run('extract - --rejected left.json', lines)).out).features), area, name);
      const left = JSON.parse(read('left.json')).features.map(({ geometry }) => geometry.coordinates);
      expectNear(
        left.reduce((sum, [[x, y], [u, v]]) => sum + Math.hypot(u - x, v - y), 0),
        rejectedLength,
        name,
      );
    }
  });

  test("the paper's query as the paper prints it", async () => {
    const [map, query] = ['ring-of-two-polygons', 'paper-query'].map((name) => sharedPath(`files/awkward/${name}.xml`));
    const { out } = await createTerminal().run(['query', map, '--query-file', query]);
    expect(csvRecords(out)).toMatchObject([{ a: 'Ring', b: 'Core' }]);
  });
});
