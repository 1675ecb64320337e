import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readDocument } from '../../core/formats/read.ts';
import { boxOf } from '../../core/geometry/box.ts';
import { asJpeg, asPng, painted, pngClaiming, sample, webpSample } from '../../core/images/testing/images.ts';
import { hasShared, sharedPath } from '../../core/testing/shared.ts';
import { createTerminal, csvRecords } from '../testing/terminal.ts';

/** Red on the left and blue on the right, as stored. */
const FLAG = painted(96, 48, (x) => (x < 32 ? [255, 0, 0] : [0, 0, 255]));

async function detect(bytes, options = '') {
  const terminal = createTerminal();
  terminal.write('image', bytes);
  return { terminal, ...(await terminal.run(`detect image ${options}`.trim())) };
}

async function regionsIn(text) {
  const { configuration } = await readDocument(Buffer.from(text), { file: 'out' });
  return configuration.regions.map(({ color, geometry }) => [color, Object.values(boxOf(geometry))]);
}

test('writes GeoJSON in pixels, with the colours', async () => {
  const { status, out, err } = await detect(asPng(FLAG));
  expect([status, err]).toEqual([0, '']);
  expect(await regionsIn(out)).toEqual([
    ['#ff0000', [0, 0, 32, 48]],
    ['#0000ff', [32, 0, 96, 48]],
  ]);
});

test.each(['found.xml', 'found.geojson'])('honours EXIF rotation, and in %s north is up', async (file) => {
  const { terminal } = await detect(asJpeg(FLAG, 6), `-o ${file}`);
  const boxes = (await regionsIn(readFileSync(terminal.path(file)))).map(([, box]) => box);
  expect(boxes).toEqual([
    [0, 0, 48, 32],
    [0, 32, 48, 96],
  ]);
  const [red] = csvRecords((await terminal.run(`relations ${file} --topology`)).out);
  expect(red).toMatchObject({ relation: 'N', topology: 'meet' });
});

test.each([
  ['lossy WebP', sample('lossy.webp'), [0, 0, 37, 21]],
  ['turned WebP', webpSample(8), [0, 0, 21, 37]],
  ['GeoTIFF', sample('point.tif'), [0, 0, 37, 21]],
])('reads a %s', async (_, bytes, box) => {
  const { out } = await detect(bytes, '--tolerance 255');
  expect(await regionsIn(out)).toEqual([[expect.stringMatching(/^#7.7.6./), box]]);
});

test('says so when it finds nothing', async () => {
  const { status, out, err } = await detect(asPng(FLAG), '--min-area 5000');
  expect([status, JSON.parse(out).features]).toEqual([0, []]);
  expect(err).toContain('No area of flat colour was found.');
});

test.each([
  ['too large', pngClaiming(40_000, 40_000), '40,000 × 40,000 pixels. The limit is 400,000,000'],
  ['cut short', sample('lossy.webp').slice(0, 100), 'could not be decoded'],
  ['no image', 'GIF89a', 'This is not a PNG, JPEG, WebP or TIFF image.'],
])('refuses a file that is %s, in one line', async (_, bytes, cause) => {
  const { status, out, err } = await detect(bytes);
  expect([status, out, err.trim().split('\n')]).toEqual([1, '', [expect.stringContaining(cause)]]);
});

test.skipIf(!hasShared)('traces an image 70,000 pixels wide', async () => {
  const { out } = await detect(readFileSync(sharedPath('files/awkward/long.png')));
  expect(Math.max(...(await regionsIn(out)).map(([, box]) => box[2]))).toBe(70_000);
});
