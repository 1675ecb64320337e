import { beforeEach, expect, test } from 'vitest';
import { createConfiguration, createRegion } from '../../core/document/configuration.ts';
import { currentConfiguration, loadDocument, undo, useDocument } from '../store/document.ts';
import { useNotifications } from '../store/notifications.ts';
import { deleteRegions, rename, renameAttribute, setAttribute, setHidden, setLocked } from './actions.ts';
import { searchRegions } from './search.ts';

const attributes = [
  { name: 'people', value: 12 },
  { name: 'code', value: '007' },
];
const a = createRegion({ id: 'a', name: 'Αττική', geometry: [], attributes });
const b = createRegion({ id: 'b', name: 'São Tomé', geometry: [] });
const regions = () => currentConfiguration().regions;

beforeEach(() => loadDocument(createConfiguration({ regions: [a, b] })));

test.each([
  ['people', '13', 13],
  ['people', '1.10', '1.10'],
  ['people', '12345678901234567891', '12345678901234567891'],
  ['people', 'many', 'many'],
  ['code', '8', '8'],
  ['__proto__', 'true', 'true'],
])('typing into %s the text %s stores %j', (name, text, value) => {
  setAttribute([a], name, text);
  expect(regions()[0].attributes.find((attribute) => attribute.name === name).value).toBe(value);
});

test('an attribute cannot take the name of another, or of a field', () => {
  expect(() => renameAttribute([a], 'people', 'code')).toThrow('already');
  expect(() => renameAttribute([a], 'people', 'color')).toThrow('another name');
  expect(regions()[0]).toBe(a);
});

test('a change that changes nothing is no undo step', () => {
  rename(a, a.name);
  setHidden([a, b], false);
  expect(useDocument.getState().past).toEqual([]);
});

test('a late edit of a deleted region is dropped without harm', () => {
  deleteRegions([a]);
  rename(a, 'Late');
  undo();
  expect(regions()).toEqual([a, b]);
});

test('deleting spares locked regions and says so', () => {
  setLocked([b], true);
  deleteRegions(regions());
  expect(regions().map(({ id }) => id)).toEqual(['b']);
  expect(useNotifications.getState().notices.at(-1).message).toContain('São Tomé');
});

test('the search ignores case, accents and word order, and reads attributes', () => {
  expect(searchRegions(regions(), 'tome SAO')).toEqual([b]);
  expect(searchRegions(regions(), 'ΑΤΤΙΚΗ 007')).toEqual([a]);
  expect(searchRegions(regions(), 'sao 007')).toEqual([]);
});
