import { expect, test } from 'vitest';
import { colorKey, parseColor } from './color.ts';

test.each(['Red', 'red', '#f00', '#FF0000', '#ff000080', 'rgb(255, 0, 0)'])('%s is red', (color) => {
  expect(colorKey(color)).toBe('#ff0000');
});

test.each(['', 'constructor', '#ff000', 'url(x)'])('"%s" is no colour', (color) => {
  expect(parseColor(color)).toBeUndefined();
});
