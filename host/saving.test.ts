import { chmodSync, lstatSync, mkdirSync, readdirSync, rmSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createSandbox, namesOf, png, rename, TWO_SQUARES } from './testing/sandbox.ts';
import { openWindow } from './testing/sessions.ts';

async function openMap(name = 'map.xml', map = TWO_SQUARES) {
  const box = createSandbox();
  const path = box.writeMap(name, map, name.endsWith('.xml') ? 'xml' : 'geojson');
  const window = await openWindow(box);
  return { box, path, window, opened: await window.call('open', { path }) };
}

const linkedTo = (file) => ({ ...TWO_SQUARES, image: { file } });

test('a save follows the edits sent before it, and keeps every bit', async () => {
  const { box, window } = await openMap();
  const coordinates = [-0, 0.1 + 0.2];
  void window.call('edit', {
    edit: [{ kind: 'splice', id: 'w', polygon: 0, ring: 0, start: 0, count: 2, coordinates }],
  });
  void window.call('edit', rename('e', 'Ανατολή'));
  expect((await window.call('save', {})).state.dirty).toBe(false);
  const saved = await box.readMap('map.xml');
  expect(saved.regions[0].geometry[0][0].slice(0, 2)).toEqual(coordinates);
  expect(namesOf(saved)).toEqual(['West', 'Ανατολή']);
  expect(readdirSync(box.folder)).toEqual(['map.xml']);
});

test('undoing back to the saved state clears the unsaved mark', async () => {
  const { window } = await openMap();
  const hide = (hidden) => window.call('edit', { edit: [{ kind: 'update', id: 'w', fields: { hidden } }] });
  expect((await hide(true)).dirty).toBe(true);
  expect((await hide(false)).dirty).toBe(false);
});

test('a broken file is named with its line, and leaves the open document alone', async () => {
  const { box, window } = await openMap();
  await window.call('edit', rename('w', 'Kept'));
  const path = box.write('broken.xml', '<Image>\n<Region>\n</Image>');
  await expect(window.call('open', { path, discard: true })).rejects.toThrow(/broken\.xml, line 3/);
  expect(namesOf((await window.call('start')).document.configuration)).toEqual(['Kept', 'East']);
});

test('after a refused edit nothing is saved until the page has sent its document again', async () => {
  const { box, window } = await openMap();
  await expect(window.call('edit', rename('missing', 'X'))).rejects.toThrow('no region');
  await expect(window.call('save', {})).rejects.toThrow('sent again');
  await window.call('resync', { configuration: { ...TWO_SQUARES, name: 'Again' } });
  await window.call('save', {});
  expect((await box.readMap('map.xml')).name).toBe('Again');
});

test('a change by another program is noticed, even at the same size and time', async () => {
  const { box, path, window } = await openMap();
  const { atime, mtime } = statSync(path);
  box.write('map.xml', box.read('map.xml').replace('West', 'Wist'));
  utimesSync(path, atime, mtime);
  await expect.poll(() => window.document.changedOnDisk, { timeout: 30_000 }).toBe(true);
  for (const request of [{}, { path }]) {
    await expect(window.call('save', request)).rejects.toMatchObject({ code: 'changed-on-disk' });
  }
  await expect(window.call('exportDocument', { path, format: 'xml' })).rejects.toThrow('changed');
  expect(box.read('map.xml')).toContain('Wist');
  expect((await window.call('save', { overwrite: true })).state.changedOnDisk).toBe(false);
  expect(box.read('map.xml')).toContain('West');
});

test('a file that was only touched or removed is saved without a question', async () => {
  const { box, path, window } = await openMap();
  utimesSync(path, 1, 1);
  await window.call('save', {});
  rmSync(path);
  await window.call('save', {});
  expect(await box.readMap('map.xml')).toMatchObject(TWO_SQUARES);
});

test('of two windows that save one file at once, one is refused', async () => {
  const { box, path, window } = await openMap();
  const windows = [window, await openWindow(box)];
  await windows[1].call('open', { path });
  await Promise.all(windows.map((each, i) => each.call('edit', rename('w', `By ${i}`))));
  const saves = await Promise.allSettled(windows.map((each) => each.call('save', {})));
  const winner = saves.findIndex(({ status }) => status === 'fulfilled');
  expect(saves[1 - winner].reason.code).toBe('changed-on-disk');
  expect(namesOf(await box.readMap('map.xml'))[0]).toBe(`By ${winner}`);
  expect(readdirSync(box.folder)).toEqual(['map.xml']);
});

test('an imported file is never saved over', async () => {
  const { box, path, window, opened } = await openMap('map.geojson');
  const before = box.read('map.geojson');
  expect(opened.state).toMatchObject({ savePath: null, suggestedPath: box.path('map.xml') });
  await expect(window.call('save', {})).rejects.toThrow('Save as');
  await expect(window.call('save', { path, overwrite: true })).rejects.toThrow('Choose another name');
  await expect(window.call('exportDocument', { path, format: 'xml' })).rejects.toThrow('Choose another name');
  expect(box.read('map.geojson')).toBe(before);
});

test('an export goes over its own source only if the import skipped nothing', async () => {
  const { box, path, window } = await openMap('map.geojson');
  await window.call('edit', rename('w', 'New'));
  await window.call('exportDocument', { path, format: 'geojson' });
  expect(box.read('map.geojson')).toContain('New');

  const collection = JSON.parse(box.read('map.geojson'));
  collection.features.push({ type: 'Feature', geometry: { type: 'Point', coordinates: [1, 1] } });
  await window.call('open', { path: box.write('map.geojson', JSON.stringify(collection)) });
  await expect(window.call('exportDocument', { path, format: 'geojson' })).rejects.toThrow('could lose');
});

test('a save keeps the permissions of its file, and a link stays a link', async () => {
  const { box, path, window } = await openMap();
  chmodSync(path, 0o640);
  symlinkSync(path, box.path('link.xml'));
  await window.call('open', { path: box.path('link.xml') });
  await window.call('edit', rename('w', 'Through'));
  await window.call('save', {});
  expect(lstatSync(box.path('link.xml')).isSymbolicLink()).toBe(true);
  expect(statSync(path).mode & 0o777).toBe(0o640);
  expect(box.read('map.xml')).toContain('Through');
});

test.each(['.', 'map.xml'])('a save fails whole where %s is read-only', async (locked) => {
  const { box, window } = await openMap();
  const before = box.read('map.xml');
  await window.call('edit', rename('w', 'Unsaved'));
  for (const name of ['..', '.', 'map.xml']) chmodSync(box.path(name), name === locked ? 0o555 : 0o777);
  // Root may write anywhere.
  const isRoot = process.geteuid() === 0;
  if (isRoot) process.seteuid(65534);
  const failure = await window.call('save', {}).catch((error) => error);
  if (isRoot) process.seteuid(0);
  chmodSync(box.folder, 0o755);
  expect(failure.message).toMatch(/map\.xml: Cannot be written: permission is denied/);
  expect(box.read('map.xml')).toBe(before);
  expect(window.document.dirty).toBe(true);
});

test('"Save as" keeps the image link right, again and again', async () => {
  const { box, window } = await openMap('a/map.xml', linkedTo('scans\\map.png'));
  const image = box.write('a/scans/map.png', png());
  mkdirSync(box.path('b/c'), { recursive: true });
  for (const [name, link] of [
    ['b/c/map.xml', '../../a/scans/map.png'],
    ['map.xml', 'a/scans/map.png'],
    ['a/other.xml', 'scans/map.png'],
  ]) {
    await window.call('save', { path: box.path(name) });
    expect((await box.readMap(name)).image.file).toBe(link);
    expect((await window.call('readImage', { file: 'scans/map.png' })).path).toBe(image);
  }
});

test('a located image is saved with a relative link, and a foreign link that leads nowhere is kept', async () => {
  const { box, window } = await openMap('map.xml', linkedTo('D:/scans/gone.png'));
  await window.call('save', { path: box.write('b/copy.xml', '') });
  expect((await box.readMap('b/copy.xml')).image.file).toBe('D:/scans/gone.png');
  const image = { file: box.write('b/found.png', png()) };
  await window.call('edit', { edit: [{ kind: 'settings', settings: { image } }] });
  await window.call('save', {});
  expect((await box.readMap('b/copy.xml')).image.file).toBe('found.png');
});

test('an example is saved elsewhere, with a copy of its image that replaces no other', async () => {
  const box = createSandbox();
  box.writeMap('../examples/war.xml', { ...linkedTo('war.png'), name: 'The war' });
  box.write('../examples/war.png', png());
  box.write('../examples/war.pgw', '1\n0\n0\n-1\n0\n0\n');
  box.write('war.png', png(9, 9));
  const window = await openWindow(box);
  const [example] = (await window.call('start')).info.examples;
  expect(example.name).toBe('The war');
  const { state } = await window.call('open', { path: example.path });
  expect(state).toMatchObject({ savePath: null, suggestedPath: box.path('war.xml') });
  await expect(window.call('save', { path: example.path })).rejects.toMatchObject({ code: 'forbidden' });
  await window.call('save', { path: state.suggestedPath });
  await window.call('save', {});
  expect(readdirSync(box.folder).sort()).toEqual(['war-2.pgw', 'war-2.png', 'war.png', 'war.xml']);
  expect((await box.readMap('war.xml')).image.file).toBe('war-2.png');
});
