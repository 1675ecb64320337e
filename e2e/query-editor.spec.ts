import type { Page } from '@playwright/test';
import { expect, test } from './fixture.ts';
import { ask, button, countOf, editorOf, expectRows, openVillage } from './query-panel.ts';

/** Types, and takes the completion that is then offered first. */
async function complete(page: Page, typed: string, offered: string) {
  await page.keyboard.type(typed);
  await expect(page.locator('[role=option][aria-selected=true] .cm-completionLabel')).toHaveText(offered);
  // The editor ignores a key that comes in the very moment when its list opens.
  await page.waitForTimeout(100);
  await page.keyboard.press('Enter');
}

test('the editor colours and completes attributes, values, relations and names', async ({ app }) => {
  const page = await openVillage(app);
  await page.keyboard.press('q');
  await expect(editorOf(page)).toBeFocused();
  await complete(page, 'ow', 'owner');
  await complete(page, 'x) = ab', 'Abbey');
  await expectRows(page, 'Farm', 'Old Mill');
  await complete(page, ', x touch', 'meet');
  await complete(page, ' mi', 'Old Mill');
  await page.keyboard.press('Enter');
  await expect(editorOf(page).locator('.cm-line')).toHaveText(['owner(x) = Abbey, x meet "Old Mill"']);
  await expectRows(page, 'Farm');

  const colors = ['x', 'Abbey', 'meet', '"Old Mill"'].map((word) =>
    editorOf(page)
      .getByText(word, { exact: true })
      .first()
      .evaluate((span) => getComputedStyle(span).color),
  );
  expect(new Set(await Promise.all(colors)).size).toBe(4);
  // Or the next Backspace would delete a region.
  await page.keyboard.press('F1');
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(editorOf(page)).toBeFocused();
  await app.menu('View', 'Zoom to fit');
  await expect(editorOf(page)).toBeFocused();
  // Letters that are tools' shortcuts were typed, and none was taken for one.
  await expect(page.getByRole('button', { name: /^Select/ })).toHaveAttribute('aria-pressed', 'true');
});

test('faults are underlined and mended with a click, and an impossible query says why', async ({ app }) => {
  const page = await openVillage(app);
  await ask(page, 'x meets Prak');
  await expect(page.locator('.cm-lintRange-error')).toHaveText('meets');
  await button(page, 'Use meet').click();
  await expect(page.locator('.cm-lintRange-error')).toHaveText('Prak');
  await expect(button(page, 'Export the rows as CSV…')).toBeDisabled();
  await button(page, 'Use Park').click();
  await expectRows(page, 'Farm');
  await expect(page.locator('.cm-lintRange-error')).toHaveCount(0);
  await expect(editorOf(page)).toBeFocused();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(editorOf(page)).toHaveText('x meet Prak');

  await ask(page, 'owner(x) = town');
  await expect(page.locator('.cm-lintRange-warning')).toHaveText('town');
  await expect(page.getByText('Nothing matches')).toBeVisible();
  await button(page, 'Use Town').click();
  await expectRows(page, 'Park');

  await ask(page, 'x strong_north y, x overlap y');
  await expect(page.getByText('"x strong_north y" and "x overlap y" cannot both hold')).toBeVisible();
  await expect(countOf(page)).toHaveText('0 rows');
  await page.getByRole('radio', { name: 'Plan' }).click();
  await expect(page.getByRole('row', { name: 'No search was needed' }).getByRole('cell')).toHaveText([
    '0',
    '0',
    '0',
    '0',
  ]);

  await ask(page, 'not (x disjoint y or y != Farm)');
  const plan = page.getByRole('region', { name: 'Query plan' });
  await expect(plan.getByRole('listitem')).toHaveText(['not x disjoint y', 'y = Farm']);
  await expect(plan.getByRole('row')).toHaveText([
    /Nodes read.*Candidates.*Refinements.*Rows/,
    /^y take Farm/,
    /^x /,
    /2$/,
  ]);

  await ask(page, `x meet y, ${'x N y, '.repeat(15_000)}`);
  await expect(page.getByText('The query has 105,010 characters, and the limit is 100,000.')).toBeVisible();
});
