import { rmSync, writeFileSync } from 'node:fs';
import type { WebSocketRoute } from '@playwright/test';
import { expect, test } from './fixture.ts';
import { drawPolygon } from './map.ts';
import {
  answer,
  button,
  FARM,
  notices,
  read,
  regionRow,
  regionRows,
  renameRegion,
  title,
  unsavedMark,
} from './window.ts';

test('unsaved work survives a broken file, a reload and a change of mind', async ({ app }) => {
  const page = await app.start(app.write('farm.xml', FARM));
  await renameRegion(page, 'Pond', 'Lake');
  await expect(unsavedMark(page)).toBeVisible();

  app.write('broken.xml', FARM.slice(0, 250));
  await app.choose('broken.xml', () => app.menu('File', 'Open file…'));
  await answer(page, 'Don’t save');
  await expect(notices(page)).toContainText(/broken\.xml, line \d/);
  await app.menu('File', 'Close document');
  await answer(page, 'Cancel');
  await expect(regionRow(page, 'Lake')).toBeVisible();

  if (app.launcher === 'chromium') {
    page.once('dialog', (dialog) => dialog.accept());
    await page.reload();
    await expect(regionRow(page, 'Lake')).toBeVisible();
    await expect(unsavedMark(page)).toBeVisible();
  }

  await app.menu('File', 'Close document');
  await answer(page, 'Save');
  await page.getByRole('button', { name: /^farm\.xml/ }).click();
  await expect(regionRow(page, 'Lake')).toBeVisible();
  await expect(unsavedMark(page)).toBeHidden();
});

test('a file that changed on disk is not overwritten unasked, and a failed save keeps the work', async ({ app }) => {
  const path = app.write('work/farm.xml', FARM);
  const page = await app.start(path);
  await renameRegion(page, 'Pond', 'Lake');
  writeFileSync(path, FARM.replace('"Hill"', '"Mountain"'));
  await page.keyboard.press('ControlOrMeta+S');
  await answer(page, 'Cancel');
  expect(read(path)).toContain('Mountain');
  await button(page, 'Load from disk').click();
  await answer(page, 'Discard and load');
  await expect(regionRows(page)).toHaveText(['Field', 'Wood', 'Pond', 'Mountain']);

  await renameRegion(page, 'Pond', 'Tarn');
  writeFileSync(path, FARM);
  await page.keyboard.press('ControlOrMeta+S');
  await answer(page, 'Overwrite');
  await expect.poll(() => read(path)).toContain('Tarn');

  await renameRegion(page, 'Tarn', 'Mere');
  rmSync(app.path('work'), { recursive: true });
  await page.keyboard.press('ControlOrMeta+S');
  await expect(notices(page).getByRole('alert')).toContainText('Could not save');
  await expect(unsavedMark(page)).toBeVisible();
  await app.choose('rescued.xml', () =>
    notices(page).getByRole('alert').getByRole('button', { name: 'Save as…' }).click(),
  );
  await expect(title(page)).toHaveText('rescued.xml');
  expect(read(app.path('rescued.xml'))).toContain('Mere');
});

test('after a crash the next start offers the work back, untitled or not', async ({ app }) => {
  let page = await app.start();
  await page.getByRole('button', { name: /^Blank document/ }).click();
  await drawPolygon(page, [100, 100], [300, 100], [300, 300]);
  await expect(unsavedMark(page)).toBeVisible();
  await app.kill();

  page = await app.start(app.write('farm.xml', FARM));
  await expect(notices(page)).toContainText('unsaved work from an earlier session');
  await renameRegion(page, 'Pond', 'Lake');
  await expect(unsavedMark(page)).toBeVisible();
  await app.kill();

  page = await app.start();
  const offer = (name: string) => page.getByRole('listitem').filter({ hasText: name });
  await offer('farm.xml').getByRole('button', { name: 'Recover' }).click();
  await expect(regionRow(page, 'Lake')).toBeVisible();
  expect(read(app.path('farm.xml'))).toBe(FARM);
  await page.keyboard.press('ControlOrMeta+S');
  await expect(unsavedMark(page)).toBeHidden();
  expect(read(app.path('farm.xml'))).toContain('Lake');

  await app.menu('File', 'Recover unsaved work…');
  await expect(offer('Last changed')).toHaveCount(1);
  await offer('Untitled').getByRole('button', { name: 'Recover' }).click();
  await expect(regionRows(page)).toHaveText(['Region 1']);
});

test('edits and a save made while the connection is down arrive once it is back', async ({ app, context }) => {
  test.skip(app.launcher === 'electron', 'Electron has no connection to lose.');
  let line: WebSocketRoute[] = [];
  let down = false;
  await context.routeWebSocket(/socket/, (socket) =>
    down ? socket.close() : void (line = [socket, socket.connectToServer()]),
  );
  const path = app.write('farm.xml', FARM);
  const page = await app.start(path);
  await expect(regionRows(page)).toHaveCount(4);

  down = true;
  for (const end of line) await end.close({ code: 4000 });
  const lost = page.getByRole('alert').filter({ hasText: 'Connection lost' });
  await expect(lost).toBeVisible();
  await renameRegion(page, 'Pond', 'Lake');
  await page.keyboard.press('ControlOrMeta+S');
  await expect(page.getByRole('progressbar', { name: 'Saving' })).toBeVisible();
  expect(read(path)).toBe(FARM);
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download a copy').click()]);
  expect(download.suggestedFilename()).toBe('farm.xml');
  expect(read(await download.path())).toContain('name="Lake"');

  down = false;
  await expect(notices(page)).toContainText('Saved farm.xml');
  await expect(lost).toBeHidden();
  expect(read(path)).toContain('Lake');
});
