import { once } from 'node:events';
import { expect, test } from 'vitest';
import { decodeMessage, encodeMessage } from '../core/wire/message.ts';
import { METHODS } from '../host/requests.ts';
import { namesOf, png, rename, TWO_SQUARES } from '../host/testing/sandbox.ts';
import { hostOf, startDesktop } from './testing/desktop.ts';

const call = (method, body) => encodeMessage({ type: 'call', id: 1, oldest: 1, method, body });

test('every method of the contract works through the built preload and main scripts', async () => {
  const { box, path, electron, window } = await startDesktop();
  const called = new Set();
  const loadPage = window.loadPage.bind(window);
  window.loadPage = () => {
    const { cardirect } = loadPage();
    const send = (message) => called.add(decodeMessage(message).method) && cardirect.send(message);
    return { cardirect: { ...cardirect, send } };
  };
  const host = hostOf(window);
  function chosen(name) {
    electron.answers.push(box.path(name));
    return host.chooseFile({ mode: 'save', title: 'Save' });
  }

  await host.setPreference({ name: 'theme', value: 'dark' });
  expect(await host.start()).toMatchObject({ info: { kind: 'electron' }, preferences: { theme: 'dark' } });
  await host.setTheme({ theme: 'dark' });
  await host.setMenu({ menus: [{ label: 'Edit', items: [] }] });
  expect([electron.nativeTheme.themeSource, electron.menu[0].label]).toEqual(['dark', '&Edit']);

  expect((await host.importFile({ path })).configuration).toMatchObject(TWO_SQUARES);
  await host.open({ path });
  await host.resync({ configuration: { ...TWO_SQUARES, image: { file: 'scan.png' } } });
  await host.edit({
    edit: [{ kind: 'splice', id: 'w', polygon: 0, ring: 0, start: 0, count: 2, coordinates: [-0, 0] }],
  });
  await host.create({});
  const [{ id }] = await host.listRecoveries();
  expect((await host.recover({ id })).configuration.regions[0].geometry[0][0][0]).toBe(-0);
  await host.save({});
  await host.exportDocument({ path: await chosen('map.json'), format: 'geojson' });
  expect((await box.readMap('map.json')).regions[0].geometry[0][0][0]).toBe(-0);

  box.write('scan.png', png());
  expect((await host.readImage({ file: 'scan.png' })).bytes).toEqual(new Uint8Array(png()));
  expect(await host.listFolderImages()).toMatchObject({ images: [{ name: 'scan.png' }], position: 0 });
  await host.createFolder({ path: await chosen('queries') });
  await expect(host.listFolder({})).rejects.toMatchObject({ failure: { code: 'forbidden' } });

  await host.writeFile(await chosen('queries/west.txt'), ['x W', ' y']);
  const { text } = await host.readQuery({ path: box.path('queries/west.txt') });
  const { run } = await host.runQuery({ text });
  expect(await host.queryRows({ run, start: 0, count: 9 })).toEqual([['w', 'e']]);
  expect(await host.queryMatches({ run })).toEqual(['w', 'e']);
  await host.exportQuery({ text, path: await chosen('rows.csv') });
  expect(box.read('rows.csv')).toBe('x_id,x,y_id,y\nw,West,e,East\n');

  const dropped = [Object.assign(new File([], 'map.xml'), { onDisk: path }), new File(['pasted'], 'note.txt')];
  const [own, copy] = await host.pathsOf(dropped);
  expect([own, box.read(copy)]).toEqual([path, 'pasted']);

  expect(await host.listRecent()).toEqual([{ name: 'map.xml', path }]);
  await host.clearRecent();
  await host.edit(rename('w', 'Dropped'));
  await host.close({});
  await host.discardRecovery((await host.listRecoveries())[0]);
  expect([await host.listRecent(), await host.listRecoveries()]).toEqual([[], []]);
  expect(METHODS.filter((method) => !called.has(method))).toEqual([]);
});

test('the page gets three functions, and nothing of Electron', async () => {
  const { window } = await startDesktop();
  const world = window.loadPage();
  expect([Object.keys(world), Object.keys(world.cardirect)]).toEqual([['cardirect'], ['listen', 'send', 'pathOf']]);
  const heard = await new Promise((resolve) => {
    world.cardirect.listen((...parameters) => resolve(parameters));
    world.cardirect.send(call('listRecent'));
  });
  expect(heard).toEqual([expect.any(Uint8Array)]);
});

test('only a file that the user chose in the Save dialog can be written', async () => {
  const { box, path, electron, host } = await startDesktop();
  await host.open({ path });
  const other = box.write('other.xml', 'theirs');
  electron.answers.push(other, box.path('other'), null);
  for (const mode of ['open', 'save']) await host.chooseFile({ mode, title: 'Choose' });
  expect(await host.chooseFile({ mode: 'save', title: 'Choose', defaultPath: 'other.xml' })).toBeNull();
  expect(electron.dialogs.map(({ defaultPath }) => defaultPath)).toEqual([box.folder, box.folder, other]);
  for (const write of [
    () => host.save({ path: other }),
    () => host.exportDocument({ path: other, format: 'csv' }),
    () => host.exportQuery({ path: other, text: 'x W y' }),
    () => host.writeFile(other, 'mine'),
  ]) {
    await expect(write()).rejects.toMatchObject({ failure: { code: 'forbidden' } });
  }
  expect(box.read('other.xml')).toBe('theirs');
  await host.exportDocument({ path: box.path('other.csv'), format: 'csv' });
});

test('malformed requests are refused, and messages from other frames are ignored', async () => {
  const { path, window, host } = await startDesktop();
  await host.open({ path });
  await expect(host.open({ path: 7 })).rejects.toThrow('is not valid');
  for (const frame of [null, { origin: 'null' }, { parent: {} }]) {
    const { cardirect } = window.loadPage(frame);
    cardirect.listen(() => expect.unreachable());
    cardirect.send(call('close', {}));
  }
  expect((await host.start()).document.state.name).toBe('map.xml');

  const { cardirect } = window.loadPage();
  cardirect.listen(() => {});
  for (const message of [undefined, 'close', new Uint8Array(3), call('constructor', {})]) cardirect.send(message);
  expect((await hostOf(window).start()).document.state.name).toBe('map.xml');
});

test('a page that crashes is reloaded, and gets its document back', async () => {
  const { path, electron, window, host } = await startDesktop();
  await host.open({ path });
  await host.edit(rename('w', 'Kept'));
  window.webContents.emit('render-process-gone');
  await expect.poll(() => window.webContents.actions).toEqual(['reload']);
  expect(namesOf((await hostOf(window).start()).document.configuration)).toEqual(['Kept', 'East']);

  electron.answers.push('Close', "Don't save");
  window.webContents.emit('render-process-gone');
  await once(window, 'closed');
  expect(window.webContents.actions).toEqual(['reload']);
});
