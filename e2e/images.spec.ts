import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import {
  asJpeg,
  asPng,
  painted,
  pattern,
  pngChunk,
  pngClaiming,
  sample,
  webpSample,
} from '../core/images/testing/images.ts';
import { hasShared, sharedPath } from '../core/testing/shared.ts';
import { type App, expect, test } from './fixture.ts';
import { expectColor, openPicture } from './images.ts';
import { moveTo, type Position, viewOf } from './map.ts';

const PATTERN = painted(37, 21, pattern);
const [BLACK, WHITE] = [0, 255].map((level) => [level, level, level]);

async function openFile(app: App, name: string): Promise<void> {
  await app.choose(name, () => app.page.keyboard.press('ControlOrMeta+O'));
  await expect(app.page).toHaveTitle(new RegExp(name));
}

async function zoomIn(page: Page, position: Position, scale: number): Promise<void> {
  while ((await viewOf(page)).scale < scale) {
    const before = (await viewOf(page)).scale;
    await moveTo(page, position);
    await page.mouse.wheel(0, -400);
    await expect.poll(async () => (await viewOf(page)).scale, { intervals: [20] }).toBeGreaterThan(before);
  }
}

test('every format shows its pixels upright, and georeferenced ones in their place', async ({ app }) => {
  // Each gives the position at which the middle of stored pixel (30, 5) must appear.
  const files: [name: string, bytes: Uint8Array, position: Position, slack?: number][] = [
    ['plain.png', sample('plain.png'), [30.5, 5.5]],
    ['turned-6.jpg', asJpeg(PATTERN, 6), [15.5, 30.5], 12],
    ['turned-8.webp', webpSample(8), [5.5, 6.5]],
    ['turned-3.png', asPng(PATTERN, 3), [6.5, 15.5]],
    ['tiled.tif', sample('tiled.tif'), [30.5, 5.5]],
    ['geographic.tif', sample('geographic.tif'), [35.25, 38.625]],
    ['jpeg.tif', sample('jpeg.tif'), [30.5, 5.5], 12],
    ['slanted.png', sample('plain.png'), [100 + 3 * 30 + 4 * 5, 200 + 4 * 30 - 3 * 5]],
  ];
  app.write('slanted.pgw', '3\r\n4\r\n4\r\n-3\r\n100\r\n200\r\n');
  const page = await app.start();
  await expect(page.getByRole('button', { name: /Open image/ })).toBeVisible();
  for (const [name, bytes, position, slack] of files) {
    app.write(name, bytes);
    await openFile(app, name);
    await test.step(name, () => expectColor(page, position, pattern(30, 5), slack));
  }
});

test('an image that cannot be shown says why', async ({ app }) => {
  const noise = painted(200, 200, (x, y) => [(x * y) % 251, (x * x) % 241, (y * y * x) % 239]);
  const files: [name: string, bytes: Uint8Array, cause: string][] = [
    ['huge.png', pngClaiming(30_000, 20_000), '30,000 × 20,000 pixels. The limit is 400,000,000 pixels in all'],
    ['short.png', asPng(noise).subarray(0, 9000), 'short.png: The image of 200 × 200 pixels could not be decoded'],
    ['short.jpg', asJpeg(noise).subarray(0, 9000), 'short.jpg: The image of 200 × 200 pixels could not be decoded'],
    ['short.tif', sample('geographic.tif').slice(0, -500), 'short.tif: The pixels of this TIFF are cut short.'],
    ['fax.tif', sample('fax.tif'), 'fax.tif: TIFF with CCITT fax compression cannot be read.'],
  ];
  const page = await app.start();
  await expect(page.getByRole('button', { name: /Open image/ })).toBeVisible();
  for (const [name, bytes, cause] of files) {
    app.write(name, bytes);
    await openFile(app, name);
    await expect(page.getByText(cause)).toBeVisible();
  }
});

/** One bit to a pixel: white above and black below, with one white pixel in the last corner but two. */
function scan(side: number): Buffer {
  const stride = 1 + side / 8;
  const rows = Buffer.alloc(stride * side);
  for (let y = 0; y < side / 2; y++) rows.fill(255, y * stride + 1, (y + 1) * stride);
  rows[(side - 2) * stride - 1] = 0b100;
  const start = pngClaiming(side, side);
  const header = pngChunk('IHDR', Buffer.concat([start.subarray(16, 24), Buffer.from([1, 0, 0, 0, 0])]));
  const pixels = pngChunk('IDAT', deflateSync(rows, { level: 1 }));
  return Buffer.concat([start.subarray(0, 8), header, pixels, pngChunk('IEND', Buffer.alloc(0))]);
}

test('a scan of 16,000 × 16,000 shows whole, and down to a single pixel', async ({ app }) => {
  const page = await openPicture(app, 'scan.png', scan(16_000));
  await expectColor(page, [15_000, 12_000], BLACK);
  await expectColor(page, [1000, 4000], WHITE);
  await zoomIn(page, [15_997.5, 15_997.5], 8);
  await expectColor(page, [15_997.5, 15_997.5], WHITE);
  await expectColor(page, [15_996.5, 15_997.5], BLACK);
});

test('an image wider than a canvas can be is shown to its end', async ({ app }) => {
  const long = painted(70_000, 10, (x) => (x < 69_000 ? [200, 0, 0] : [0, 0, 200]));
  const page = await openPicture(app, 'long.png', asPng(long));
  await zoomIn(page, [69_500, 5], 0.5);
  await expectColor(page, [69_500, 5], [0, 0, 200]);
});

test('a turned photograph has its colours where its LabelMe file has their regions', async ({ app }) => {
  test.skip(!hasShared, 'The shared test files are missing.');
  const page = await openPicture(app, 'rotated.jpg', readFileSync(sharedPath('files/awkward/rotated.jpg')));
  await expectColor(page, [10, 7], [255, 0, 0], 40);
  await expectColor(page, [10, 33], [0, 0, 255], 40);
});
