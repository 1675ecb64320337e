import { expect, test } from 'vitest';
import { bruteForce } from '../../../core/query/testing/brute-force.ts';
import { randomConfiguration, randomQuery } from '../../../core/query/testing/random-queries.ts';
import { seededRandom } from '../../../core/testing/random.ts';
import { sheetOf, textOf, variablesOf, withoutRow } from './rows.ts';

test('a query that the builder reads and writes again has the same rows', () => {
  const random = seededRandom(1);
  const map = randomConfiguration(random, 7);
  let shown = 0;
  for (let i = 0; i < 200; i++) {
    const text = randomQuery(random, map, 2);
    const sheet = sheetOf(text);
    // The builder lists only the variables that some row speaks of.
    if (sheet === 'nested' || sheet.head.some((name) => !variablesOf(sheet).includes(name))) continue;
    expect(bruteForce(map, textOf(sheet)), text).toEqual(bruteForce(map, text));
    shown++;
  }
  expect(shown).toBeGreaterThan(60);
});

test('removing the first of several alternatives leaves the others a group of their own', () => {
  const sheet = sheetOf('x N y, (x meet y or x in y or x equal y)');
  expect(textOf(withoutRow(sheet, 1))).toBe('{ (x, y) | x N y, (x in y or x equal y) }');
});
