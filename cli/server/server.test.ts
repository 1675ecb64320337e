import { once } from 'node:events';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { createSandbox, gridMap, namesOf, rename, square } from '../../host/testing/sandbox.ts';
import { runCardirect, serveCardirect } from '../testing/cardirect.ts';
import { Tab } from '../testing/tab.ts';

async function serve(parameters = [], launch = {}, box = createSandbox()) {
  const server = await serveCardirect(['serve', '--no-open', ...parameters], { ...box, ...launch });
  onTestFinished(() => server.stop('SIGKILL'));
  return { box, server, openTab: (window) => new Tab(server.url, window).connect() };
}

async function editedTab(launch) {
  const served = await serve([], launch);
  const tab = await served.openTab();
  await tab.call('open', { path: served.box.writeMap('map.xml') });
  await tab.call('edit', rename('w', 'Edited'));
  return { ...served, tab };
}

/** Unlike `fetch`, it sends the path and the headers as they are given. */
async function get(url, path, options) {
  const [response] = await once(request(url, { path, ...options }).end(), 'response');
  return response.resume();
}

test('the page is served only with the token, under its own name, to itself', async () => {
  const { url } = (await serve()).server;
  const { pathname, origin, port } = new URL(url);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\da-f]{32}\/$/);
  const cases = [
    [200, pathname],
    [200, pathname, { headers: { Host: 'localhost:8400', Origin: 'http://localhost:8400' } }],
    [307, pathname.slice(0, -1)],
    [403, '/'],
    [403, '/index.html'],
    [403, `/${'0'.repeat(32)}/`],
    [403, pathname, { headers: { Host: `example.invalid:${port}` } }],
    [403, pathname, { headers: { Host: '127.0.0.1.example.invalid' } }],
    [403, pathname, { headers: { Origin: 'http://example.invalid' } }],
    [403, pathname, { headers: { Origin: 'null' } }],
    [403, pathname, { headers: { Origin: origin.replace(port, '1') } }],
    [405, pathname, { method: 'POST' }],
    [404, `${pathname}../cli/cardirect.js`],
    [404, `${pathname}..%2Fcli%2Fcardirect.js`],
    [404, `${pathname}%00.js`],
    [404, `${pathname}%`],
  ];
  for (const [status, path, options] of cases) {
    expect((await get(url, path, options)).statusCode, JSON.stringify([path, options])).toBe(status);
  }
  const policy = (await get(url, pathname)).headers['content-security-policy'];
  expect(policy).toMatch(/^default-src 'none'; script-src 'self'/);
  expect(policy).not.toMatch(/'unsafe-|\*|http/);
});

test('the socket is guarded in the same way, and closes on nonsense', async () => {
  const { server, openTab } = await serve();
  for (const [address, options] of [
    [new URL('/socket', server.url), {}],
    [`${server.url}socket`, { origin: 'http://example.invalid' }],
    [`${server.url}socket`, { headers: { Host: 'example.invalid' } }],
  ]) {
    await expect(once(new WebSocket(address, options), 'open')).rejects.toThrow('403');
  }
  const { socket } = await openTab();
  socket.send('{"type":"call"}');
  expect((await once(socket, 'close'))[0]).toBe(1002);
  expect((await (await openTab()).call('start')).info.kind).toBe('served');
});

test.skipIf(process.platform !== 'linux')('it listens on loopback alone', async () => {
  const port = Number(new URL((await serve()).server.url).port)
    .toString(16)
    .toUpperCase()
    .padStart(4, '0');
  const listening = readFileSync('/proc/net/tcp', 'utf8').match(new RegExp(`\\w+(?=:${port} 0+:0+ 0A)`, 'g'));
  expect(listening).toEqual(['0100007F']);
});

test("it reaches its roots and its file's folder, and no link leads out of them", async () => {
  const box = createSandbox();
  const [file, inRoot, outside] = ['a/map.xml', 'b/map.xml', 'map.xml'].map((name) => box.writeMap(name));
  symlinkSync(outside, box.path('b/link.xml'));
  const tab = await (await serve(['a/map.xml', '--root', 'b', '--y-axis', 'up'], {}, box)).openTab();
  expect((await tab.call('start')).open).toEqual({ path: file, yAxis: 'up' });
  for (const path of [file, inRoot]) await tab.call('open', { path });
  for (const path of [outside, box.path('b/link.xml')]) {
    await expect(tab.call('open', { path })).rejects.toMatchObject({ failure: { code: 'forbidden' } });
  }
});

test('a port that is taken is named', async () => {
  const { box, server } = await serve();
  const { status, err } = await runCardirect(['serve', '--no-open', '--port', new URL(server.url).port], box);
  expect([status, err]).toEqual([1, expect.stringContaining('another program has it')]);
});

test('calls that a dropped connection caught run once each, and in order', async () => {
  const { tab } = await editedTab();
  const insert = (id) =>
    tab.call('edit', { edit: [{ kind: 'insert', regions: [{ index: 0, region: square(id, id, 0, 0) }] }] });
  // The host gets this one, but its answer is lost.
  tab.socket.removeAllListeners('message');
  const calls = [insert('a')];
  await once(tab.socket, 'message');
  await tab.drop();
  calls.push(insert('b'));
  await tab.connect();
  await Promise.all(calls);
  expect(namesOf((await tab.call('start')).document.configuration)).toEqual(['b', 'a', 'Edited', 'East']);
});

test('a reloaded tab gets its document back, and a duplicated one does not take it', async () => {
  const { tab, openTab } = await editedTab();
  const duplicate = await openTab(tab.window);
  expect([(await duplicate.call('start')).document, await duplicate.call('listRecoveries')]).toEqual([null, []]);
  await tab.drop();
  const { configuration, state } = (await (await openTab(tab.window)).call('start')).document;
  expect([namesOf(configuration), state.dirty]).toEqual([['Edited', 'East'], true]);
});

test('another server is offered unsaved work only once the first has stopped, and cannot save over it unasked', async () => {
  const { box, server, tab } = await editedTab();
  const other = await (await serve([], {}, box)).openTab();
  await other.call('open', { path: box.path('map.xml') });
  await tab.call('save', {});
  await expect(other.call('save', {})).rejects.toMatchObject({ failure: { code: 'changed-on-disk' } });

  await tab.call('edit', rename('e', 'Unsaved'));
  expect(await other.call('listRecoveries')).toEqual([]);
  await server.stop('SIGTERM');
  expect([server.process.exitCode, server.errors()]).toEqual([0, '']);
  const [{ id }] = await other.call('listRecoveries');
  expect(namesOf((await other.call('recover', { id })).configuration)).toEqual(['Edited', 'Unsaved']);
});

test('on a full disk a save says so, and leaves the file and the document whole', async () => {
  const { box, tab } = await editedTab({ fileBlocks: 8 });
  const before = box.read('map.xml');
  const regions = gridMap(10).regions.map((region, index) => ({ index, region }));
  const state = await tab.call('edit', { edit: [{ kind: 'insert', regions }] });
  expect(state.journalProblem).toContain('Cannot be written');
  await expect(tab.call('save', {})).rejects.toThrow('map.xml: Cannot be written');
  expect([box.read('map.xml'), readdirSync(box.folder)]).toEqual([before, ['map.xml']]);
  expect((await tab.call('start')).document).toMatchObject({
    state: { dirty: true },
    configuration: { regions: { length: 102 } },
  });

  await tab.call('edit', { edit: [{ kind: 'remove', ids: regions.map(({ region }) => region.id) }] });
  expect((await tab.call('save', {})).state).toMatchObject({ dirty: false, journalProblem: null });
  expect(namesOf(await box.readMap('map.xml'))).toEqual(['Edited', 'East']);
});
