/** Works the built app in Chromium, and takes the pictures of docs/guide.md, the README and the start screen. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, expect, type Locator, type Page } from '@playwright/test';
import { installation } from '../cli/installation.ts';
import { launchServed, type Running } from '../e2e/launchers.ts';
import { clickAt, mapOf, moveTo, type Position } from '../e2e/map.ts';
import { BOW_TIE, button, choosePair, corners, documentXml, regionRow, regionXml } from '../e2e/window.ts';
import { CHROMIUM_SWITCHES, ensureChromium } from './chromium.ts';

type Clip = { x: number; y: number; width: number; height: number };

const browser = await chromium.launch({ executablePath: ensureChromium(), args: CHROMIUM_SWITCHES });
const folder = mkdtempSync(join(tmpdir(), 'cardirect-'));
const example = (name: string) => join(installation.examples, `${name}.xml`);

async function scene(file: string, colorScheme: 'light' | 'dark', work: (app: Running) => Promise<void>) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, colorScheme });
  const home = mkdtempSync(join(folder, 'home-'));
  const app = await launchServed(context, { folder, home, parameters: [file], watch() {} });
  try {
    await mapOf(app.page).waitFor();
    await settled(app.page);
    await work(app);
  } finally {
    await app.kill();
  }
}

/** The map sharpens, and its labels come back, a moment after the last change. */
async function settled(page: Page) {
  await expect(page.getByRole('progressbar')).toHaveCount(0, { timeout: 60_000 });
  await page.waitForTimeout(1500);
}

async function shoot(page: Page, file: string, clip?: Clip) {
  await settled(page);
  const quality = file.endsWith('.webp') ? 80 : undefined;
  await page.screenshot({ path: join(installation.root, file), clip, quality });
}

const boxOf = async (part: Locator) => (await part.boundingBox())!;
/** Takes the hover and the focus ring out of the picture. */
const pointAway = (page: Page) => page.mouse.click(480, 18);

/** Zooms with the wheel, and drags `position` to the middle of the map. */
async function closeIn(page: Page, position: Position, wheel: number) {
  await moveTo(page, position);
  await page.mouse.wheel(0, -wheel);
  await settled(page);
  const { x, y, width, height } = await boxOf(mapOf(page));
  await page.mouse.down({ button: 'middle' });
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 4 });
  await page.mouse.up({ button: 'middle' });
}

async function thumbnail({ page, menu }: Running, name: string) {
  await menu('View', 'Show names');
  await pointAway(page);
  const { x, y, width, height } = await boxOf(mapOf(page));
  const clip = { x: x + width / 2 - 250, y: y + height / 2 - 125, width: 500, height: 250 };
  await shoot(page, `renderer/app/thumbnails/${name}.webp`, clip);
  await menu('View', 'Show names');
}

try {
  await scene(example('peloponnesian-war'), 'light', async (app) => {
    const { page } = app;
    await thumbnail(app, 'peloponnesian-war');
    await choosePair(page, 'Peloponnesos', 'Attica');
    await page.keyboard.press('Escape');
    await closeIn(page, [1620, 790], 500);
    await pointAway(page);
    await shoot(page, 'docs/images/overview.png');

    await button(page, 'Clear the pair').click();
    await button(page, 'Polygon').click();
    await clickAt(page, [1492, 706], [1441, 629], [1456, 541], [1566, 526], [1559, 607]);
    await moveTo(page, [1607, 669]);
    await shoot(page, 'docs/images/drawing.webp', await boxOf(mapOf(page)));
  });

  await scene(example('europe'), 'dark', async (app) => {
    const { page } = app;
    await thumbnail(app, 'europe');
    await regionRow(page, 'Germany').dblclick();
    await page.keyboard.press('t');
    await page.keyboard.press('Escape');
    for (let i = 0; i < 3; i++) await page.keyboard.press('-');
    await pointAway(page);
    await shoot(page, 'docs/images/tint.webp', await boxOf(mapOf(page)));

    await button(page, 'Tint by direction').click();
    await button(page, 'Clear the pair').click();
    await page.getByRole('tab', { name: 'Query' }).click();
    await page.getByRole('textbox', { name: 'Query text' }).fill('x meet Germany, percent(x, NE:E:SE, Germany) > 50');
    await pointAway(page);
    await shoot(page, 'docs/images/query.webp');
  });

  const faulty = join(folder, 'fields.xml');
  const spiked = regionXml('Meadow', [120, 0, 220, 0, 220, 50, 260, 50, 220, 50, 220, 100, 120, 100], 'green');
  writeFileSync(faulty, documentXml(BOW_TIE, spiked, regionXml('Yard', corners(0, 120, 220, 160), 'orange')));
  await scene(faulty, 'light', async ({ page }) => {
    await page.getByRole('tab', { name: 'Problems' }).click();
    await page.getByRole('listbox', { name: 'Problems' }).getByRole('option').first().click();
    await page.keyboard.press('0');
    await pointAway(page);
    await shoot(page, 'docs/images/problems.webp');
  });
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}
