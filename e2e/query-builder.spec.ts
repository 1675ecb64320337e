import type { Locator, Page } from '@playwright/test';
import { expect, test } from './fixture.ts';
import { clickAt, holding, rectangle } from './map.ts';
import { ask, button, editorOf, expectRows, openVillage, rowsOf } from './query-panel.ts';

const conditionOf = (page: Page, number: number) => page.getByRole('group', { name: `Condition ${number}` });

async function addCondition(page: Page): Promise<Locator> {
  await button(page, 'Add a condition').click();
  return page.getByRole('group', { name: /^Condition / }).last();
}

async function chooseTerm(condition: Locator, role: 'Subject' | 'Reference', typed: string) {
  await condition.getByRole('button', { name: role }).click();
  await condition.page().keyboard.type(typed);
  await condition.page().keyboard.press('Enter');
}

const chooseTest = (condition: Locator, label: string) => condition.getByLabel('Test').selectOption({ label });

test('the builder asks which red regions touch a blue one that lies mostly north of the park', async ({ app }) => {
  const page = await openVillage(app);
  await addCondition(page);
  await expectRows(page, 'Park Farm', 'Farm Park', 'Farm Old Mill', 'Old Mill Farm');
  await (await addCondition(page)).getByLabel('Value').fill('red');
  const blue = await addCondition(page);
  await chooseTerm(blue, 'Subject', 'y');
  await blue.getByLabel('Value').fill('blue');
  const north = await addCondition(page);
  await expect(button(page, 'Add a condition')).toBeInViewport({ ratio: 1 });
  await chooseTerm(north, 'Subject', 'y');
  await chooseTest(north, 'lies mostly in the tiles');
  await chooseTerm(north, 'Reference', 'park');
  await page.getByRole('checkbox', { name: 'y', exact: true }).uncheck();
  await expect(editorOf(page)).toHaveText(
    '{ x | x meet y, color(x) = red, color(y) = blue, percent(y, NW:N:NE, Park) > 50 }',
  );
  await expectRows(page, 'Farm');
});

test('typed text becomes rows, and the grid of tiles, "not" and "or" write it back', async ({ app }) => {
  const name = 'x" or <b>x</b> != "';
  const page = await openVillage(app, { odd: { name, geometry: rectangle(700, 300, 900, 500) } });
  await ask(page, 'x N Farm');
  await expectRows(page, 'Old Mill');
  const first = conditionOf(page, 1);
  await first.getByRole('button', { name: 'Tiles: N' }).click();
  const grid = page.getByRole('dialog', { name: 'Tiles' });
  for (const tile of ['W', 'N']) await grid.getByRole('button', { name: tile, exact: true }).click();
  await page.keyboard.press('Escape');
  await expectRows(page, 'Park');
  await first.getByRole('button', { name: 'Add an alternative' }).click();
  await first.getByRole('button', { name: 'Not', exact: true }).click();
  await expect(editorOf(page)).toHaveText('{ x | not x {W, NW} Farm }');

  const second = await addCondition(page);
  await second.getByLabel('Joined by').selectOption('or');
  await chooseTest(second, 'is');
  await chooseTerm(second, 'Reference', '<b>');
  await expect(editorOf(page)).toHaveText(`{ x | not x {W, NW} Farm or x = ${JSON.stringify(name)} }`);
  await first.getByRole('button', { name: 'Remove this condition' }).click();
  await expectRows(page, name);

  await ask(page, 'x meet');
  await expect(page.locator('[inert] [aria-label="Condition 1"]')).toBeVisible();

  // A control that goes away passes the keyboard on.
  await button(page, 'Clear the query').click();
  await expect(editorOf(page)).toBeFocused();
  await button(page, 'Regions that touch').click();
  await expect(editorOf(page)).toBeFocused();
  await button(page, 'Remove this condition').press('Enter');
  await expect(button(page, 'Add a condition')).toBeFocused();
});

test('"Find pairs like this" turns the chosen pair into a query', async ({ app }) => {
  const page = await openVillage(app, { Barn: rectangle(150, 250, 200, 300) });
  await page.getByRole('tab', { name: 'Relations' }).click();
  await clickAt(page, [400, 250]);
  await holding(page, 'Shift', () => clickAt(page, [400, 400]));
  await button(page, 'Find pairs like this').click();
  await expect(editorOf(page)).toHaveText('{ (x, y) | x N y, x meet y }');
  await expectRows(page, 'Old Mill Farm', 'Barn Park');
  await editorOf(page).focus();
  await page.keyboard.type(', area(x) < 5000');
  await expectRows(page, 'Barn Park');
  await rowsOf(page).last().click();
  await expect(page.getByRole('button', { name: /Primary.*Barn/ })).toBeVisible();
});
