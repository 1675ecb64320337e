import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from '../limits.ts';
import { wrongRelations } from './stored-relations.ts';
import { read } from './testing/documents.ts';

const page = readFileSync(new URL('../../docs/formats.md', import.meta.url), 'utf8');

test('the XML example opens, and its stored relation is right', async () => {
  const { configuration, warnings, storedRelations } = await read(/```xml([^`]*)/.exec(page)[1], {
    storedRelations: true,
  });
  expect([configuration.regions.length, storedRelations.length, warnings]).toEqual([2, 1, []]);
  expect(wrongRelations(configuration, storedRelations)).toEqual([]);
});

test('the page states every limit', () => {
  const stated = page.slice(page.indexOf('## Limits')).match(/\d[\d,]*\d/g);
  expect(stated).toEqual(expect.arrayContaining(Object.values(LIMITS).map((limit) => limit.toLocaleString('en-US'))));
});
