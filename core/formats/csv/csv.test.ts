import { describe, expect, test } from 'vitest';
import { createConfiguration, createRegion } from '../../document/configuration.ts';
import { csvCell, csvRow, unguarded } from '../csv-text.ts';
import { attributes, read, readSample, sampleText, summary, write } from '../testing/documents.ts';

const sample = sampleText('parcels.csv');
const SHAPE = '"POLYGON ((0 0, 2 0, 2 1))"';
const delimited = (delimiter) => sample.replace(/("[^"]*")|,/g, (_, cell) => cell ?? delimiter);

describe('cells', () => {
  test.each(['=1+1', '+1', '-1+1', '@a', ' =a', '\ta', "'=a"])('%j cannot run as a formula, and reads back', (text) => {
    const cell = csvCell(text).replace(/^"|"$/g, '');
    expect(cell).toBe(`'${text}`);
    expect(unguarded(cell)).toBe(text);
  });

  test('are quoted only where they need it', () => {
    expect(csvRow(['a', -5, '-5.5', "'t Zand", 'a,"b"', 'a;=b', 'a\nb', ''])).toBe(
      `a,-5,-5.5,'t Zand,"a,""b""","a;=b","a\nb",\n`,
    );
  });
});

test('reads regions, typed attributes and what it skips', async () => {
  const result = await readSample('parcels.csv');
  expect(Object.fromEntries(summary(result))).toEqual({ Crète: 101, 'Field, lower': 50 });
  expect(result.configuration.regions.map(attributes)).toEqual([
    { rent: 1250.5, code: '007' },
    { rent: 3, code: '12' },
  ]);
  expect(result.configuration).toMatchObject({ yAxis: 'up', regions: [{ id: 'a', color: 'red' }, { id: 'b' }] });
  expect(result.warnings).toEqual(['Skipped 1 point: "Well".', 'Skipped 1 line: "Path".']);
});

test.each(
  Object.entries({
    semicolons: delimited(';'),
    tabs: delimited('\t'),
    bars: delimited('|'),
    'semicolons and no quotes': delimited(';').replaceAll('"', ''),
    'decimal commas': delimited(';').replace('1250.5', '1250,5'),
    'decimal commas in the shapes': delimited(';').replaceAll('.5', ',5'),
    'thousands marks': delimited(';').replace('1250.5', '1.250,5'),
    'English thousands marks': sample.replace('1250.5', '"1,250.5"'),
    'a line that names the delimiter': `sep=;\n${delimited(';')}`,
    'title rows': `Parcels; a survey,,,\n,,,\nPrinted in May\n${sample}`,
    'empty rows and a repeated header': sample.replace('\nb,', `\n,,,,,\n\n${sample.split('\n')[0]}\nb,`),
    'other headings': sample.replace('id,name,color,WKT', 'ID, Name ,COLOR,outline'),
    'a delimiter at the end of each row': sample.replaceAll('\n', ',\n'),
    'heights and an SRID': sample.replace(
      /"(\w*POLYGON)([^"]*)/g,
      (_, type, rest) => `"SRID=4326;${type.toLowerCase()} Z${rest.replace(/\d(?=[,)])/g, '$& 9')}`,
    ),
    'spaces beside the commas': delimited(' , '),
    'full-width digits': sample.replace('1250.5', '１２５０．５'),
    'guarded zeros': sample.replace('007', '"=""007"""'),
  }),
)('reads the same with %s', async (_, text) => {
  expect((await read(text)).configuration).toEqual((await read(sample)).configuration);
});

test('reads bare WKT, one shape to a line', async () => {
  const result = await read(
    'POLYGON ((0 0, 2 0, 2 1))\nGEOMETRYCOLLECTION (POINT (1 1), POLYGON ((0 0,4 0,4 1)))\nCURVEPOLYGON (CIRCULARSTRING (0 0, 1 1, 0 0))',
  );
  expect(summary(result).map(([, area]) => area)).toEqual([1, 2]);
  expect(result.warnings).toEqual(['Skipped 1 point: "row 2".', 'Skipped 1 CURVEPOLYGON shape: "row 3".']);
});

test('a number that could be read two ways stays text, with a warning', async () => {
  const result = await read(`WKT,people\n${SHAPE},"1,234"`);
  expect(attributes(result.configuration.regions[0])).toEqual({ people: '1,234' });
  expect(result.warnings[0]).toContain('"1,234" could have a decimal mark or a thousands mark');
});

test.each([
  [
    `name,WKT\na,${SHAPE}\nb,"POLYGON ((0 0, 1 x))"`,
    'line 3: The WKT cannot be read: expected a number, but found "X"',
  ],
  [`name,WKT\na,${SHAPE}\nb,"POLYGON ((0 0, 1`, 'line 3: A quoted cell in this row is not closed'],
  [`name,WKT\na,POLYGON ((0 0, 2 0, 2 1))`, 'must be in double quotes'],
  [`WKT,y_axis\n${SHAPE},up\n${SHAPE},down`, 'Settle it with --y-axis'],
  ['name,x,y\na,1,2', 'a table with a WKT column'],
])('refuses %j', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('writes a table that reads back, with north still north, and names what it cannot hold', async () => {
  const regions = [
    createRegion({
      id: '007',
      name: '=HYPERLINK("a")',
      color: 'red',
      locked: true,
      attributes: [
        { name: '@n', value: -1.234 },
        { name: 'note', value: 'a\r\nb' },
      ],
      geometry: [[[0.1, 0, 2, 0, 2, 1e-7]]],
    }),
    createRegion({ id: 'empty', attributes: [{ name: 'ok', value: true }], geometry: [] }),
  ];
  const { text, warnings } = write(createConfiguration({ regions, image: { file: 'a.png' } }), 'csv');
  expect(text).toMatch(/^id,name,color,WKT,y_axis,'@n,note,ok\n007,"'=HYPERLINK/);
  expect(warnings).toEqual([
    'CSV has no place for the link to the image "a.png".',
    'CSV has no place for the "locked" mark of 1 region: "=HYPERLINK(\\"a\\")".',
  ]);
  expect((await read(text)).configuration).toEqual(
    createConfiguration({ regions: regions.map((region) => ({ ...region, locked: undefined })) }),
  );
  expect(summary(await read(write(createConfiguration(), 'csv').text))).toEqual([]);
});

test('gives each of many attributes of one name a column, up to the limit', () => {
  const repeating = (count) => {
    const region = createRegion({ id: 'a', geometry: [], attributes: Array(count).fill({ name: 'n', value: 1 }) });
    return write(createConfiguration({ regions: [region] }), 'csv');
  };
  expect(repeating(9000).text).toMatch(/,n,n_2,n_3,.*,n_9000\n/);
  expect(repeating(9000).warnings).toEqual([expect.stringMatching(/"n" as "n_6" and 8994 more\.$/)]);
  expect(() => repeating(20_000)).toThrow('The limit is 10,000 fields');
});

test.each(['POINT (1 2)', 'POLYGON ((0 0, 1 0, 1 1))', 'POLYGON (', 'POINT EMPTY'])(
  'an attribute called %s reads back',
  async (name) => {
    const regions = [createRegion({ id: 'a', attributes: [{ name, value: 1 }], geometry: [[[0, 0, 2, 0, 2, 1]]] })];
    const { text } = write(createConfiguration({ regions }), 'csv');
    expect((await read(text)).configuration.regions).toEqual(regions);
  },
);
