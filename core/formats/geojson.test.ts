import { describe, expect, test } from 'vitest';
import { createConfiguration, createRegion } from '../document/configuration.ts';
import { seededRandom } from '../testing/random.ts';
import { caseCount, rectangle } from '../testing/regions.ts';
import { readLinework } from './read.ts';
import { attributes, read, readSample, sampleText, summary, write } from './testing/documents.ts';
import { awkwardDocument } from './testing/random-documents.ts';
import { writeLines } from './write-geojson.ts';

const triangle = { type: 'Polygon', coordinates: JSON.parse('[[[0,0],[2,0],[2,1],[0,0]]]') };
const feature = (properties, geometry: unknown = triangle) => ({ type: 'Feature', properties, geometry });
const text = JSON.stringify(feature({}));

test('the frozen sample holds the same document as the XML one', async () => {
  const { configuration } = await readSample('version-1.geojson');
  expect(configuration).toEqual((await readSample('version-1.xml')).configuration);
  expect(write(configuration, 'geojson')).toEqual({ text: sampleText('version-1.geojson'), warnings: [] });
});

test('any document survives a round trip, its y axis included', async () => {
  const random = seededRandom(3);
  for (let i = 0; i < caseCount(200); i++) {
    const configuration = awkwardDocument(random);
    expect((await read(write(configuration, 'geojson').text)).configuration).toEqual(configuration);
  }
});

test.each(
  Object.entries({
    'a collection': { type: 'FeatureCollection', features: [feature(null)] },
    'an array': [feature({})],
    'a feature': feature({}),
    'a bare geometry': triangle,
    'a geometry collection': { type: 'GeometryCollection', geometries: [triangle] },
    'an unclosed ring': text.replace(',[0,0]]]', ']]'),
    'heights of 0': text.replace(/(\d)\]/g, '$1,0]'),
    'numbers in quotes': text.replace(/\d/g, '"$&,0"'),
    'small letters': text.toLowerCase(),
    'comments and trailing commas': `// made by hand\n${text.replace(']]]', '],],/* end */]')}`,
    'a record separator': `\x1e${text}\n`,
  }),
)('reads %s', async (_, content) => {
  const regions = [createRegion({ id: 'r1', geometry: [[[0, 0, 2, 0, 2, 1]]] })];
  expect(await read(content)).toMatchObject({
    format: 'geojson',
    warnings: [],
    configuration: { yAxis: 'up', geographic: true, regions },
  });
});

test('names the members that it does not keep, and the numbers that lose digits', async () => {
  const features = `[${text.replace('{', '{"id":9007199254740993,"style":1,').replace('{}', '{"a":[1e999]}')}]`;
  const result = await read(`{"license":"CC0","features":${features}}`);
  expect(attributes(result.configuration.regions[0])).toEqual({ a: ['Infinity'] });
  expect(result.warnings).toEqual([
    expect.stringContaining('Numbers in "id" are too large'),
    expect.stringContaining('Numbers in "a" are too large'),
    'Skipped 2 unknown GeoJSON members: "license", "style".',
  ]);
});

test('reads one feature to a line', async () => {
  expect(summary(await read(`${text}\n${text}\n`))).toHaveLength(2);
});

test('coordinates beyond the globe are not geographic, and the y axis can be overridden', async () => {
  expect((await read(text.replace('[2,1]', '[2,91]'))).configuration).toMatchObject({ yAxis: 'up', geographic: false });
  expect((await read(text, { yAxis: 'down' })).configuration).toMatchObject({ yAxis: 'down', geographic: false });
});

describe('properties', () => {
  const first = async (properties, options?) => (await read(feature(properties), options)).configuration.regions[0];

  test('give the name and the colour in any letter case', async () => {
    expect(await first({ NAME: 7, Color: [255, 0, 0], pop: 3 })).toMatchObject({
      name: '7',
      color: '#ff0000',
      attributes: [{ name: 'pop', value: 3 }],
    });
    expect(await first({ title: 'Farm', color: 4 })).toMatchObject({
      name: 'Farm',
      color: '',
      attributes: [{ name: 'title' }, { name: 'color' }],
    });
  });

  test('give the name from the field asked for', async () => {
    const region = await first({ name: 'France', ISO: 'FR' }, { nameField: 'iso' });
    expect([region.name, attributes(region)]).toEqual(['FR', { ISO: 'FR', former_name: 'France' }]);
    await expect(first({ ISO: 'FR' }, { nameField: 'code' })).rejects.toThrow(
      'no field "code" for --name-field. The fields are "ISO"',
    );
  });

  test('that cannot be held exactly are named', async () => {
    const { warnings } = await read(text.replace('{}', '{"cell":617700169958293503,"mean":NaN}'));
    expect(warnings).toEqual([expect.stringContaining('NaN'), expect.stringContaining('"cell" are too large')]);
  });

  test('that clash with the name are renamed on export', async () => {
    const clashing = ['Name', 'Name_2', 'a', 'a'].map((name, value) => ({ name, value }));
    const written = write(
      createConfiguration({ regions: [createRegion({ id: 'x', attributes: clashing, geometry: [] })] }),
      'geojson',
    );
    expect(JSON.parse(written.text).features[0].properties).toEqual({ Name_3: 0, Name_2: 1, a: 2, a_2: 3 });
    expect(written.warnings).toEqual([
      'Attribute names that are taken were changed: "Name" as "Name_3", "a" as "a_2".',
    ]);
  });
});

test('points and lines are counted and named, and lines can be had as linework', async () => {
  const content = JSON.stringify([
    feature({ name: 'Well' }, { type: 'Point', coordinates: [0, 0] }),
    feature({ name: 'Road' }, { type: 'MultiLineString', coordinates: JSON.parse('[[[0,0],[1,1]],[[2,2],[3,3]]]') }),
    feature({ name: 'Nowhere' }, null),
    feature({ name: 'Farm' }),
  ]);
  const result = await read(content);
  expect(Object.fromEntries(summary(result))).toEqual({ Nowhere: 0, Farm: 1 });
  expect(result.warnings).toEqual(['Skipped 1 point: "Well".', 'Skipped 1 line: "Road".']);
  const { lines, warnings } = await readLinework(Buffer.from(content));
  expect(lines.map(String)).toEqual(['0,0,1,1', '2,2,3,3', '0,0,2,0,2,1,0,0']);
  expect(warnings).toEqual(['Skipped 1 point: "Well".']);
  const frame = { yAxis: 'down', geographic: false } as const;
  expect(await readLinework(Buffer.from([...writeLines(lines, frame)].join('')))).toEqual({
    lines,
    frame,
    warnings: [],
  });
});

test.each([
  ['{"type":"Feature",\n"geometry":{"type":', 'line 2, column 20: The file ends in the middle of the JSON'],
  ['{"type":"Feat', 'The file ends in the middle'],
  ['{"type":"Feature"\n"geometry":null}', 'line 2, column 1: Expected "," or "}"'],
  ["{\n'type': 1}", 'line 2, column 1: Expected a name in double quotes'],
  ['{"imagePath":"C:\\maps"}', 'each backslash doubled'],
  [`${text}]`, 'Expected the end of the file'],
  [
    feature({ name: 'Farm' }, { type: 'Polygon', coordinates: [[0, 0]] }),
    'Feature 1 ("Farm") has 0 where a position [x, y] belongs',
  ],
  [text.replace('[2,1]', '[2,null]'), 'has [2,null] where a position'],
  [{ type: 'Polygon' }, 'coordinates are missing'],
  [{ type: 'FeatureCollection' }, 'no list of "features"'],
  [{ type: 'FeatureCollection', features: [], cardirect: { version: 2 } }, 'newer CARDIRECT'],
])('refuses %j', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

describe("QuPath's", () => {
  test('is in pixels, with its classes, colours and measurements', async () => {
    const { format, configuration, warnings } = await readSample('slide.qupath.geojson');
    const [upper, lower] = configuration.regions;
    expect([format, configuration.yAxis, warnings]).toEqual([
      'qupath',
      'down',
      ['Skipped 1 nucleus outline: "Stroma".'],
    ]);
    expect(upper).toMatchObject({ name: 'Upper', color: '#c80000', locked: true });
    expect(attributes(upper)).toEqual({
      classification: 'Tumor: Positive',
      objectType: 'annotation',
      'Area µm^2': 25,
      stain: 'H&E',
      plane: { c: -1, z: 2, t: 0 },
    });
    expect(lower).toMatchObject({ id: 'r2', name: 'Stroma', color: '#96c896' });
    expect(attributes(lower)).toEqual({ classification: 'Stroma', Cells: 4 });
    expect((await read(write(configuration, 'qupath').text)).configuration.regions[0]).toEqual(upper);
  });

  test('gets valid polygons, and no class without a colour', () => {
    const region = createRegion({
      id: 'tie',
      attributes: [{ name: 'classification', value: 'Tumor' }],
      geometry: [[[0, 0, 2, 2, 2, 0, 0, 2]]],
    });
    const flat = createRegion({ id: 'flat', geometry: [[rectangle(0, 0, 0, 1)]] });
    const written = write(createConfiguration({ regions: [region, flat] }), 'qupath');
    expect(JSON.parse(written.text).features).toMatchObject([
      { geometry: { type: 'MultiPolygon' }, properties: { classification: 'Tumor' } },
    ]);
    expect(written.warnings).toEqual([
      'Skipped 1 region without area: "flat".',
      expect.stringContaining('repaired in 1 region: "tie"'),
    ]);
  });
});
