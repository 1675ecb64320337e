import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readDocument } from '../formats/read.ts';
import { hasShared, sharedPath } from '../testing/shared.ts';
import { QueryEngine } from './engine.ts';
import { readStoredQuery, writeStoredQuery } from './stored-query.ts';
import { rowsOf } from './testing/rows.ts';
import { town } from './testing/town.ts';

const read = (text, file = 'some/where/mine.xml') => readStoredQuery(Buffer.from(text), file);
const structured = (variables, relations = '') =>
  `<Image>\n<Variables>${variables}</Variables>\n<Relations>${relations}</Relations></Image>`;

test.each([
  ['version-1.xml', { name: 'Red & above', text: '{ (a, b) | color(a) = Red, a {N, N:NE} b }' }],
  ['version-1-text.xml', { name: 'Near', text: '{ x | distance(x, "A & B") < 5 }' }],
])('the frozen sample %s is read, and written again alike', (file, query) => {
  const sample = readFileSync(new URL(`samples/${file}`, import.meta.url), 'utf8').replaceAll('\r\n', '\n');
  expect(read(sample)).toEqual(query);
  expect(writeStoredQuery(query, 'image1')).toBe(sample);
});

test('the form that the paper prints is read, though it is not well-formed', () => {
  const printed = `<?query version=”1.0”?>\n<Image>\n<Variables><name=”out” color=”#f00”/><name=”in”/></Variables>
    <Relations><primary=”out” reference=”in”\nrelations=”N : NE : E : SE : S : SW : W : NW”/></Relations></Image>`;
  expect(rowsOf(new QueryEngine(town).run(read(printed).text))).toEqual(['Park Pond']);
  expect(() => read(printed.replace('NW', 'WN'))).toThrow(/line 4.*no relation/);
});

test.skipIf(!hasShared)("the paper's own query finds the ring around the core", async () => {
  const [query, map] = ['paper-query.xml', 'ring-of-two-polygons.xml'].map((name) =>
    readFileSync(sharedPath(`files/awkward/${name}`)),
  );
  const { configuration } = await readDocument(map, { file: 'map.xml' });
  expect(rowsOf(new QueryEngine(configuration).run(readStoredQuery(query, 'query.xml').text))).toEqual(['Ring Core']);
});

test('regions, attributes and named relations can stand in the structured form', () => {
  const xml = structured(
    '<variable name="a" code="007"/><Variable name="b" Region="Old Mill"/>',
    '<Relation primary="a" reference="Pond" relations="meet overlap"/>',
  );
  expect(read(xml)).toEqual({
    name: 'mine',
    text: '{ (a, b) | code(a) = 007, b = "Old Mill", a {meet, overlap} Pond }',
  });
});

test.each([
  '{ a | a N b }',
  'a N b or a S b',
  'a N Park',
  'color(a) = red, color(a) = blue',
  'color(a) = "", a N b',
  '"color"(a) = red',
  'name(x) = "<name=\\"]]>\\"",\n\tx meet',
])('%j does not fit the structured form, and comes back as typed', (text) => {
  expect(read(writeStoredQuery({ name: '<“n”>', text }, 'image1'))).toEqual({ name: '<“n”>', text });
});

test('a file whose query is past the limit is refused as it is read', () => {
  const text = 'x N y,'.repeat(20_000);
  for (const content of [text, `<Query>${text}</Query>`])
    expect(() => read(content)).toThrow(/mine.xml.*limit is 100,000/);
});

test('a text file is the query itself, in any Unicode encoding', () => {
  const bytes = Buffer.from('\ufeffx meet Évia\r\n', 'utf16le');
  expect(readStoredQuery(bytes, 'C:\\maps\\island.txt')).toEqual({ name: 'island', text: 'x meet Évia' });
  expect(() => read(Buffer.from('x meet\nÉvia', 'latin1'))).toThrow(/line 2.*Save the query file as UTF-8/);
});

test.each([
  ['<Image version="2"><Query>x N y</Query></Image>', 'newer version'],
  ['<Image/>', 'no query here'],
  [' \n', 'mine.xml: There is no query in this file'],
  [structured('<Variable name="a"/>', '<Relation primary="a" reference="a" relations="N" not="1"/>'), 'has "not"'],
  ['<Image><Query name="A">x N y</Query><Query name="B">x S y</Query></Image>', 'holds 2: "A", "B"'],
  [structured('<Variable name="a | a"/>'), 'cannot be the name of a variable'],
  [
    structured('<Variable name="a"/>', '<Relation primary="a" relations="N"/>'),
    'line 3, column 12: <Relation> has no reference',
  ],
  [structured('<Variable name="a"/>', '<Relaton/>'), 'found <Relaton>'],
  ['<Image><Variables><Variable name="a"/></Variables><Relation/></Image>', 'found <Relation> as well'],
  ['<Image><Variables>', 'mine.xml'],
])('%j is refused', (xml, reason) => {
  expect(() => read(xml)).toThrow(reason);
});
