import { appendFileSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createSandbox, namesOf, rename, square } from '../testing/sandbox.ts';
import { openWindow } from '../testing/sessions.ts';

const SAMPLE = readFileSync(new URL('samples/version-1.journal', import.meta.url), 'utf8');

async function editedWindow() {
  const box = createSandbox();
  const window = await openWindow(box);
  await window.call('open', { path: box.writeMap('map.xml') });
  await window.call('edit', rename('w', 'One'));
  await window.call('edit', rename('e', 'Two'));
  const journals = () =>
    readdirSync(box.path('../.state/recovery')).map((name) => box.path(`../.state/recovery/${name}`));
  return { box, window, journals };
}

async function recoverIn(box) {
  const window = await openWindow(box);
  const [{ id }] = await window.call('listRecoveries');
  return { window, ...(await window.call('recover', { id })) };
}

test('a journal of version 1 is recovered whole', async () => {
  const box = createSandbox();
  box.write('../.state/recovery/old.journal', SAMPLE);
  const { configuration, state, warnings } = await recoverIn(box);
  expect([state.name, state.dirty, warnings]).toEqual(['greece.xml', true, []]);
  expect(configuration).toMatchObject({
    name: 'Greece',
    yAxis: 'up',
    image: { width: 1600 },
    queries: [{ name: 'Blue' }],
  });
  expect(configuration.regions).toMatchObject([
    { name: 'Αττική', locked: true, geometry: [[[-0, 0, 0.1 + 0.2, -0, 10, 10]]] },
    { name: 'Crete', color: 'red', hidden: true },
  ]);
  expect(JSON.stringify(configuration.regions[0].attributes[0].value)).toBe('{"__proto__":[1,null]}');
});

test('a journal of a later release is left alone', async () => {
  const box = createSandbox();
  box.write('../.state/recovery/new.journal', SAMPLE.replace('"journal":1', '"journal":2'));
  const window = await openWindow(box);
  expect(await window.call('listRecoveries')).toEqual([]);
  await expect(window.call('discardRecovery', { id: 'new' })).rejects.toThrow();
  expect(box.read('../.state/recovery/new.journal')).toContain('Crete');
});

test('work is offered once no page shows it, and to one window only', async () => {
  const { box, window, journals } = await editedWindow();
  const other = await openWindow(box);
  expect(await other.call('listRecoveries')).toEqual([]);
  window.forgetPage();
  const recovered = await recoverIn(box);
  expect(namesOf(recovered.configuration)).toEqual(['One', 'Two']);
  expect(await other.call('listRecoveries')).toEqual([]);
  await recovered.window.call('save', {});
  expect([namesOf(await box.readMap('map.xml')), journals()]).toEqual([['One', 'Two'], []]);
});

test('an untitled document is journalled', async () => {
  const box = createSandbox();
  const window = await openWindow(box);
  await window.call('create', {});
  await window.call('edit', { edit: [{ kind: 'insert', regions: [{ index: 0, region: square('a', 'A', 0, 0) }] }] });
  window.forgetPage();
  expect(await recoverIn(box)).toMatchObject({
    state: { name: 'Untitled' },
    configuration: { regions: [{ id: 'a' }] },
  });
});

test('replacing a document drops its unsaved work only on request', async () => {
  const { window, journals } = await editedWindow();
  await window.call('create', {});
  const [{ id, name }] = await window.call('listRecoveries');
  expect(name).toBe('map.xml');
  await window.call('recover', { id });
  await window.call('close', { discard: true });
  expect(journals()).toEqual([]);
});

test('recovered work does not silently overwrite a file that has changed since', async () => {
  const { box, window } = await editedWindow();
  window.forgetPage();
  box.write('map.xml', box.read('map.xml').replace('West', 'Theirs'));
  await expect((await recoverIn(box)).window.call('save', {})).rejects.toMatchObject({ code: 'changed-on-disk' });
});

test.each([
  ['a torn last line is no edit', '[{"kind":"upd', []],
  ['damage is reported, and what precedes it is kept', '\0\0\0\n[]\n', [expect.stringContaining('line 6')]],
])('%s', async (_, tail, expected) => {
  const { box, window, journals } = await editedWindow();
  window.forgetPage();
  appendFileSync(journals()[0], tail);
  const { configuration, warnings } = await recoverIn(box);
  expect([namesOf(configuration), warnings]).toEqual([['One', 'Two'], expected]);
});

test('a journal that cannot be written is reported, and catches up when it can', async () => {
  const { box, window } = await editedWindow();
  rmSync(box.path('../.state/recovery'), { recursive: true });
  const obstacle = box.write('../.state/recovery', '');
  expect((await window.call('edit', rename('w', 'Three'))).journalProblem).toContain('Cannot be written');
  rmSync(obstacle);
  expect((await window.call('edit', rename('e', 'Four'))).journalProblem).toBeNull();
  window.forgetPage();
  expect(namesOf((await recoverIn(box)).configuration)).toEqual(['Three', 'Four']);
});
