import { chmodSync, cpSync, existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createSandbox } from '../host/testing/sandbox.ts';
import { installation } from './installation.ts';
import { runCardirect, serveCardirect } from './testing/cardirect.ts';
import { Tab } from './testing/tab.ts';

const FAILED_DOWNLOAD = "throw new Error('There is no network.')";
const DOWNLOAD = "require('node:fs').writeFileSync(__dirname + '/path.txt', 'electron')";

/** A copy of the app beside a made-up `electron` package and browser, so that nothing is ever downloaded or shown. */
function install({ installer, binary, display = ':99' }) {
  const box = createSandbox();
  box.writeMap('map.xml');
  const root = box.path('../app');
  for (const part of ['package.json', 'dist/cli', 'dist/renderer/index.html']) {
    cpSync(join(installation.root, part), join(root, part), { recursive: true });
  }
  const script = (path, text) => chmodSync(box.write(path, `#!/bin/sh\n${text}\n`), 0o755);
  script('../bin/xdg-open', 'echo "$1" > "$HOME/opened"');
  if (installer) {
    box.write('../app/node_modules/electron/package.json', '{}');
    box.write('../app/node_modules/electron/install.js', installer);
    script('../app/node_modules/electron/dist/electron', binary);
  }
  const env = {
    DISPLAY: display,
    PATH: box.path('../bin') + delimiter + process.env.PATH,
    ELECTRON_RUN_AS_NODE: '1',
    NODE_PATH: '',
  };
  return { ...box, root, env, executable: join(root, 'dist/cli/cardirect.js') };
}

async function serve(parameters, launch) {
  const server = await serveCardirect(parameters, launch);
  onTestFinished(() => server.stop());
  await expect.poll(server.errors).toContain('\n');
  // The browser outlives the server, and must be done with the sandbox before that is removed.
  if (launch.env.DISPLAY) await expect.poll(() => launch.read('../opened'), { timeout: 60_000 }).toMatch(/^http.*\n$/);
  return server;
}

describe.skipIf(process.platform !== 'linux')('cardirect without a command', () => {
  test.each([
    ['There is no display', { installer: DOWNLOAD, display: '' }],
    ['Electron is not installed', {}],
    ["Electron's binary could not be downloaded", { installer: FAILED_DOWNLOAD }],
    ['Electron could not start (no sandbox)', { installer: DOWNLOAD, binary: 'echo no sandbox >&2; exit 1' }],
  ])('says "%s" in one line, and serves the app', async (reason, setting) => {
    const box = install(setting);
    const { url, errors } = await serve(['map.xml'], box);
    expect(errors()).toBe(`${reason}, so CARDIRECT is served to your browser instead.\n`);
    expect(await (await fetch(url)).text()).toContain('id="root"');
    expect((await (await new Tab(url).connect()).call('start')).open).toEqual({ path: box.path('map.xml') });
    expect(existsSync(join(box.root, 'node_modules/electron/path.txt'))).toBe('binary' in setting);
  });

  test('gives the browser an address that works once, and keeps the token off its command line', async () => {
    const box = install({});
    const { url } = await serve([], box);
    const ticket = box.read('../opened').trim();
    expect(url).not.toContain(ticket);
    expect([(await fetch(ticket)).url, (await fetch(ticket)).status]).toEqual([url, 403]);
  });

  test('starts Electron where it can, on the file named from where `npm start` was typed', async () => {
    const box = install({ installer: DOWNLOAD, binary: 'echo "$ELECTRON_RUN_AS_NODE$@" > "$HOME/started"' });
    const env = { ...box.env, npm_lifecycle_event: 'start', INIT_CWD: box.folder };
    const result = await runCardirect(['map.xml', '--y-axis', 'up'], { ...box, folder: box.root, env });
    expect(result).toEqual({ status: 0, out: '', err: '' });
    const asRoot = process.getuid() === 0 ? ' --no-sandbox' : '';
    expect(box.read('../started')).toBe(`${box.root}${asRoot} --y-axis=up ${box.path('map.xml')}\n`);
  });
});
