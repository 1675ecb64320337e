import { expect, test } from 'vitest';
import { DIRECTIONS } from './directions.ts';
import { parseCardinal } from './tiles.ts';
import { describeCardinal, describeDirection, formatShare } from './wording.ts';

test('rounding never shows a sliver as nothing, or nearly all as all', () => {
  expect([1e-9, 0.6, 99.7].map((share) => formatShare(share, false))).toEqual(['<1%', '1%', '>99%']);
  expect([0.01, 99.99].map((share) => formatShare(share, false, 1))).toEqual(['<0.1%', '>99.9%']);
  expect(formatShare(99.9999999, true)).toBe('100%');
});

test.each([
  ['N', [0, 100, 0, 0, 0, 0, 0, 0, 0], 'is entirely north of'],
  ['B:N:E', [0, 31, 0, 0, 19, 50, 0, 0, 0], 'is 50% east, 31% north and 19% within the box of'],
  ['S:SW:W:NW:N:NE:E:SE', [9, 9, 9, 9, 0, 9, 9, 9, 37], 'lies on all sides of'],
])('%s in words', (relation, shares, words) => {
  expect(describeCardinal(shares, parseCardinal(relation))).toBe(words);
});

test('every direction has words of its own', () => {
  expect(new Set(DIRECTIONS.map((direction) => describeDirection(direction))).size).toBe(32);
  expect(describeDirection('weak_south_west', 'Attica')).toBe('lies south-west of Attica, but partly alongside it');
});
