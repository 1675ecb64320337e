import { copyFileSync } from 'node:fs';
import { examplePath, expect, test } from './fixture.ts';
import { clickAt, colorAt, drawPolygon, holdAndMove, mapOf } from './map.ts';
import { button, nameField, pairPanel, read, regionRows, title, unsavedMark } from './window.ts';

test('a newcomer opens a map, draws two regions, sees how they lie, saves, reopens and queries', async ({ app }) => {
  copyFileSync(examplePath('peloponnesian-war.jpg'), app.path('greece.jpg'));
  let page = await app.start();
  const seaIsShown = async () => {
    const [red, , blue] = await colorAt(page, [1000, 1300]);
    return blue - red > 15;
  };

  await test.step('open a map', async () => {
    await app.choose('greece.jpg', () => page.getByRole('button', { name: /^Open image/ }).click());
    await expect(mapOf(page)).toBeVisible();
    await expect.poll(seaIsShown).toBe(true);
  });

  await test.step('draw two regions', async () => {
    await drawPolygon(page, [400, 600], [800, 600], [800, 1000], [400, 1000]);
    await nameField(page).fill('Mainland');
    await drawPolygon(page, [1200, 400], [1500, 400], [1500, 800], [1200, 800]);
    await nameField(page).fill('Island');
    await page.keyboard.press('Enter');
    await button(page, 'Swap primary and reference').click();
    // A pointer lands on whole pixels of the screen, so the halves need not be exact.
    await expect(pairPanel(page)).toContainText(
      /Island is (49|50|51)% (north-)?east and .* of Mainland, and does not touch it/,
    );
    await expect(pairPanel(page).getByRole('definition').first()).toHaveText('NE:E');
  });

  await test.step('the relation follows a drag before it ends', async () => {
    await button(page, 'Select and move').click();
    await clickAt(page, [1350, 500]);
    await holdAndMove(page, [1350, 700], [1350, 1100]);
    await expect(pairPanel(page).getByRole('definition').first()).toHaveText('E:SE');
    await page.mouse.up();
    await expect(page.getByRole('gridcell', { selected: true })).toHaveText('E:SE');
  });

  await test.step('save', async () => {
    await expect(unsavedMark(page)).toBeVisible();
    await app.choose('greece.xml', () => button(page, 'Save').click());
    await expect(title(page)).toHaveText('greece.xml');
    await expect(unsavedMark(page)).toBeHidden();
    const xml = read(app.path('greece.xml'));
    expect(xml).toContain('file="greece.jpg"');
    expect(xml).toMatch(/<Relation [^>]*type="E:SE"/);
  });

  await test.step('reopen in a new start', async () => {
    await app.kill();
    page = await app.start();
    await page.getByRole('button', { name: /^greece\.xml/ }).click();
    await expect(regionRows(page)).toHaveText([/Mainland/, /Island/]);
    await expect.poll(seaIsShown).toBe(true);
  });

  await test.step('query', async () => {
    await page.getByRole('tab', { name: 'Query' }).click();
    await page.getByRole('textbox', { name: 'Query text' }).click();
    await page.keyboard.type('x E:SE Mainland, color(x) = red');
    await expect(page.getByRole('status', { name: 'Result count' })).toContainText('1 row');
    await expect(page.getByRole('tabpanel').getByRole('listbox').getByRole('option')).toHaveText([/Island/]);
  });
});
