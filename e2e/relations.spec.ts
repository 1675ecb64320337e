import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from '@playwright/test';
import { feature } from 'topojson-client';
import { expect, test } from './fixture.ts';
import { viewOf } from './map.ts';
import { BOW_TIE, button, choosePair, corners, documentXml, FARM, pairPanel, regionRow, regionXml } from './window.ts';

const grid = (page: Page) => page.getByRole('grid', { name: 'Relations' });
const cellsOf = (page: Page, primary: string) =>
  grid(page)
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name: primary, exact: true }) })
    .getByRole('gridcell');

test('the pair inspector and the grid tell how regions lie', async ({ app }) => {
  const page = await app.start(app.write('farm.xml', FARM));
  const pair = pairPanel(page);
  await choosePair(page, 'Wood', 'Field');
  await expect(pair).toContainText('Wood is 50% north-east and 50% east of Field, and touches it.');
  await expect(pair.getByRole('cell', { name: /%/ })).toHaveText(['NE 50%', 'E 50%']);
  await page.setViewportSize({ width: 1024, height: 700 });
  await expect(pair.getByRole('listitem').last()).toBeInViewport({ ratio: 1 });
  await page.setViewportSize({ width: 1440, height: 900 });
  await page.keyboard.press('x');
  await expect(pair).toContainText('Field is entirely west of Wood');

  await pair.getByRole('button', { name: /^Reference/ }).click();
  await page.keyboard.type('hil');
  await page.keyboard.press('Enter');
  await expect(pair.getByRole('definition')).toHaveText(['NW:N:NE', 'disjoint', '50 pixels']);
  await expect(pair.getByRole('list', { name: 'Directions' })).toContainText(
    'It is wholly north of Hill. strong_north',
  );
  await button(page, 'y down').click();
  await expect(pair.getByRole('definition').first()).toHaveText('S:SW:SE');
  await page.keyboard.press('ControlOrMeta+Z');

  await test.step('a cell selects its pair, and the arrows step over the diagonal', async () => {
    await expect(cellsOf(page, 'Wood')).toHaveText(['NE:E', '', 'NE:E:SE', 'NE']);
    await cellsOf(page, 'Wood').first().click();
    await expect(pair).toContainText('Wood is 50% north-east');
    await page.keyboard.press('ArrowRight');
    await expect(pair.getByRole('button', { name: 'Reference Pond' })).toBeVisible();
  });

  await test.step('modes, sorting, filters and CSV', async () => {
    await page.getByRole('radio', { name: 'Percentages' }).click();
    await expect(cellsOf(page, 'Hill')).toHaveText(['S 100%', 'SW 100%', 'S 50%', '']);
    await page.getByRole('radio', { name: 'Topology' }).click();
    await expect(cellsOf(page, 'Field')).toHaveText(['', 'meet', 'contains', 'disjoint']);
    await page.getByRole('combobox', { name: 'Order' }).selectOption('By name');
    await expect(grid(page).getByRole('rowheader')).toHaveText(['Field', 'Hill', 'Pond', 'Wood']);
    await grid(page).getByRole('columnheader', { name: 'Field' }).click();
    await expect(grid(page).getByRole('rowheader')).toHaveText(['Field', 'Wood', 'Pond', 'Hill']);
    await page.getByRole('combobox', { name: 'Filter pairs' }).selectOption('meet');
    await expect(grid(page).getByRole('rowheader')).toHaveText(['Field', 'Wood']);
    await app.choose('pairs.csv', () => button(page, 'Export CSV…').click());
    await expect.poll(() => existsSync(app.path('pairs.csv'))).toBe(true);
    expect(readFileSync(app.path('pairs.csv'), 'utf8')).toBe(
      'primary_id,primary,reference_id,reference,relation,topology\nfield,Field,wood,Wood,W,meet\nwood,Wood,field,Field,NE:E,meet\n',
    );
  });
});

test('the grid works on the 3,231 counties', async ({ app }) => {
  const atlas = createRequire(import.meta.url)('us-atlas/counties-10m.json');
  const page = await app.start(app.write('counties.geojson', JSON.stringify(feature(atlas, atlas.objects.counties))));
  await expect(grid(page)).toHaveAttribute('aria-rowcount', '3232');
  await grid(page).press('End');
  await expect(grid(page).getByRole('gridcell', { selected: true })).toHaveAttribute('aria-colindex', '3232');
  expect(await grid(page).getByRole('gridcell').count()).toBeLessThan(400);

  await page.getByRole('searchbox', { name: 'Filter references' }).fill('Miami-Dade');
  await page.getByRole('combobox', { name: 'Filter pairs' }).selectOption('meet');
  await page.getByRole('combobox', { name: 'Order' }).selectOption('By name');
  await expect(grid(page).getByRole('rowheader')).toHaveText(['Broward', 'Collier', 'Monroe']);
});

test('100,000 regions can be searched, filtered and edited', async ({ app }) => {
  test.slow();
  const rows = Array.from({ length: 100_000 }, (_, i) => {
    const [x, y] = [i % 400, Math.floor(i / 400)];
    return `Plot ${i},"POLYGON((${x} ${y},${x + 1} ${y},${x + 1} ${y + 1},${x} ${y + 1},${x} ${y}))"`;
  });
  const page = await app.start(app.write('plots.csv', ['name,wkt', ...rows].join('\n')));
  await page.getByRole('searchbox', { name: 'Search regions' }).fill('plot 99999');
  await regionRow(page, 'Plot 99999').click();
  await page.keyboard.press('Delete');
  await expect(grid(page)).toHaveAttribute('aria-rowcount', '100000');
  // Testing ten billion pairs would outlast any wait.
  await page.getByRole('combobox', { name: 'Filter pairs' }).selectOption('overlap');
  await page.getByText('No pair matches').waitFor();
});

test('problems are listed, shown on the map and repaired, undoably', async ({ app }) => {
  const far = regionXml('Far', [5000, 0, 5100, 100, 5100, 0, 5000, 100]);
  const page = await app.start(
    app.write('ties.xml', documentXml(BOW_TIE, far, regionXml('Sound', corners(0, 200, 9, 209)))),
  );
  const problems = page.getByRole('listbox', { name: 'Problems' }).getByRole('option');
  await page.getByRole('tab', { name: 'Problems 2' }).click();
  await expect(problems).toHaveText([/Tie.*Ring crosses itself.*50, 50/, /Far.*5050, 50/]);

  await problems.last().click();
  await expect.poll(async () => (await viewOf(page)).center).toEqual({ x: 5050, y: 50 });
  await button(page, 'Repair region').click();
  await expect(problems).toHaveText([/Tie/]);
  await button(page, 'Undo').click();
  await expect(problems).toHaveCount(2);
  await button(page, 'Repair all').click();
  await expect(page.getByText('Every outline is valid')).toBeVisible();
});
