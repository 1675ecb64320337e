import { expect, test } from 'vitest';
import { formatForFile } from './table.ts';

test.each([
  ['a.xml', 'xml'],
  ['a.cardirect', 'xml'],
  ['C:\\maps\\A.GeoJSON', 'geojson'],
  ['a.json', 'geojson'],
  ['a.csv', 'csv'],
  ['a.tsv', undefined],
  ['a.kml', undefined],
  ['a.xml/b', undefined],
])('%s is written as %s', (file, format) => {
  expect(formatForFile(file)).toBe(format);
});
