import { beforeEach, expect, test } from 'vitest';
import { createConfiguration, createRegion } from '../../core/document/configuration.ts';
import { rename } from '../regions/actions.ts';
import { currentConfiguration, loadDocument, redo, undo } from '../store/document.ts';
import { setQueryText, useQuery } from './store.ts';

const [attica, crete] = ['Attica', 'Crete'].map((name, i) => createRegion({ id: `r${i + 1}`, name, geometry: [] }));
const TEXTS = [
  '{ land | land meet  "Attica", area(land) > area(Attica) or percent(land, N, Attica) > 5, land != Crete }',
  'x N "r1", name(x) = Attica',
  'x meet Attica and',
];
const texts = () => currentConfiguration().queries.map(({ text }) => text);

beforeEach(() =>
  loadDocument(createConfiguration({ regions: [attica, crete], queries: TEXTS.map((text) => ({ name: '', text })) })),
);

test.each([
  ['Athens', 'Athens'],
  ['Old "town"', '"Old \\"town\\""'],
  ['A', '"A"'],
  ['land', '"land"'],
  ['', '"r1"'],
])('renaming a region to %j rewrites the stored queries, in one undo step', (name, written) => {
  rename(attica, name);
  expect(texts()).toEqual([TEXTS[0].replace(/"?Attica"?/g, written), TEXTS[1], TEXTS[2]]);
  undo();
  expect(texts()).toEqual(TEXTS);
  expect(currentConfiguration().regions[0].name).toBe('Attica');
});

test('a name that comes to be shared gives way to ids', () => {
  rename(crete, 'Attica');
  expect(texts()[0]).toBe(TEXTS[0].replace(/"?Attica"?/g, '"r1"').replace('Crete', '"r2"'));
});

test('the text in the editor follows, through undo and redo too', () => {
  for (const [typed, renamed] of [
    [TEXTS[0], TEXTS[0].replace(/"?Attica"?/g, 'Athens')],
    ['x  S Attica', 'x  S Athens'],
  ]) {
    setQueryText(typed);
    rename(attica, 'Athens');
    expect(useQuery.getState().text).toBe(renamed);
    undo();
    expect(useQuery.getState().text).toBe(typed);
    redo();
    expect(useQuery.getState().text).toBe(renamed);
    undo();
  }
});
