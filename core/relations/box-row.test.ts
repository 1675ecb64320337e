import { expect, test } from 'vitest';
import { BoxRow } from './box-row.ts';
import { tilesOfBox } from './cardinal.ts';

// Four values give all 13 ways in which two intervals can lie.
const intervals = [0, 1, 2].flatMap((low) => [1, 2, 3].filter((high) => high > low).map((high) => [low, high]));
const boxes = intervals.flatMap(([minX, maxX]) => intervals.map(([minY, maxY]) => ({ minX, minY, maxX, maxY })));

test('a row agrees with single comparisons in all 169 configurations', () => {
  const row = new BoxRow(boxes);
  for (const primary of boxes) expect([...row.tilesOf(primary)]).toEqual(boxes.map((box) => tilesOfBox(primary, box)));
});

test('a missing reference gets no tiles, and a part of the row keeps its places', () => {
  const [first] = boxes;
  const last = boxes.at(-1);
  expect([...new BoxRow([last, null, last]).tilesOf(first, 1, 3)]).toEqual([0, 0, tilesOfBox(first, last)]);
});
