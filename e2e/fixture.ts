import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { installation } from '../cli/installation.ts';
import { electronBinary, launchElectron, launchServed, type Running, type Start } from './launchers.ts';
import { launchStandIn } from './stand-in.ts';

export { expect };
type Launcher = 'chromium' | 'electron';

export interface Options {
  readonly launcher: Launcher;
  /** With the `electron` launcher: the built main and preload scripts run in Node, and the page in Chromium. */
  readonly standIn: boolean;
}

const NO_ELECTRON = "Electron's binary is not installed.";

export interface App extends Running {
  readonly launcher: Launcher;
  /** A temporary working folder, which the app may reach. */
  readonly folder: string;
  /** The absolute path of a file in `folder`. */
  path(name: string): string;
  /** Puts a file into `folder`, and gives its path. */
  write(name: string, content: string | Uint8Array): string;
  /** Starts the app as `cardirect [file] [--option=value…]` would. A second start finds the state of the first. */
  start(file?: string, ...options: string[]): Promise<Page>;
  /** Uncaught errors and violations of the content security policy. Any that are left here fail the test. */
  readonly pageErrors: string[];
}

export function examplePath(name: string): string {
  return join(installation.examples, name);
}

export const test = base.extend<Options & { app: App; launcherIsPresent: void }>({
  launcher: ['chromium', { option: true }],
  standIn: [false, { option: true }],

  launcherIsPresent: [
    async ({ launcher, standIn }, provide) => {
      const isMissing = launcher === 'electron' && !standIn && !electronBinary;
      if (isMissing && process.env.CARDIRECT_REQUIRE_ELECTRON) throw new Error(NO_ELECTRON);
      base.skip(isMissing, NO_ELECTRON);
      await provide();
    },
    { auto: true },
  ],

  async app({ launcher, standIn, context, viewport }, provide) {
    const home = realpathSync.native(mkdtempSync(join(tmpdir(), 'cardirect-')));
    const folder = join(home, 'maps');
    mkdirSync(folder);
    const started: Running[] = [];
    const latest = () => started.at(-1)!;
    const pageErrors: string[] = [];
    const path = (name: string) => resolve(folder, name);

    function watch(page: Page) {
      page.on('pageerror', (error) => pageErrors.push(error.stack ?? error.message));
      page.on(
        'console',
        (message) => /Content.Security.Policy/.test(message.text()) && pageErrors.push(message.text()),
      );
    }

    function launch(start: Start): Promise<Running> {
      if (launcher === 'chromium') return launchServed(context, start);
      return standIn ? launchStandIn(context, start) : launchElectron(start, viewport!);
    }

    await provide({
      launcher,
      folder,
      pageErrors,
      path,
      write(name, content) {
        mkdirSync(dirname(path(name)), { recursive: true });
        writeFileSync(path(name), content);
        return path(name);
      },
      async start(file, ...options) {
        const start = { folder, home, watch, parameters: file === undefined ? options : [...options, path(file)] };
        started.push(await launch(start));
        return latest().page;
      },
      get page() {
        return latest().page;
      },
      choose: (name, action) => latest().choose(path(name), action),
      menu: (...labels) => latest().menu(...labels),
      kill: () => started.pop()!.kill(),
    });

    const errors = [...pageErrors];
    for (const running of started) await running.kill();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    expect(errors).toEqual([]);
  },
});
