import { expect, test } from 'vitest';
import { createConfiguration, createRegion, findRegion, unusedIds } from './configuration.ts';
import { appendRegions, applyEdit, reshape } from './edits.ts';

const region = (id, name = '') => createRegion({ id, name, locked: false, geometry: [[[0, 0, 4, 0, 4, 4, 0, 4]]] });
const start = createConfiguration({ regions: [region('a', 'Twin'), region('b', 'Twin'), region('r4', 'Solo')] });

test('the inverse of an edit, sent as JSON, restores the configuration', () => {
  const { configuration, inverse } = applyEdit(start, [
    { kind: 'update', id: 'b', fields: { name: 'Bee', locked: true } },
    { kind: 'remove', ids: ['r4', 'a'] },
    { kind: 'insert', regions: [{ index: 0, region: region('c') }] },
    ...reshape(start.regions[1], [[[0, 0, 4, 0, 5, 2, 4, 4, 0, 4]]]),
    { kind: 'settings', settings: { yAxis: 'up' } },
  ]);
  expect(configuration.regions.map((r) => r.id)).toEqual(['c', 'b']);
  expect(configuration.regions[1]).toMatchObject({ name: 'Bee', geometry: [[[0, 0, 4, 0, 5, 2, 4, 4, 0, 4]]] });
  expect(applyEdit(configuration, JSON.parse(JSON.stringify(inverse))).configuration).toEqual(start);
});

test('moving one vertex records that vertex alone', () => {
  expect(reshape(start.regions[0], [[[0, 0, 7, 1, 4, 4, 0, 4]]])).toEqual([
    { kind: 'splice', id: 'a', polygon: 0, ring: 0, start: 2, count: 2, coordinates: [7, 1] },
  ]);
});

test('an edit that does not fit is refused whole', () => {
  const rename = { kind: 'update', id: 'a', fields: { name: 'New' } };
  expect(() => applyEdit(start, [rename, { kind: 'remove', ids: ['x'] }])).toThrow('no region with the id "x"');
  expect(() => applyEdit(start, [appendRegions(start, [region('a')])])).toThrow('same id');
  expect(start.regions[0].name).toBe('Twin');
});

test('regions are found by id or by a unique name, and new ids are free', () => {
  expect(findRegion(start, 'Solo').id).toBe('r4');
  expect(() => findRegion(start, 'Twin')).toThrow('Use an id: a, b');
  expect(unusedIds(start, 2)).toEqual(['r5', 'r6']);
});
