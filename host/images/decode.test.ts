import { expect, test } from 'vitest';
import { InputError } from '../../core/errors.ts';
import { readImageHeader } from '../../core/images/header.ts';
import {
  asJpeg,
  damaged,
  largestDifference,
  painted,
  pattern,
  pngClaiming,
  sample,
  SAMPLES,
} from '../../core/images/testing/images.ts';
import { seededRandom } from '../../core/testing/random.ts';
import { caseCount } from '../../core/testing/regions.ts';
import { decodeImage } from './decode.ts';

const PATTERN = painted(37, 21, pattern);
const decode = async (bytes) => decodeImage(bytes, readImageHeader(bytes, 'map'), 'map');

test.each([
  ['PNG', sample('plain.png'), 0],
  ['PNG with bytes after its end', Buffer.concat([sample('plain.png'), Buffer.from('\r\n')]), 0],
  ['progressive JPEG', sample('progressive.jpg'), 14],
  ['turned JPEG', asJpeg(PATTERN, 6), 6],
  ['TIFF', sample('tiled.tif'), 0],
])('a %s gives its pixels as stored', async (_, bytes, slack) => {
  expect(largestDifference(await decode(bytes), PATTERN)).toBeLessThanOrEqual(slack);
});

test('a size past the limit is refused before decoding', async () => {
  await expect(decode(pngClaiming(30_000, 30_000))).rejects.toThrow('map: The image is 30,000 × 30,000 pixels.');
});

test.each([
  ['PNG', sample('plain.png').slice(0, -30)],
  ['PNG with too few rows', pngClaiming(50, 50)],
  ['JPEG', asJpeg(PATTERN).subarray(0, -60)],
  ['TIFF', sample('tiled.tif').slice(0, -20)],
])('a %s that is cut short is refused', async (_, bytes) => {
  await expect(decode(bytes)).rejects.toThrow(/^map: .*(damaged|cut short)/);
});

// WebP's decoder loads only from the build, so the tests of the command line cover it.
test.each(SAMPLES.filter((name) => !name.endsWith('.webp')))(
  'every damaged %s gives pixels of the size in its header, or an InputError',
  async (name) => {
    const random = seededRandom(name.length);
    let refused = 0;
    for (let i = 0; i < caseCount(100); i++) {
      const bytes = damaged(random, sample(name));
      try {
        const { width, height } = readImageHeader(bytes, name);
        // A header that now claims millions of pixels is within its rights, and only slow.
        if (width * height > 200_000) continue;
        expect((await decode(bytes)).data.length).toBe(4 * width * height);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refused++;
      }
    }
    expect(refused).toBeGreaterThan(0);
  },
);
