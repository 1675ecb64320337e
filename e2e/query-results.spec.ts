import { readFileSync } from 'node:fs';
import { examplePath, expect, test } from './fixture.ts';
import { clickAt, colorAt, dragAt, inWindow, mapOf, openMap, rectangle, viewOf } from './map.ts';
import { ask, button, countOf, editorOf, expectRows, openVillage, rowsOf } from './query-panel.ts';
import { unsavedMark } from './window.ts';

test('rows light up on the map, follow its edits, and zoom on a click', async ({ app }) => {
  const page = await openVillage(app);
  const spots = { Park: [120, 480], Farm: [320, 480], mill: [360, 290], Pond: [720, 230] } as const;
  const lit = async () => {
    const yellow: string[] = [];
    for (const [id, spot] of Object.entries(spots)) {
      const [red, green, blue] = await colorAt(page, spot);
      if (Math.min(red, green) > blue + 100) yellow.push(id);
    }
    return yellow;
  };
  await ask(page, 'x meet Farm');
  await expectRows(page, 'Park', 'Old Mill');
  await expect.poll(lit).toEqual(['Park', 'mill']);
  await rowsOf(page).first().hover();
  await expect.poll(lit).toEqual(['Park']);
  await page.getByRole('tab', { name: 'Problems' }).click();
  await expect.poll(lit).toEqual([]);
  await page.getByRole('tab', { name: 'Query' }).click();

  await clickAt(page, [200, 400]);
  await dragAt(page, [200, 400], [150, 400]);
  await expectRows(page, 'Old Mill');
  await page.keyboard.press('ControlOrMeta+Z');
  await expectRows(page, 'Park', 'Old Mill');

  const { scale } = await viewOf(page);
  await rowsOf(page).last().click();
  await expect.poll(async () => (await viewOf(page)).scale).toBeGreaterThan(2 * scale);
  const box = (await mapOf(page).boundingBox())!;
  const offCentre = async (position: readonly [number, number]) => {
    const [[x, y]] = await inWindow(page, position);
    return Math.hypot(x - box.x - box.width / 2, y - box.y - box.height / 2);
  };
  await expect.poll(() => offCentre([400, 250])).toBeLessThan(2);
  await page.keyboard.press('ArrowUp');
  await expect.poll(() => offCentre([200, 400])).toBeLessThan(2);
  // The pointer still rests on the other row.
  await expect.poll(async () => (await colorAt(page, spots.Park))[0]).toBeGreaterThan(220);
});

test('rows export as CSV, and queries are kept in the document and in files', async ({ app }) => {
  const page = await openVillage(app, { sum: { name: '=1+2, "so"', geometry: rectangle(500, 300, 600, 400) } });
  const text = 'color(a) = red, a {W, S:SW:SE} b';
  await ask(page, 'x meet Farm');
  await app.choose('rows.csv', () => button(page, 'Export the rows as CSV…').click());
  await expect(page.getByText('Exported 3 rows to rows.csv')).toBeVisible();
  expect(readFileSync(app.path('rows.csv'), 'utf8').trim().split(/\r?\n/)).toEqual([
    'x_id,x',
    'Park,Park',
    'mill,Old Mill',
    `sum,"'=1+2, ""so"""`,
  ]);

  await ask(page, text);
  await button(page, 'Save the query in the document…').click();
  await page.keyboard.type('Red & <west>');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  await app.choose('red.xml', () => button(page, 'Save the query as XML…').click());
  await expect(page.getByText('Exported red.xml')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+S');
  await expect.poll(() => readFileSync(app.path('map.xml'), 'utf8')).toContain(`>${text}</Query>`);
  expect(readFileSync(app.path('red.xml'), 'utf8')).toContain('<Variable name="a" color="red"/>');

  await page.reload();
  await page.getByRole('tab', { name: 'Query' }).click();
  await page.getByLabel('Saved queries').selectOption({ label: 'Red & <west>' });
  await expectRows(page, 'Farm Old Mill');
  await button(page, 'Delete the saved query').click();
  await expect(page.getByLabel('Saved queries')).toBeDisabled();
  await button(page, 'Clear the query').click();
  await expectRows(page);

  await app.choose('red.xml', () => button(page, 'Open a query file…').click());
  await expectRows(page, 'Farm Old Mill');
  await button(page, 'Clear the query').click();
  await expectRows(page);
  app.write('pond.xml', '<Image id="image1">\n  <Query>x = Pond</Query>\n</Image>');
  app.write('park.txt', '{ x | x = Park }');
  // A query file of any form replaces nothing, so nobody is asked about the unsaved changes.
  for (const [file, row] of Object.entries({ 'pond.xml': 'Pond', 'park.txt': 'Park', 'red.xml': 'Farm Old Mill' })) {
    await app.choose(file, () => page.keyboard.press('ControlOrMeta+O'));
    await expectRows(page, row);
    await expect(unsavedMark(page)).toBeVisible();
  }
  app.write('broken.xml', '<Image>\n<Variables><Variable/></Variables></Image>');
  await app.choose('broken.xml', () => button(page, 'Open a query file…').click());
  await expect(page.getByText(/broken\.xml, line 2.*<Variable> has no name/)).toBeVisible();
  await expect(editorOf(page)).toContainText('color(a) = red');
});

test("the example comes with the paper's query", async ({ app }) => {
  const page = await app.start(examplePath('peloponnesian-war.xml'));
  await page.getByRole('tab', { name: 'Query' }).click();
  await button(page, 'Surrounded by the enemy').click();
  await expectRows(page, 'Peloponnesos Argos');
});

test('the window works on while a query finds 100 million rows, and a longer one stops', async ({ app }) => {
  const cells = Array.from({ length: 470 }, (_, i) => {
    const [x, y] = [40 * (i % 25), 30 * Math.floor(i / 25)];
    return [`cell${i}`, rectangle(x, y, x + 40, y + 30)];
  });
  const page = await openMap(app, Object.fromEntries(cells));
  await page.getByRole('tab', { name: 'Query' }).click();
  await ask(page, '{ (a, b, c) | a != b }');
  await expect(countOf(page)).toHaveText('103,161,240 rows; the first 100,000 are listed', { timeout: 75_000 });

  // At 48 thousand million rows, this one cannot end before it is stopped.
  await ask(page, '{ (a, b, c, d) | a != b }');
  await expect(countOf(page)).toContainText('rows so far; the first 100,000');
  await rowsOf(page).first().click();
  await page.keyboard.press('End');
  await expect(rowsOf(page).last()).toHaveText(/^100,000\s*cell0\s*cell1\s*cell216\s*cell63$/);
  expect(await rowsOf(page).count()).toBeLessThan(40);
  await expect(countOf(page)).toContainText('so far');

  await button(page, 'Stop').click();
  await expect(countOf(page)).toContainText('when stopped');
  await expect(button(page, 'Run again')).toBeVisible();
  await ask(page, 'x meet cell0');
  await expectRows(page, 'cell1', 'cell25', 'cell26');
});
