import { decode } from 'fast-png';
import { expect, test } from './fixture.ts';
import { openMap, rectangle } from './map.ts';
import {
  BOW_TIE,
  button,
  corners,
  documentXml,
  FARM,
  nameField,
  notices,
  pairPanel,
  read,
  regionList,
  regionRow,
  regionRows,
  regionXml,
  unsavedMark,
} from './window.ts';

test('the inspector names, colours and describes regions, and shortcuts leave typing alone', async ({ app }) => {
  const page = await app.start(app.write('farm.xml', FARM));
  const { keyboard } = page;
  await regionRow(page, 'Pond').click();
  await keyboard.press('F2');
  await keyboard.type('Prox 12? HLT<b>!');
  await keyboard.press('Backspace');
  await keyboard.press('Enter');
  await expect(regionRow(page, 'Prox 12? HLT<b>')).not.toHaveAttribute('aria-description');
  await expect(regionRows(page)).toHaveCount(4);
  await keyboard.press('ControlOrMeta+Z');
  await expect(nameField(page)).toHaveValue('Pond');
  await expect(unsavedMark(page)).toBeHidden();

  await test.step('half-typed text goes to the region that it was meant for, or nowhere after Esc', async () => {
    await nameField(page).fill('Lake');
    await regionRow(page, 'Hill').click();
    await nameField(page).fill('Mistake');
    await keyboard.press('Escape');
    await expect(regionRows(page)).toHaveText(['Field', 'Wood', 'Lake', 'Hill']);
  });

  await test.step('many at once', async () => {
    await regionRow(page, 'Wood').click({ modifiers: ['Shift'] });
    await expect(page.getByRole('heading', { name: '3 regions' })).toBeVisible();
    await button(page, 'Choose a colour').click();
    await page.getByRole('group', { name: 'Named colours' }).getByRole('button', { name: 'purple' }).click();
    await button(page, 'Add attribute').click();
    await keyboard.type('owner');
    await keyboard.press('Tab');
    await keyboard.type('007');
    await keyboard.press('ControlOrMeta+S');
    await expect.poll(() => read(app.path('farm.xml')).match(/name="owner" value="007"/g)).toHaveLength(3);
    expect(read(app.path('farm.xml')).match(/color="purple"/g)).toHaveLength(3);
  });
});

test('the list searches, hides, locks and deletes, by keyboard and by pointer', async ({ app }) => {
  const page = await app.start(app.write('farm.xml', FARM));
  const { keyboard } = page;
  await expect(regionRows(page)).toHaveCount(4);
  await keyboard.press('ControlOrMeta+F');
  await keyboard.type('L');
  await expect(regionRows(page)).toHaveText(['Field', 'Pond', 'Hill']);
  await keyboard.press('ArrowDown');
  await keyboard.press('Shift+L');
  await expect(regionRow(page, 'Field')).toHaveAttribute('aria-description', 'locked');
  await keyboard.press('ControlOrMeta+ArrowDown');
  await keyboard.press('ControlOrMeta+ArrowDown');
  await keyboard.press('Space');
  await expect(regionList(page).getByRole('option', { selected: true })).toHaveText([/Field/, /Hill/]);
  await keyboard.press('Delete');
  await expect(page.getByText('Not deleted, because locked: Field.')).toBeVisible();
  await page.getByRole('searchbox', { name: 'Search regions' }).clear();
  await expect(regionRows(page)).toHaveText([/Field/, 'Wood', 'Pond']);

  await regionRow(page, 'Wood').hover();
  await regionRow(page, 'Wood').getByTitle('Hide').click();
  await expect(regionRow(page, 'Wood')).toHaveAttribute('aria-description', 'hidden');
  await button(page, 'Show all regions').click();
  await expect(regionRow(page, 'Wood')).not.toHaveAttribute('aria-description');

  await regionRow(page, 'Pond').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await expect(nameField(page)).toBeFocused();
  await expect(nameField(page)).toHaveValue('Pond');
});

test('namesakes are told apart by id, and can be coloured alike', async ({ app }) => {
  const page = await app.start(app.write('farm.xml', FARM.replace('name="Hill"', 'name="Wood"')));
  await expect(regionRow(page, 'Wood').last()).toHaveAttribute('aria-description', 'hill');
  await regionRow(page, 'Wood').first().click();
  await regionRow(page, 'Wood')
    .last()
    .click({ modifiers: ['ControlOrMeta'] });
  await expect(pairPanel(page)).toContainText('Wood (wood) is entirely north-east of Wood (hill)');
  await app.choose('pair.svg', () => app.menu('File', 'Export view as SVG…'));
  await expect(notices(page)).toContainText('pair.svg');
  expect(read(app.path('pair.svg'))).toContain('Reference: Wood (hill)');
  await page.keyboard.press('Escape');
  await app.menu('Region', 'Colour by…');
  await page.getByRole('option', { name: 'name' }).click();
  await page.keyboard.press('ControlOrMeta+S');
  await expect
    .poll(() => read(app.path('farm.xml')).match(/(?<=color=")\w+/g))
    .toEqual(['blue', 'red', 'green', 'red']);
});

test('names, colours and attributes that look like markup stay text, line breaks included', async ({ app }) => {
  const name = '<img src=x> & <b>bold</b>';
  const escaped = name.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const marked = BOW_TIE.replace('"Tie"', `"${escaped}"`)
    .replace('"blue"', '"url(x.png)"')
    .replace('<Polygon>', `<Attribute name="${escaped}" value="${escaped}&#10;two"/><Polygon>`);
  const page = await app.start(
    app.write('marks.xml', documentXml(marked, regionXml('Plain', corners(0, 200, 9, 209)))),
  );
  await regionRow(page, name).click();
  const value = page.getByRole('textbox', { name: `Value of ${name}` });
  await expect(value).toHaveValue(`${name}↵two`);
  await value.fill(`one↵two`);
  await page.keyboard.press('ControlOrMeta+S');
  await expect.poll(() => read(app.path('marks.xml'))).toContain('value="one&#10;two"');
  await expect(pairPanel(page)).toContainText(`${name} is `);
  await expect(page.getByRole('rowheader').first()).toHaveText(name);
  await page.getByRole('tab', { name: 'Problems' }).click();
  await expect(page.getByRole('listbox', { name: 'Problems' })).toContainText(name);
  await expect(page.locator('img[src=x], b:text-is("bold"), [style*="url("]')).toHaveCount(0);
});

test('in a small window, the inspector borrows the room of an empty Pair panel, or a shadow says that it has more rows', async ({
  app,
}) => {
  const page = await openMap(app, { A: rectangle(0, 0, 9, 9), B: rectangle(20, 0, 29, 9) }, { yAxis: 'up' });
  await page.setViewportSize({ width: 1024, height: 700 });
  const panel = page.getByRole('region', { name: 'Document' });
  const isShaded = async () => {
    const { x, y, height } = (await panel.boundingBox())!;
    const { data } = decode(await page.screenshot({ clip: { x: x + 4, y: y + height - 2, width: 1, height: 1 } }));
    return data[0] < 240;
  };
  await expect.poll(isShaded).toBe(true);
  await panel.getByText('Y axis').hover();
  await page.mouse.wheel(0, 200);
  await expect(panel.getByText('Read as')).toBeInViewport();
  await expect.poll(isShaded).toBe(false);

  await button(page, 'Clear the pair').click();
  for (const row of ['Title', 'Read as']) await expect(panel.getByText(row)).toBeInViewport({ ratio: 1 });
  await expect(pairPanel(page).getByText('or choose them above')).toBeInViewport({ ratio: 1 });
});
