import { mkdirSync, readFileSync } from 'node:fs';
import { hasShared, sharedPath } from '../core/testing/shared.ts';
import { expect, test } from './fixture.ts';
import { clickAt, mapOf } from './map.ts';
import {
  answer,
  blankPng,
  button,
  FARM,
  notices,
  pairPanel,
  read,
  regionRow,
  regionRows,
  renameRegion,
  title,
} from './window.ts';

const square = (name: string, y: number) => ({
  type: 'Feature',
  properties: { name },
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [0, y],
        [1, y],
        [1, y + 1],
        [0, y + 1],
        [0, y],
      ],
    ],
  },
});
const well = { type: 'Feature', properties: {}, geometry: { type: 'Point', coordinates: [0, 0] } };
const PLOTS = JSON.stringify({ type: 'FeatureCollection', features: [square('High', 5), square('Low', 0), well] });

test('a dropped import tells what it skipped and which way is north, and is saved as XML', async ({ app }) => {
  const page = await app.start();
  await expect(title(page)).toHaveText('CARDIRECT');
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'plots.geojson'));
    return transfer;
  }, PLOTS);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(notices(page)).toContainText(/Imported 2 regions from GeoJSON.*y axis points up.*1 point/);
  await expect(pairPanel(page)).toContainText('High is entirely north of Low');
  await expect(pairPanel(page)).toContainText('degrees');
  await page.getByText('Map units', { exact: true }).click();
  await expect(pairPanel(page)).toContainText('map units');
  await button(page, 'Flip y axis').click();
  await expect(pairPanel(page)).toContainText('High is entirely south of Low');

  await app.choose('plots.xml', () => button(page, 'Save').click());
  await expect(title(page)).toHaveText('plots.xml');
  expect(read(app.path('plots.xml'))).toContain('yAxis="down"');

  app.write('more.geojson', PLOTS);
  await app.choose('more.geojson', () => app.menu('File', 'Add regions from a file…'));
  await expect(regionRows(page)).toHaveCount(4);
  await page.getByRole('tab', { name: /^Problems.*4 warnings/ }).click();
  expect(await notices(page).innerText()).not.toContain('Skipped');
  await expect(page.getByRole('tabpanel')).toContainText('more.geojson: Skipped 1 point');
  await app.menu('File', 'Export regions…');
  await page.getByRole('radio', { name: /^GeoJSON/ }).check();
  await app.choose('all.geojson', () => answer(page, 'Export…'));
  await expect(notices(page)).toContainText('Exported all.geojson');
  expect(new Set(JSON.parse(read(app.path('all.geojson'))).features.map(({ id }: { id: string }) => id)).size).toBe(4);
});

test('the warnings of an import keep off the map, fade, and stay in the Problems tab', async ({ app }) => {
  const road = {
    type: 'Feature',
    geometry: {
      type: 'LineString',
      coordinates: [
        [0, 0],
        [1, 5],
      ],
    },
  };
  app.write('roads.geojson', JSON.stringify([square('Low', 0), road]));
  const page = await app.start();
  await expect(title(page)).toHaveText('CARDIRECT');
  await page.clock.install();
  await app.choose('roads.geojson', () => page.getByRole('button', { name: /^Open file/ }).click());
  await expect(notices(page)).toContainText('Read 1 line as a sketch');
  await page.setViewportSize({ width: 1024, height: 700 });
  await button(page, 'Hide the panel').press('Enter');
  const [map, cards] = [await mapOf(page).boundingBox(), await notices(page).boundingBox()];
  expect(cards!.x).toBeGreaterThan(map!.x + map!.width);
  await page.mouse.move(0, 0);
  await page.clock.fastForward(21_000);
  await expect(notices(page)).toBeEmpty();
  await page.getByRole('tab', { name: 'Problems 1 warning' }).click();
  await expect(page.getByRole('tabpanel')).toContainText('Read 1 line as a sketch');
});

test('a file of many images offers a choice, a missing image can be located, and a folder stepped through', async ({
  app,
}) => {
  const images = ['a.png', 'b.png'].map((file_name, id) => ({ id, file_name, width: 40, height: 30 }));
  const annotations = [{ id: 1, image_id: 1, category_id: 1, segmentation: [[1, 1, 20, 1, 20, 20]] }];
  const coco = {
    images,
    annotations: [...annotations, { ...annotations[0], id: 2, image_id: 0, category_id: 2 }],
    categories: [
      { id: 1, name: 'cat' },
      { id: 2, name: 'dog' },
    ],
  };
  for (const name of ['scan2.png', 'scan10.png']) app.write(`scans/${name}`, blankPng(40, 30));
  const page = await app.start(app.write('coco.json', JSON.stringify(coco)));
  await page.getByRole('dialog').getByRole('option', { name: 'b.png' }).click();
  await expect(regionRows(page)).toHaveText([/cat/]);

  await expect(page.getByRole('banner')).toContainText('2 of 2');
  await button(page, 'Previous image').click();
  await expect(regionRows(page)).toHaveText([/dog/]);

  await app.choose('scans/scan2.png', () => notices(page).getByRole('button', { name: 'Locate image' }).click());
  await expect(page.getByRole('region', { name: 'Document' })).toContainText(/40 × 30.*scan2\.png/);
  await app.choose('scans/scan2.xml', () => button(page, 'Save').click());
  await app.choose('scans/scan2.png', () => app.menu('File', 'Open image…'));
  await expect(regionRows(page)).toHaveText([/dog/]);
  await expect(page.getByRole('banner')).toContainText(/scan2\.xml.*1 of 2/);
  await button(page, 'Next image').click();
  await expect(page.getByRole('region', { name: 'Document' })).toContainText('scan10.png');
  await button(page, 'Polygon').click();
  await clickAt(page, [10, 10], [30, 10]);
  await page.keyboard.press('PageUp');
  await expect(page.getByRole('dialog')).toContainText('Leave the unfinished shape?');
  await answer(page, 'Cancel');
  await page.keyboard.press('PageDown');
  await expect(notices(page)).toContainText('no later image');
});

test('an import is not replaced by a poorer copy, and an export tells what it left out', async ({ app }) => {
  const path = app.write('plots.geojson', PLOTS);
  const page = await app.start(path);
  await renameRegion(page, 'Low', 'Lower');
  if (app.launcher === 'chromium') {
    await app.menu('File', 'Export regions…');
    await answer(page, 'Export…');
    await expect(page.getByRole('textbox', { name: 'File name' })).toHaveValue('plots-copy.geojson');
    await page.getByRole('option', { name: 'plots.geojson' }).click();
    await answer(page, 'Save');
    await answer(page, 'Replace');
    await expect(notices(page).getByRole('alert')).toContainText('Could not write plots.geojson');
  }
  expect(read(path)).toBe(PLOTS);

  await page.getByRole('tab', { name: 'Problems' }).click();
  await expect(page.getByRole('region', { name: 'Warnings from reading files' })).toContainText('1 point');
  await app.menu('File', 'Export regions…');
  await page.getByRole('radio', { name: /^LabelMe/ }).check();
  await app.choose('shapes.json', () => answer(page, 'Export…'));
  await expect(notices(page).getByRole('status').filter({ hasText: 'Exported shapes.json' })).toContainText(
    'the map was converted',
  );
});

test('a warning that names an option leads to it', async ({ app }) => {
  const layer = (name: string) => ({
    type: 'GeometryCollection',
    geometries: [{ type: 'Polygon', arcs: [[0]], properties: { name } }],
  });
  const topology = {
    type: 'Topology',
    arcs: square('', 0).geometry.coordinates,
    objects: { plots: layer('Plot'), farms: layer('Farm') },
  };
  const page = await app.start(app.write('layers.json', JSON.stringify(topology)));
  await expect(notices(page)).toContainText('Choose another with the layer option');
  await button(page, 'Options…').click();
  await page.getByRole('textbox', { name: 'Layer' }).fill('farms');
  await answer(page, 'Open');
  await expect(regionRows(page)).toHaveText(['Farm']);
});

test('text in an unmarked encoding opens once the user has said which', async ({ app }) => {
  const [before, after] = FARM.split('Pond').map((text) => Buffer.from(text));
  const greek = Buffer.from([0xcb, 0xdf, 0xec, 0xed, 0xe7]);
  const page = await app.start(app.write('greek.xml', Buffer.concat([before, greek, after])));
  await page
    .getByRole('dialog')
    .getByRole('option', { name: /Λίμνη.*windows-1253/ })
    .click();
  await expect(regionRow(page, 'Λίμνη')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Document' })).toContainText('windows-1253');

  await button(page, 'Reopen with options…').click();
  await page.getByRole('combobox', { name: 'Text encoding' }).selectOption('windows-1251');
  await answer(page, 'Open');
  await expect(regionRow(page, 'ЛЯмнз')).toBeVisible();
});

test('the served file chooser browses, adds the extension and asks before replacing', async ({ app }) => {
  test.skip(app.launcher === 'electron', 'Electron has the system’s dialogs.');
  app.write('north/farm.xml', FARM);
  app.write('north/notes.odt', '');
  mkdirSync(app.path('south'));
  const page = await app.start();
  await page.getByRole('button', { name: /^Open file/ }).click();
  const files = page.getByRole('listbox', { name: 'Files' }).getByRole('option');
  await files.filter({ hasText: 'north' }).dblclick();
  await expect(files).toHaveText([/farm\.xml/]);
  await files.click();
  await answer(page, 'Open');
  await expect(regionRows(page)).toHaveCount(4);

  const other = app.write('north/other.xml', 'precious');
  await app.menu('File', 'Save as…');
  await page.getByRole('textbox', { name: 'File name' }).fill('other');
  await page.keyboard.press('Enter');
  await page.getByRole('dialog', { name: 'Replace other.xml?' }).getByRole('button', { name: 'Cancel' }).click();
  await button(page, 'New folder').click();
  await page.keyboard.type('copies');
  await page.keyboard.press('Enter');
  await expect(page.getByText('This folder is empty')).toBeVisible();
  await answer(page, 'Save');
  await expect(title(page)).toHaveText('other.xml');
  expect(read(app.path('north/copies/other.xml'))).toContain('Pond');
  expect(read(other)).toBe('precious');
});

test('names like a formula and like markup stay text in the page, in SVG and in CSV', async ({ app }) => {
  test.skip(!hasShared, 'The shared files are missing.');
  const names = ['=1+1', '<b>Crète</b>, "A"'];
  const page = await app.start(app.write('names.xml', readFileSync(sharedPath('files/awkward/formula-name.xml'))));
  await expect(regionRows(page)).toHaveText(names);
  await expect(pairPanel(page)).toContainText(`${names[0]} is entirely north of ${names[1]}`);

  await app.choose('view.svg', () => app.menu('File', 'Export view as SVG…'));
  await expect(notices(page)).toContainText('Exported view.svg');
  const texts = await page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text')].map(
        (text) => text.textContent,
      ),
    read(app.path('view.svg')),
  );
  expect(texts).toEqual(expect.arrayContaining(names));

  await app.choose('pairs.csv', () => button(page, 'Export CSV…').click());
  await expect(notices(page)).toContainText('pairs.csv');
  expect(read(app.path('pairs.csv'))).toContain(`007,'=1+1,b,"<b>Crète</b>, ""A""",N`);
});
