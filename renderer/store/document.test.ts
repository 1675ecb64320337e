import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createConfiguration, createRegion } from '../../core/document/configuration.ts';
import { appendRegions, applyEdit } from '../../core/document/edits.ts';
import { commit, currentConfiguration, loadDocument, onEdit, redo, undo, useDocument } from './document.ts';
import { setPreview, usePreview } from './preview.ts';
import { select, setRole, useSelection } from './selection.ts';
import { useView } from './view.ts';

const region = (id) => createRegion({ id, geometry: [[[0, 0, 1, 0, 1, 1]]] });
const add = (id) => commit([appendRegions(currentConfiguration(), [region(id)])], 'Add');
const paint = (color, options) => commit([{ kind: 'update', id: 'a', fields: { color } }], 'Paint', options);
const color = () => currentConfiguration().regions[0].color;

beforeEach(() => loadDocument(createConfiguration({ regions: [region('a')] })));
afterEach(() => vi.useRealTimers());

test('a new edit after an undo drops what could be redone', () => {
  paint('red');
  paint('blue');
  undo();
  expect(color()).toBe('red');
  redo();
  expect(color()).toBe('blue');
  undo();
  paint('green');
  redo();
  expect(color()).toBe('green');
});

test('an edit that fails changes nothing and is heard by nobody', () => {
  const heard = vi.fn();
  const stop = onEdit(heard);
  const before = useDocument.getState();
  expect(() => commit([{ kind: 'remove', ids: ['missing'] }], 'Delete')).toThrow('missing');
  stop();
  expect(useDocument.getState()).toBe(before);
  expect(heard).not.toHaveBeenCalled();
});

test('quick commits with one key are one step, until a pause or an undo', () => {
  vi.useFakeTimers();
  paint('red', { merge: 'paint' });
  paint('blue', { merge: 'paint' });
  vi.advanceTimersByTime(2000);
  paint('green', { merge: 'paint' });
  undo();
  expect(color()).toBe('blue');
  paint('black', { merge: 'paint' });
  undo();
  expect(color()).toBe('blue');
  undo();
  expect(color()).toBe('');
});

test('a listener that applies every edit keeps an equal copy', () => {
  let copy = currentConfiguration();
  const stop = onEdit((edit) => (copy = applyEdit(copy, JSON.parse(JSON.stringify(edit))).configuration));
  for (const step of [
    () => add('b'),
    () => paint('red', { merge: 'k' }),
    () => paint('blue', { merge: 'k' }),
    undo,
    undo,
    redo,
    redo,
  ]) {
    step();
    expect(copy).toEqual(currentConfiguration());
  }
  stop();
});

test('an edit ends the preview', () => {
  setPreview(new Map([['a', []]]));
  paint('red');
  expect(usePreview.getState().geometries.size).toBe(0);
});

test('the second region makes a pair, which outlives the selection, and goes and comes back with its regions', () => {
  add('b');
  add('c');
  expect(useSelection.getState()).toMatchObject({ primary: 'a', reference: 'b' });
  select(['c', 'a']);
  select(['c']);
  expect(useSelection.getState()).toMatchObject({ primary: 'c', reference: 'a' });
  undo();
  expect(useSelection.getState()).toMatchObject({ primary: undefined, reference: 'a', selected: new Set() });
  redo();
  expect(useSelection.getState()).toMatchObject({ primary: 'c', reference: 'a' });
  undo();
  add('c');
  expect(useSelection.getState().primary).toBeUndefined();
});

test('a region never has both roles', () => {
  add('b');
  setRole('primary', 'b');
  expect(useSelection.getState()).toMatchObject({ primary: 'b', reference: 'a' });
});

test('the tint by direction outlasts an edit, and not its document', () => {
  useView.setState({ directionTint: true });
  add('z');
  expect(useView.getState().directionTint).toBe(true);
  loadDocument(createConfiguration());
  expect(useView.getState().directionTint).toBe(false);
});
