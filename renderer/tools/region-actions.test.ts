import { beforeEach, expect, test } from 'vitest';
import { createConfiguration, createRegion } from '../../core/document/configuration.ts';
import { currentConfiguration, loadDocument } from '../store/document.ts';
import { useNotifications } from '../store/notifications.ts';
import { select } from '../store/selection.ts';
import { splitAlongLine } from './region-actions.ts';

const square = (id, x) => createRegion({ id, name: id, geometry: [[[x, 0, x + 10, 0, x + 10, 10, x, 10]]] });
const splitUpTo = (x) =>
  splitAlongLine([
    { x: -5, y: 5 },
    { x, y: 5 },
  ]);
const names = () => currentConfiguration().regions.map(({ name }) => name);

beforeEach(() => {
  loadDocument(createConfiguration({ regions: [square('West', 0), square('East', 20)] }));
  select(['East']);
});

test('a split spares the neighbours of a selected region', () => {
  splitUpTo(35);
  expect(names()).toEqual(['West', 'East', 'East 2']);
});

test('a selected region far from the line does not keep it from splitting others', () => {
  splitUpTo(15);
  expect(names()).toEqual(['West', 'East', 'West 2']);
});

test('a line that ends inside the selected region splits nothing, and the user hears why', () => {
  expect(splitUpTo(25)).toBe(false);
  expect(useNotifications.getState().notices[0].message).toContain('Only selected regions are split');
});
