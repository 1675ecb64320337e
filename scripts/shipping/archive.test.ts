import { readFileSync, renameSync } from 'node:fs';
import { basename, join } from 'node:path';
import { extractAll } from '@electron/asar';
import { expect, test } from 'vitest';
import { installation } from '../../cli/installation.ts';
import { isolatedEnvironment } from '../../cli/testing/cardirect.ts';
import { startDesktop } from '../../electron/testing/desktop.ts';
import { createSandbox } from '../../host/testing/sandbox.ts';
import { executableOf } from '../executables.ts';
import { copyCheckout, filesUnder, run } from './checkout.ts';

/** In Electron's binary this marks the fuses: a version, a count, and a digit for each. */
const FUSE_MARK = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08';
const FUSES = [
  'runAsNode',
  'cookieEncryption',
  'nodeOptions',
  'nodeCliInspect',
  'asarIntegrity',
  'onlyLoadFromAsar',
  'v8Snapshot',
  'fileProtocolPrivileges',
];

/** The files of the built page that its HTML leads to, by way of scripts, workers and styles. */
function loadedByPage() {
  const all = filesUnder(installation.page);
  const reached = new Set(['index.html']);
  for (const file of reached) {
    const text = readFileSync(join(installation.page, file), 'latin1');
    for (const other of all) if (text.includes(basename(other))) reached.add(other);
  }
  return [...reached];
}

test("electron-builder's archive holds what the app loads, and nothing else", { timeout: 600_000 }, async () => {
  const box = createSandbox();
  const checkout = copyCheckout(box.path('checkout'));
  box.write('placeholder/electron', `${FUSE_MARK}10110001`);
  for (const file of ['resources/empty', 'locales/en-US.pak']) box.write(`placeholder/${file}`, '');
  const parameters = ['--linux', '--x64', '--dir', '--publish=never', `-c.electronDist=${box.path('placeholder')}`];
  const env = { ...isolatedEnvironment(box.home), NO_UPDATE_NOTIFIER: '1', npm_config_offline: 'true' };
  await run(process.execPath, [executableOf('electron-builder'), ...parameters], { cwd: checkout, env });

  const wire = box.read('checkout/release/linux-unpacked/cardirect-app').slice(FUSE_MARK.length);
  expect(FUSES.filter((_, i) => wire[i] === '1')).toEqual(['asarIntegrity', 'onlyLoadFromAsar']);

  // Plain Node cannot read inside an archive, so a folder of the same name takes its place.
  const root = join(checkout, 'release/linux-unpacked/resources/app.asar');
  extractAll(root, box.path('extracted'));
  renameSync(root, box.path('app.asar'));
  renameSync(box.path('extracted'), root);
  const expected = [
    'LICENSE',
    'package.json',
    'dist/THIRD-PARTY-NOTICES.txt',
    'assets/icons/icon.png',
    'dist/electron/main.cjs',
    'dist/electron/preload.cjs',
    'dist/host/query-worker.cjs',
    ...loadedByPage().map((file) => `dist/renderer/${file}`),
    ...filesUnder(installation.examples).map((file) => `assets/examples/${file}`),
  ];
  expect(filesUnder(root)).toEqual(expected.sort());

  const { electron, window, host, startup } = await startDesktop({ root, isPackaged: true });
  expect(readFileSync(window.options.icon).length).toBeGreaterThan(0);
  for (const file of loadedByPage())
    expect((await electron.serve(new Request(window.url + file))).status, file).toBe(200);
  const [{ path }] = startup.info.examples;
  expect(path).toContain(`${root}.unpacked`);
  const { configuration } = await host.open({ path });
  await host.readImage({ file: configuration.image.file });
  expect((await host.runQuery(configuration.queries[0])).rowCount).toBeGreaterThan(0);
});
