import { expect, test } from 'vitest';
import { readImageHeader } from './header.ts';
import { largestDifference, painted, pattern, sample } from './testing/images.ts';
import { openTiff } from './tiff.ts';

const grey = (value, alpha = 255) => [value, value, value, alpha];

test.each([
  ['geographic.tif', pattern, 0],
  ['point.tif', pattern, 0],
  ['tiled.tif', pattern, 0],
  ['planar-packbits.tif', pattern, 0],
  ['bigtiff-16-bit.tif', pattern, 0],
  ['jpeg.tif', pattern, 14],
  ['palette.tif', (x) => [7 * x, 255 - 7 * x, 40], 0],
  ['grey-alpha.tif', (x, y) => grey(7 * x, 12 * y), 0],
  ['1-bit.tif', (x) => grey(7 * x > 120 ? 0 : 255), 0],
  // The first column has no data, and the others are stretched from black to white.
  ['heights.tif', (x) => (x === 0 ? grey(0, 0) : grey(((x - 1) * 255) / 35)), 1],
  ['lzw-noise.tif', (x, y, i = 96 * y + x) => grey(i % 1000 < 100 ? 0 : Math.floor(i ** 3 / 7919) % 251), 0],
])('%s has the right pixels', async (name, colorAt, slack) => {
  const { width, height } = readImageHeader(sample(name), name);
  const read = await openTiff(sample(name));
  expect(largestDifference(await read(0, height), painted(width, height, colorAt))).toBeLessThanOrEqual(slack);
});

test.each(['point.tif', 'tiled.tif'])('a band of rows may begin and end inside a block of %s', async (name) => {
  const read = await openTiff(sample(name));
  const expected = painted(37, 13, (x, y) => pattern(x, y + 5));
  expect(largestDifference(await read(5, 13), expected)).toBe(0);
});

test('names a compression that it cannot read', async () => {
  await expect(openTiff(sample('fax.tif'))).rejects.toThrow('TIFF with CCITT fax compression cannot be read.');
});

test.each(['geographic.tif', 'lzw-noise.tif', 'planar-packbits.tif'])('%s is refused when cut short', async (name) => {
  const read = await openTiff(sample(name).slice(0, -200));
  await expect(read(0, readImageHeader(sample(name), name).height)).rejects.toThrow('cut short');
});
