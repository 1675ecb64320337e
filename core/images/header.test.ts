import { expect, test } from 'vitest';
import { InputError } from '../errors.ts';
import { seededRandom } from '../testing/random.ts';
import { caseCount } from '../testing/regions.ts';
import { eraseExif, readImageHeader } from './header.ts';
import { checkImageSize } from './pixels.ts';
import { asJpeg, asPng, damaged, painted, pattern, sample, SAMPLES, webpSample } from './testing/images.ts';

const FORMATS = { png: 'png', jpg: 'jpeg', webp: 'webp', tif: 'tiff' };
const pixels = painted(37, 21, pattern);
const TURNED = { png: (turn) => asPng(pixels, turn), jpeg: (turn) => asJpeg(pixels, turn), webp: webpSample };

test.each(SAMPLES.filter((name) => name !== 'lzw-noise.tif'))('reads the size of %s, whatever its name', (name) => {
  const format = FORMATS[name.split('.')[1]];
  expect(readImageHeader(sample(name), 'a.gif')).toMatchObject({ format, width: 37, height: 21, orientation: 1 });
});

test.each(Object.keys(TURNED))('gives the upright size of a turned %s, until its EXIF is erased', (format) => {
  expect(readImageHeader(TURNED[format](3), 'a')).toEqual({ format, width: 37, height: 21, orientation: 3 });
  const bytes = TURNED[format](6);
  expect(readImageHeader(bytes, 'a')).toEqual({ format, width: 21, height: 37, orientation: 6 });
  eraseExif(bytes, format);
  expect(readImageHeader(bytes, 'a')).toEqual({ format, width: 37, height: 21, orientation: 1 });
});

test('ignores an orientation that does not exist', () => {
  expect(readImageHeader(asJpeg(pixels, 9), 'a').orientation).toBe(1);
});

test('names the file and the cause', () => {
  const read = (bytes) => () => readImageHeader(bytes, 'map.png');
  expect(read(Buffer.from('GIF89a'))).toThrow('map.png: This is not a PNG, JPEG, WebP or TIFF image.');
  expect(read(new Uint8Array())).toThrow('map.png: This is not a PNG');
  expect(read(sample('plain.png').slice(0, 18))).toThrow('map.png: The header of this PNG image is damaged');
});

test('a size past the limit is refused with the size and the limit', () => {
  const check = (width, height) => () => checkImageSize({ width, height }, 'scan.png');
  expect(check(20_000, 20_000)).not.toThrow();
  expect(check(20_001, 20_000)).toThrow(
    'scan.png: The image is 20,001 × 20,000 pixels. The limit is 400,000,000 pixels in all and 500,000 on a side.',
  );
  expect(check(500_001, 1)).toThrow('500,001 × 1 pixels');
});

test('every damaged file gives a header or an InputError', () => {
  const random = seededRandom(5);
  let refused = 0;
  for (const bytes of [...SAMPLES.map(sample), ...Object.values(TURNED).map((make) => new Uint8Array(make(8)))]) {
    for (let i = 0; i < caseCount(300); i++) {
      let header;
      try {
        header = readImageHeader(damaged(random, bytes), 'a');
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refused++;
        continue;
      }
      const { width, height, georeference } = header;
      if (![width, height].every((side) => Number.isInteger(side) && side > 0)) expect.fail(`${width} × ${height}`);
      if (georeference?.transform.some((value) => !Number.isFinite(value))) expect.fail(`${georeference.transform}`);
    }
  }
  expect(refused).toBeGreaterThan(0);
});
