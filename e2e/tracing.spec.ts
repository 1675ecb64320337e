import type { Page } from '@playwright/test';
import { boxOf } from '../core/geometry/box.ts';
import { asJpeg, asPng, painted } from '../core/images/testing/images.ts';
import { drawMap, randomLayout, STYLES } from '../core/tracing/testing/maps.ts';
import { score } from '../core/tracing/testing/score.ts';
import { type App, expect, test } from './fixture.ts';
import { expectColor, openPicture } from './images.ts';
import {
  areaOf,
  clickAt,
  colorAt,
  doubleClickAt,
  holdAndMove,
  moveTo,
  openMap,
  savedRegions,
  topologyOf,
} from './map.ts';
import { regionRows } from './window.ts';

const [RED, PINK, GREEN, WHITE, BLACK] = [
  [220, 60, 60],
  [240, 100, 100],
  [90, 170, 90],
  [255, 255, 255],
  [0, 0, 0],
];

/** A red field with a pond, a pink verge on its left, and a green field beyond a black line. */
const FIELDS = painted(400, 240, (x, y) => {
  if (x < 20 || x >= 380 || y < 60 || y >= 220 || (x >= 100 && x < 140 && y >= 100 && y < 140)) return WHITE;
  return x < 60 ? PINK : x < 198 ? RED : x < 202 ? BLACK : GREEN;
});

const boxesOf = async (app: App) => (await savedRegions(app)).map(({ geometry }) => Object.values(boxOf(geometry)));

async function openFields(app: App): Promise<Page> {
  const page = await openPicture(app, 'fields.png', asPng(FIELDS));
  await expectColor(page, [80, 180], RED);
  return page;
}

test.describe('the magic wand', () => {
  test('previews an area, then makes it a region with its hole and colour, in one undo step', async ({ app }) => {
    const page = await openFields(app);
    await page.keyboard.press('w');
    await moveTo(page, [170, 200]);
    await expect.poll(() => colorAt(page, [80, 180])).not.toEqual(RED);
    expect([await colorAt(page, [120, 120]), await colorAt(page, [300, 180])]).toEqual([WHITE, GREEN]);
    await expect(regionRows(page)).toHaveCount(0);

    await doubleClickAt(page, [170, 200]);
    await clickAt(page, [300, 180]);
    await expect(page.getByRole('textbox', { name: 'Colour' })).toHaveValue('#5aaa5a');
    await page.keyboard.press('ControlOrMeta+Z');
    const [field, ...others] = await savedRegions(app);
    expect(others).toEqual([]);
    expect([field.color, areaOf(field), field.geometry[0].length]).toEqual(['#dc3c3c', 138 * 160 - 40 * 40, 2]);
  });

  test('takes in more when dragged, and Escape takes that back', async ({ app }) => {
    const page = await openFields(app);
    await page.keyboard.press('w');
    const tolerance = page.getByRole('slider', { name: 'Tolerance' });
    await holdAndMove(page, [150, 200], [200, 200]);
    await expect.poll(() => colorAt(page, [40, 180])).not.toEqual(PINK);
    await page.keyboard.press('Escape');
    await page.mouse.up();
    await expect(tolerance).toHaveValue('18');

    await tolerance.fill('45');
    await clickAt(page, [150, 200]);
    await expect(regionRows(page)).toHaveCount(1);
    expect(await boxesOf(app)).toEqual([[20, 60, 198, 220]]);
  });

  test('reaches over a border line to meet a neighbour when overlap is avoided', async ({ app }) => {
    const page = await openFields(app);
    await page.keyboard.press('w');
    await page.getByRole('checkbox', { name: 'Avoid overlap' }).check();
    await clickAt(page, [170, 200], [300, 180]);
    await expect(regionRows(page)).toHaveCount(2);
    const [red, green] = await savedRegions(app);
    expect([topologyOf(red, green), boxOf(green.geometry).minX]).toEqual(['meet', 198]);
  });

  test('works in the coordinates of a world file, and past the tiles around the pointer', async ({ app }) => {
    app.write('strip.pgw', '2\n0\n0\n-2\n1001\n8999\n');
    const strip = painted(9728, 1024, (x) => (x < 8192 ? RED : GREEN));
    const page = await openPicture(app, 'strip.png', asPng(strip), { yAxis: 'up' });
    await expectColor(page, [9000, 8000], RED);
    await page.keyboard.press('w');
    await clickAt(page, [9000, 8000]);
    await expect(regionRows(page)).toHaveCount(1);
    expect(await boxesOf(app)).toEqual([[1000, 9000 - 2048, 1000 + 16_384, 9000]]);
  });

  test('says that it needs an image', async ({ app }) => {
    const page = await openMap(app);
    await page.keyboard.press('w');
    await clickAt(page, [500, 300]);
    await expect(page.getByText('The wand needs an image to trace.')).toBeVisible();
  });
});

test.describe('Detect regions', () => {
  test('turns a JPEG map into regions that meet, in one undo step', async ({ app }) => {
    const map = drawMap(randomLayout(5, 4, 3), STYLES['an atlas'], 5);
    const page = await openPicture(app, 'atlas.jpg', asJpeg(map.pixels));
    await expectColor(page, [10, 60], map.colors[0], 6);
    await app.menu('Tools', 'Detect regions…');
    await page.getByRole('button', { name: `Add ${map.polygons.length} regions` }).click();
    const { ious, meeting } = score(map, await savedRegions(app));
    expect(Math.min(...ious)).toBeGreaterThanOrEqual(0.95);
    expect(meeting).toBe(1);
    await page.keyboard.press('ControlOrMeta+Z');
    expect(await savedRegions(app)).toEqual([]);
  });

  test('previews first: settings search again, areas can be left out, and Escape adds nothing', async ({ app }) => {
    const page = await openFields(app);
    const add = (count: number) => page.getByRole('button', { name: `Add ${count} regions` });
    await page.keyboard.press('Shift+W');
    await expect(add(5)).toBeEnabled();
    await page.keyboard.press('Escape');
    await expect(regionRows(page)).toHaveCount(0);

    await page.keyboard.press('Shift+W');
    await page.getByRole('checkbox', { name: 'One region for each colour' }).check();
    await expect(add(4)).toBeEnabled();
    await page.getByRole('checkbox', { name: '#ffffff' }).uncheck();
    const preview = page.getByRole('img', { name: 'Preview of the regions found' });
    const { width, height } = (await preview.boundingBox())!;
    await preview.click({ position: { x: width * 0.75, y: height * 0.55 } });
    await add(2).click();
    expect((await savedRegions(app)).map(({ color }) => color)).toEqual(['#f06464', '#dc3c3c']);
  });
});
