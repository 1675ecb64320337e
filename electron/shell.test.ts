import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { launchArguments } from '../host/launch.ts';
import { createSandbox, namesOf, rename } from '../host/testing/sandbox.ts';
import { eventually, hostOf, ROOT, startDesktop } from './testing/desktop.ts';
import { isPrevented } from './testing/fake-window.ts';
import { StandIn } from './testing/stand-in.ts';

const nextEvent = (host, name) => new Promise((resolve) => host.on(name, resolve));

async function withUnsavedWork(launch) {
  const desktop = await startDesktop(launch);
  await desktop.host.open({ path: desktop.path });
  await desktop.host.edit(rename('w', 'Edited'));
  return desktop;
}

test('the window is sandboxed, goes nowhere else and is granted nothing', async () => {
  const { electron, window } = await startDesktop();
  const { options, webContents } = window;
  expect(options).toMatchObject({
    width: 1280,
    webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false, webSecurity: true },
  });
  const navigates = (url) => !isPrevented(webContents, 'will-navigate', { url });
  expect([window.url, 'https://example.invalid/', 'file:///map.xml'].map(navigates)).toEqual([true, false, false]);
  expect(isPrevented(webContents, 'will-attach-webview')).toBe(true);
  expect(webContents.windowOpenHandler({ url: window.url })).toEqual({ action: 'deny' });
  expect(electron.checkPermission(webContents, 'geolocation')).toBe(false);
  expect(await new Promise((resolve) => electron.requestPermission(webContents, 'media', resolve))).toBe(false);
});

test('its scheme serves the page under the content security policy, and no other file', async () => {
  const { electron, window } = await startDesktop();
  const privileges = { standard: true, secure: true, supportFetchAPI: true };
  expect(electron.schemes).toEqual([{ scheme: 'cardirect', privileges }]);
  const page = await electron.serve(new Request(window.url));
  expect(page.headers.get('Content-Security-Policy')).toContain("default-src 'none'");
  const [, script] = /<script[^>]* src="([^"]+)"/.exec(await page.text());
  const { headers } = await electron.serve(new Request(new URL(script, window.url)));
  expect(headers.get('Content-Type')).toContain('text/javascript');
  for (const url of [`${window.url}..%2Fcli%2Fcardirect.js`, `${window.url}%`, 'cardirect://other/']) {
    expect((await electron.serve(new Request(url))).status, url).toBe(404);
  }
});

test.each([false, true])('a file named at launch opens with its options (installed: %s)', async (isPackaged) => {
  const request = { path: 'my map.json', yAxis: 'up', nameField: 'a=b' };
  const { box, startup } = await startDesktop({ isPackaged, parameters: launchArguments(request) });
  expect(startup.open).toEqual({ ...request, path: box.path(request.path) });
});

test('a file that macOS sends before the app is ready opens in the first window', async () => {
  const send = ({ app }) => expect(isPrevented(app, 'open-file', {}, '/maps/early.xml')).toBe(true);
  const { electron, startup } = await startDesktop({ platform: 'darwin' }, send);
  expect([startup.open, electron.windows.length]).toEqual([{ path: '/maps/early.xml' }, 1]);
});

test('a second launch goes to an empty window, to the one that has the file, or to a new one', async () => {
  const { box, path, electron, host } = await startDesktop();
  const launch = (file) =>
    electron.app.emit('second-instance', {}, ['electron', '--any', ROOT, file], box.folder, null);
  launch(pathToFileURL(path).href);
  await host.open(await nextEvent(host, 'open'));
  launch('map.xml');
  expect(electron.windows).toHaveLength(1);
  launch('other.xml');
  expect((await hostOf(electron.windows[1]).start()).open).toEqual({ path: box.path('other.xml') });

  expect(new StandIn({ root: ROOT, ...createSandbox(), isSecondInstance: true })).toMatchObject({
    hasQuit: true,
    schemes: [],
  });
});

test("Windows knows the installed app by the installer's id", async () => {
  const { electron } = await startDesktop({ platform: 'win32', isPackaged: true });
  expect(readFileSync(join(ROOT, 'electron-builder.yml'), 'utf8')).toContain(`appId: ${electron.userModelId}\n`);
});

test.each([
  ['Save', 'Edited'],
  ["Don't save", 'West'],
])('closing unsaved work asks, and "%s" leaves no journal', async (answer, name) => {
  const { box, electron, window } = await withUnsavedWork();
  expect(window.title).toBe('• map.xml – CARDIRECT');
  electron.answers.push(answer);
  window.close();
  await once(window, 'closed');
  expect(namesOf(await box.readMap('map.xml'))[0]).toBe(name);
  expect([readdirSync(box.path('../.state/recovery')), electron.hasQuit]).toEqual([[], true]);
});

test('the window stays while its work is not safe', async () => {
  const { box, electron, window } = await withUnsavedWork();
  box.write('map.xml', 'theirs');
  for (const answers of [
    ['Cancel'],
    ['Save', 'Cancel'],
    ['Save', 'Save as…', null],
    ['Save', 'Save as…', '/dev/null/a', null],
  ]) {
    electron.answers.push(...answers);
    electron.quit();
    await eventually(() => electron.answers.length === 0);
    expect([window.isDestroyed(), electron.hasQuit, box.read('map.xml')]).toEqual([false, false, 'theirs']);
  }
  expect(electron.dialogs.at(-1)).toMatchObject({ message: 'Not saved' });
  electron.answers.push('Save', 'Save as…', box.path('mine.xml'));
  electron.quit();
  await eventually(() => electron.hasQuit);
  expect([namesOf(await box.readMap('mine.xml'))[0], box.read('map.xml')]).toEqual(['Edited', 'theirs']);
});

test('a page that hangs does not keep its window from closing', async () => {
  const { box, electron, window } = await withUnsavedWork();
  window.webContents.executeJavaScript = () => new Promise(() => {});
  electron.answers.push('Save');
  window.close();
  await once(window, 'closed');
  expect(box.read('map.xml')).toContain('Edited');
});

test('on macOS the app outlives its windows until it is quit', async () => {
  const { path, electron, window } = await withUnsavedWork({ platform: 'darwin' });
  expect([window.documentEdited, window.representedFilename, electron.recentDocuments]).toEqual([true, path, [path]]);
  electron.answers.push("Don't save");
  window.close();
  await once(window, 'closed');
  expect([electron.hasQuit, electron.menu[0].role]).toEqual([false, 'appMenu']);
  electron.app.emit('activate', {}, false);
  expect(electron.windows).toHaveLength(1);
  electron.quit();
  await eventually(() => electron.hasQuit);
});

test.each(['linux', 'darwin'])('the native menu on %s sends commands, and leaves typing alone', async (platform) => {
  const { electron, window, host } = await startDesktop({ platform });
  const items = [
    { id: 'undo', label: 'Undo', accelerator: 'CmdOrCtrl+Z', textRole: 'undo' },
    { id: 'snap', label: 'Snap & weld', accelerator: 'S', checked: true },
  ];
  await host.setMenu({ menus: [{ label: 'File', items }] });
  const snap = electron.menuItem('File', 'Snap & weld');
  expect([snap.accelerator, snap.registerAccelerator]).toEqual(
    platform === 'darwin' ? [undefined, undefined] : ['S', false],
  );
  for (const { id, label } of items) {
    electron.clickMenu('File', label);
    expect(await nextEvent(host, 'command')).toBe(id);
  }
  expect(snap.checked).toBe(true);

  window.webContents.executeJavaScript = async () => true;
  electron.clickMenu('File', 'Undo');
  await expect.poll(() => window.webContents.actions).toEqual(['undo']);
  electron.clickMenu('File', 'New window');
  expect(electron.windows).toHaveLength(2);
});
