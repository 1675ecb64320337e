import { expect, test } from 'vitest';
import { readDocument } from '../../core/formats/read.ts';
import { withLinesSketched } from './sketched-lines.ts';

const line = (label) => ({
  label,
  shape_type: 'line',
  points: [
    [0, 0],
    [9, 9],
  ],
});
const point = { label: 'nail', shape_type: 'point', points: [[1, 1]] };

test.each([
  [
    [line('cable'), point],
    ['Read 1 line as a sketch, which is not saved: "cable".', 'Skipped 1 point: "nail".'],
  ],
  [[line(''), line('')], ['Read 2 lines as a sketch, which is not saved.']],
])('lines that the window shows are not called skipped (%#)', async (shapes, expected) => {
  const { warnings } = await readDocument(new TextEncoder().encode(JSON.stringify({ shapes })));
  expect(warnings.map(withLinesSketched)).toEqual(expected);
});
