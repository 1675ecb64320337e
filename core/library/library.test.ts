import { readFileSync } from 'node:fs';
import { format } from 'node:util';
import { describe, expect, test } from 'vitest';
import * as library from '../index.ts';

const { cardinalRelation, createConfiguration, createRegion, InputError, query, readDocument, writeDocument } = library;
const manual = readFileSync(new URL('../../docs/library.md', import.meta.url), 'utf8');
const square = (x, y = 0) => [[[x, y, x + 1, y, x + 1, y + 1, x, y + 1]]];
const mapOf = (geometry, ...ids) => createConfiguration({ regions: ids.map((id) => createRegion({ id, geometry })) });
const row = (count) =>
  createConfiguration({
    regions: Array.from({ length: count }, (_, x) => createRegion({ id: `r${x}`, geometry: square(x) })),
  });

test('the public names are these', () => {
  expect(Object.keys(library).sort().join(' ')).toBe(
    'InputError cardinalPercentages cardinalRelation combine coveredAtLeast createConfiguration createRegion ' +
      'directions distance extractRegion findProblems findRegion locate query readDocument topology validRegion ' +
      'writeDocument',
  );
});

describe('the manual', () => {
  const examples = [...manual.matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);

  test('has an example of every name', () => {
    const imports = examples.flatMap((code) => /import \{(.*?)\}/s.exec(code)[1].match(/\w+/g));
    expect(new Set(imports)).toEqual(new Set(Object.keys(library)));
  });

  test.each(examples.map((code, i) => [i + 1, code]))('example %i prints what it says', async (_, code) => {
    const printed = [];
    const body = code.replace(/import (\{.*?\}) from 'cardirect'/s, 'const $1 = library');
    const run = new Function('library', 'console', `return (async () => {${body}})()`);
    await run(library, { log: (...values) => printed.push(format(...values)) });
    expect(printed).toEqual([...code.matchAll(/\/\/ → (.*)/g)].map(([, text]) => text));
  });
});

test('a region without area has no relations', () => {
  const [stick, frame] = [[[[0, 0, 1, 1, 2, 2]]], { yAxis: 'up' }];
  for (const relation of [
    cardinalRelation,
    library.cardinalPercentages,
    library.directions,
    library.topology,
    library.distance,
  ]) {
    expect([relation(stick, square(0), frame), relation(square(0), stick, frame)]).toEqual([null, null]);
  }
  expect(library.locate(stick, 1, 1)).toBe('exterior');
});

test.each([
  ['no y axis', () => cardinalRelation(square(0), square(1)), /which way y runs/],
  [
    'nested coordinates',
    () =>
      library.topology(
        [
          [
            [
              [0, 0],
              [1, 0],
              [1, 1],
              [0, 0],
            ],
          ],
        ],
        square(0),
      ),
    /flat/,
  ],
  [
    'the positions of a GeoJSON polygon',
    () => library.topology(JSON.parse('[[[0,0],[1,0],[1,1],[0,0]]]'), square(0)),
    /flat/,
  ],
  ['writing a NaN', () => writeDocument(mapOf([[[0, 0, NaN, 1, 2, 2]]], 'a'), 'geojson'), /NaN is not a number/],
  ['writing an id twice', () => writeDocument(mapOf(square(0), 'a', 'a'), 'xml'), /Two regions have the id "a"/],
  ['a bare ring', () => library.validRegion([0, 0, 1, 0, 1, 1]), /list of polygons/],
  ['a bare polygon', () => library.findProblems([[0, 0, 1, 0, 1, 1]]), /list of polygons/],
  ['text for a coordinate', () => library.validRegion([[['0', '0', '1', '0', '1', '1']]]), /not a number/],
  ['a line with a NaN', () => library.extractRegion([[0, 0, NaN, 1]]), /NaN is not a number/],
  ['a line with half a point', () => library.extractRegion([[0, 0, 1]]), /pairs/],
  ['a point that is none', () => library.locate(square(0), NaN, 0), /not two numbers/],
  ['an unknown operation', () => library.combine('sum', [square(0)]), /"sum" is not a set operation/],
  ['a count below 1', () => library.coveredAtLeast(0, [square(0)]), /whole number from 1/],
  ['a format that is only read', () => writeDocument(row(1), 'kml'), /not a format that can be written/],
  ['a faulty query', () => query(row(1), 'x meets y'), /meet/],
])('%s is an InputError', (_, call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

test('text is read as it is, whatever encoding it declares', async () => {
  const text = `<?xml version="1.0" encoding="ISO-8859-1"?><Image><Region name="é"><Polygon>
    <Edge x="0" y="0"/><Edge x="1" y="0"/><Edge x="1" y="1"/></Polygon></Region></Image>`;
  expect((await readDocument(text)).configuration.regions[0].name).toBe('é');
});

test('a query yields the regions given, every row once, up to the limit', () => {
  const configuration = row(300);
  const rows = [...query(configuration, 'a meet b')];
  expect(new Set(rows.map(({ a, b }) => `${a.id} ${b.id}`)).size).toBe(598);
  expect(rows).toHaveLength(598);
  expect(configuration.regions).toContain(rows[0].a);
  expect([...query(configuration, 'a meet b', { limit: 3 })]).toHaveLength(3);
});

test('a query sees what was changed in place since the last', () => {
  const configuration = row(300);
  const neighbours = () => [...query(configuration, 'x meet "r0"')].map(({ x }) => x.id).sort();
  expect(neighbours()).toEqual(['r1']);
  configuration.regions[200].geometry = square(0, 1);
  configuration.regions.push(createRegion({ id: 'new', geometry: square(-1) }));
  expect(neighbours()).toEqual(['new', 'r1', 'r200']);
});
