import type { Page } from '@playwright/test';
import axe from 'axe-core';
import { expect, test } from './fixture.ts';
import { mapOf } from './map.ts';
import { BOW_TIE, button, choosePair, FARM, nameField, pairPanel, read, regionList, regionRow } from './window.ts';

async function expectNoSeriousViolation(page: Page) {
  if (await page.evaluate(() => !('axe' in window))) await page.evaluate(axe.source);
  const { violations }: axe.AxeResults = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect
    .soft(serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)))
    .toEqual([]);
}

for (const theme of ['Light', 'Dark']) {
  test(`axe finds no serious violation in the ${theme.toLowerCase()} theme`, async ({ app }) => {
    app.write('farm.xml', FARM.replace('</Image>', `${BOW_TIE}</Image>`));
    const page = await app.start();
    await app.menu('View', 'Theme', theme);
    await expect(page.locator('html')).toHaveAttribute('data-theme', theme.toLowerCase());
    await expectNoSeriousViolation(page);

    await app.choose('farm.xml', () => app.menu('File', 'Open file…'));
    await choosePair(page, 'Pond', 'Field');
    await expect(pairPanel(page).getByRole('table')).toBeVisible();
    await expectNoSeriousViolation(page);

    await button(page, 'Find pairs like this').click();
    await expect(page.getByRole('tab', { name: 'Query' })).toHaveAttribute('aria-selected', 'true');
    await regionRow(page, 'Wood').click({ button: 'right' });
    await expectNoSeriousViolation(page);
    await page.keyboard.press('Escape');

    await page.getByRole('tab', { name: 'Problems' }).click();
    await page.getByRole('listbox', { name: 'Problems' }).getByRole('option').click();
    await pairPanel(page)
      .getByRole('button', { name: /^Primary/ })
      .click();
    await expectNoSeriousViolation(page);
    await page.keyboard.press('Escape');

    for (const key of [
      'ControlOrMeta+K',
      '?',
      'ControlOrMeta+E',
      ...(app.launcher === 'chromium' ? ['ControlOrMeta+O'] : []),
    ]) {
      await expect(page.getByRole('dialog')).toBeHidden();
      await page.keyboard.press(key);
      await expect(page.getByRole('dialog')).toBeVisible();
      await expectNoSeriousViolation(page);
      await page.keyboard.press('Escape');
    }
  });
}

test('the palette runs commands, dialogs hold the keyboard, F6 goes round the panels, and theme and sizes are remembered', async ({
  app,
}) => {
  let page = await app.start(app.write('farm.xml', FARM));
  await regionRow(page, 'Pond').click();
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Swap primary and reference');
  await page.keyboard.press('Delete');
  await page.keyboard.press('Escape');
  await expect(regionList(page)).toBeFocused();
  await expect(regionRow(page, 'Pond')).toHaveAttribute('aria-selected', 'true');

  for (const next of [
    mapOf(page),
    nameField(page),
    pairPanel(page).getByRole('button', { name: /^Primary/ }),
    page.getByRole('tab', { name: 'Relations' }),
    regionList(page),
  ]) {
    await page.keyboard.press('F6');
    await expect(next).toBeFocused();
  }

  await page.keyboard.press('ControlOrMeta+K');
  await page.keyboard.type('dark theme');
  await page.keyboard.press('Enter');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await page.keyboard.press('ControlOrMeta+J');
  await expect(page.getByRole('grid', { name: 'Relations' })).toBeHidden();
  await page.keyboard.press('ControlOrMeta+1');
  await expect(page.getByRole('grid', { name: 'Relations' })).toBeVisible();

  const listWidth = async () => Math.round((await regionList(page).boundingBox())!.width);
  const border = await page.getByRole('separator', { name: 'Width of the region list' }).boundingBox();
  await page.mouse.move(border!.x, 300);
  await page.mouse.down();
  await page.mouse.move(300, 300, { steps: 2 });
  await page.mouse.up();
  await expect.poll(listWidth).toBeGreaterThan(290);
  const chosen = await listWidth();
  await expect.poll(() => read(app.path('../.state/settings.json'))).toContain('size.list');

  await app.kill();
  page = await app.start('farm.xml');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect.poll(listWidth).toBe(chosen);
});
