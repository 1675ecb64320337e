import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { METHODS } from './requests.ts';
import { createSandbox, namesOf, png, TWO_SQUARES } from './testing/sandbox.ts';
import { openWindow } from './testing/sessions.ts';

const withImage = (file) => ({ ...TWO_SQUARES, image: { file } });

test('an image opens as a new document in the frame of its world file', async () => {
  const box = createSandbox();
  const window = await openWindow(box);
  const path = box.write('scan.png', png(4, 3));
  expect((await window.call('open', { path })).configuration).toMatchObject({
    image: { file: 'scan.png', width: 4, height: 3 },
    yAxis: 'down',
  });
  await expect(window.call('save', { path })).rejects.toThrow('Choose another name');
  box.write('scan.pgw', '2\n0\n0\n-2\n101\n499\n');
  expect((await window.call('open', { path })).configuration.yAxis).toBe('up');
  expect((await window.call('readImage', { file: 'scan.png' })).georeference.transform).toEqual([
    2, 0, 0, -2, 100, 500,
  ]);
});

test('stepping through a folder finds the annotations of each image, and of no other', async () => {
  const box = createSandbox();
  for (const name of ['p10.png', 'p2.png', 'p2.jpg', 'p1.png']) box.write(name, png());
  box.writeMap('p2.xml', withImage('p2.png'));
  box.write('p10.json', '{"exposure": 3}');
  const window = await openWindow(box);
  await window.call('open', { path: box.path('p1.png') });
  const { images, position } = await window.call('listFolderImages');
  expect([images.map(({ name }) => name), position]).toEqual([['p1.png', 'p2.jpg', 'p2.png', 'p10.png'], 0]);

  const other = await window.call('open', images[1]);
  expect([other.configuration.regions, other.state.suggestedPath]).toEqual([[], box.path('p2.cardirect.xml')]);
  expect((await window.call('open', images[2])).state.savePath).toBe(box.path('p2.xml'));
  expect((await window.call('open', images[3])).warnings).toEqual([expect.stringContaining('p10.json')]);
});

test.each([
  'C:\\Users\\me\\map.png',
  '\\\\server\\share\\map.png',
  'https://example.invalid/map.png',
  '../old/map.png',
])('the link %s finds the image beside the document', async (file) => {
  const box = createSandbox();
  const window = await openWindow(box);
  await window.call('open', { path: box.writeMap('a/map.xml', withImage(file)) });
  await expect(window.call('readImage', { file })).rejects.toMatchObject({ code: 'not-found' });
  const path = box.write('a/map.png', png());
  expect((await window.call('readImage', { file })).path).toBe(path);
});

test('a link reveals nothing but an image', async () => {
  const box = createSandbox();
  const window = await openWindow(box);
  await window.call('open', { path: box.writeMap('map.xml') });
  box.write('notes.png', 'private notes');
  execFileSync('mkfifo', [box.path('pipe.png')]);
  await expect(window.call('readImage', { file: 'notes.png' })).rejects.toThrow('not a PNG');
  await expect(window.call('readImage', { file: 'pipe.png' })).rejects.toThrow('not found');
  await expect(window.call('open', { path: box.path('pipe.png') })).rejects.toThrow('no ordinary file');
});

test('no method reaches outside the roots, by name or through a link', async () => {
  const box = createSandbox();
  const outside = box.writeMap('../maps-private/map.xml');
  box.write('../maps-private/map.png', png());
  symlinkSync(box.path('../maps-private'), box.path('folder'));
  symlinkSync(outside, box.path('file.xml'));
  symlinkSync(box.path('../maps-private/new.xml'), box.path('dangling.xml'));
  const window = await openWindow(box);
  await window.call('open', { path: box.writeMap('own.xml') });

  const names = ['../maps-private/map.xml', 'folder/map.xml', 'folder/new.xml', 'folder', 'file.xml', 'dangling.xml'];
  const methods =
    'open importFile save exportDocument listFolder createFolder exportQuery readQuery beginWrite readImage';
  for (const path of [...names, 'folder/map.png'].map((name) => `${box.folder}/${name}`)) {
    for (const method of methods.split(' ')) {
      const request = { path, file: path, format: 'xml', text: 'x meet y' };
      await expect(window.call(method, request), `${method} ${path}`).rejects.toMatchObject({ code: 'forbidden' });
    }
  }
  expect(readdirSync(box.path('../maps-private'))).toEqual(['map.png', 'map.xml']);
  expect(await window.call('listFolder', {})).toMatchObject({ parent: null, entries: [{ name: 'own.xml' }] });
});

test('every method refuses a malformed request', async () => {
  const window = await openWindow(createSandbox());
  for (const method of METHODS) await expect(window.call(method, 7), method).rejects.toThrow('is not valid');
  const reshape = (ring) => ({ edit: [{ kind: 'update', id: 'w', fields: { geometry: [[ring]] } }] });
  for (const [method, request] of [
    ['open', { path: 'relative.xml' }],
    ['edit', reshape([0, 0, 1])],
    ['edit', reshape([0, null])],
    ['edit', reshape([0, 1e200])],
    ['edit', { edit: [{ kind: 'update', id: 'w', fields: { id: 'e' } }] }],
    ['edit', { edit: [{ kind: 'settings', settings: { regions: [] } }] }],
    ['discardRecovery', { id: '../settings' }],
    ['beginDrop', { drop: 'a', name: '../settings.json' }],
    ['beginDrop', { drop: 'a', name: '..' }],
  ]) {
    await expect(window.call(method, request), JSON.stringify(request)).rejects.toThrow('is not valid');
  }
});

test('a dropped file opens from a copy that is never saved to', async () => {
  const box = createSandbox();
  const window = await openWindow(box);
  box.writeMap('../far/map.xml');
  const { transfer, path } = await window.call('beginDrop', { drop: 'one', name: 'map.xml' });
  await window.call('writeChunk', { transfer, bytes: Buffer.from(box.read('../far/map.xml')) });
  await window.call('endWrite', { transfer, keep: true });
  const { configuration, state } = await window.call('open', { path });
  expect(namesOf(configuration)).toEqual(['West', 'East']);
  expect(state).toMatchObject({ savePath: null, suggestedPath: box.path('map.xml') });
  expect(await window.call('listRecent')).toEqual([]);
});

test('a write that its page never finishes leaves the old file alone', async () => {
  const box = createSandbox();
  const window = await openWindow(box);
  const { transfer } = await window.call('beginWrite', { path: box.write('rows.csv', 'old') });
  await window.call('writeChunk', { transfer, bytes: Buffer.from('new') });
  window.forgetPage();
  await window.settled();
  expect([readdirSync(box.folder), box.read('rows.csv')]).toEqual([['rows.csv'], 'old']);
});

test('settings of version 1 are read, and what they hold beyond ours is kept', async () => {
  const box = createSandbox();
  mkdirSync(box.path('../.state'));
  copyFileSync(new URL('samples/settings-1.json', import.meta.url), box.path('../.state/settings.json'));
  const window = await openWindow(box);
  for (const name of ['a.xml', 'b.xml', 'a.xml']) await window.call('open', { path: box.writeMap(name) });
  await window.call('setPreference', { name: 'panels', value: '20,60,20' });

  const later = await openWindow(box);
  expect((await later.call('start')).preferences).toEqual({ theme: 'dark', panels: '20,60,20' });
  expect((await later.call('listRecent')).map(({ name }) => name)).toEqual(['a.xml', 'b.xml']);
  expect(JSON.parse(box.read('../.state/settings.json')).fromAnotherRelease).toBe(true);
});

test('a query that is asked for alone is not taken from a document that stores one', async () => {
  const box = createSandbox();
  const window = await openWindow(box);
  const path = box.write('map.xml', '<Image version="1" id="a"><Query>x N y</Query></Image>');
  expect(await window.call('readQuery', { path })).toMatchObject({ text: 'x N y' });
  await expect(window.call('readQuery', { path, alone: true })).rejects.toThrow('not a query file');
  const alone = { path: box.write('north.txt', 'x N y'), alone: true };
  expect(await window.call('readQuery', alone)).toMatchObject({ text: 'x N y' });
});
