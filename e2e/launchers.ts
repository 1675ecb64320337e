/** The two ways in which users start the app. */
import { once } from 'node:events';
import { join } from 'node:path';
import { _electron, type BrowserContext, type ElectronApplication, expect, type Page } from '@playwright/test';
import { installedElectron } from '../cli/desktop.ts';
import { installation } from '../cli/installation.ts';
import { isolatedEnvironment, serveCardirect } from '../cli/testing/cardirect.ts';

declare global {
  /** Set in Electron's main process. */
  var dialogWasAnswered: boolean;
}

export interface Running {
  readonly page: Page;
  /** Does `action`, which must ask for a path, and answers the file dialog. */
  choose(path: string, action: () => Promise<unknown>): Promise<void>;
  /** Picks an item by its labels from the menu bar down, such as `'File', 'Save as…'`. */
  menu(...labels: string[]): Promise<void>;
  /** Ends the host at once, as a crash would. */
  kill(): Promise<void>;
}

export interface Start {
  readonly folder: string;
  readonly home: string;
  readonly parameters: readonly string[];
  /** Sees the page before the app runs in it, where that is possible. */
  watch(page: Page): void;
}

export const electronBinary = installedElectron(installation.root);

export async function launchServed(context: BrowserContext, start: Start): Promise<Running> {
  const server = await serveCardirect(['serve', '--no-open', ...start.parameters], start);
  const page = await context.newPage();
  start.watch(page);
  await page.goto(server.url).catch((error) => server.stop().then(() => Promise.reject(error)));
  return {
    page,
    async choose(path, action) {
      await action();
      const name = page.getByRole('dialog').getByRole('textbox', { name: 'File name' });
      await name.fill(path);
      await name.press('Enter');
      await expect(name).toBeHidden();
    },
    async menu(...labels) {
      const item = (name: string) =>
        page.locator('[role^=menuitem]').filter({ has: page.getByText(name, { exact: true }) });
      await page.getByRole('menubar').getByRole('menuitem', { name: labels[0], exact: true }).click();
      for (const label of labels.slice(1)) await item(label).last().click();
    },
    async kill() {
      await server.stop('SIGKILL');
      await page.close();
    },
  };
}

export async function launchElectron(start: Start, viewport: { width: number; height: number }): Promise<Running> {
  const { CARDIRECT_STATE } = isolatedEnvironment(start.home);
  const app = await _electron.launch({
    executablePath: electronBinary,
    args: [installation.root, `--user-data-dir=${join(start.home, '.electron')}`, ...start.parameters],
    cwd: start.folder,
    env: { ...process.env, CARDIRECT_STATE } as Record<string, string>,
  });
  const page = await app.firstWindow();
  start.watch(page);
  await page.setViewportSize(viewport);
  const child = app.process();
  const exited = once(child, 'exit');
  return {
    page,
    async choose(path, action) {
      await answerNextDialog(app, path);
      await action();
      await expect.poll(() => app.evaluate(() => globalThis.dialogWasAnswered)).toBe(true);
    },
    menu: (...labels) => expect.poll(() => clickNativeMenu(app, labels)).toBe(true),
    async kill() {
      // On Windows the child is a shell, so the app is asked for its own id.
      const pid = await app.evaluate(() => process.pid).catch(() => undefined);
      if (pid) process.kill(pid, 'SIGKILL');
      await exited;
    },
  };
}

/** Playwright cannot reach native dialogs. */
function answerNextDialog(app: ElectronApplication, path: string) {
  return app.evaluate(({ dialog }, chosen) => {
    globalThis.dialogWasAnswered = false;
    dialog.showOpenDialog = dialog.showSaveDialog = async () => {
      globalThis.dialogWasAnswered = true;
      return { canceled: false, filePath: chosen, filePaths: [chosen] };
    };
  }, path);
}

function clickNativeMenu(app: ElectronApplication, labels: string[]) {
  return app.evaluate(({ BrowserWindow, Menu }, path) => {
    let item: Electron.MenuItem | undefined;
    for (const label of path) {
      const menu: Electron.Menu | null | undefined = item ? item.submenu : Menu.getApplicationMenu();
      item = menu?.items.find((candidate) => candidate.label.replace(/&(.)/g, '$1') === label);
      if (!item?.enabled) return false;
    }
    item?.click(undefined, BrowserWindow.getAllWindows()[0]);
    return true;
  }, labels);
}
