/** Joins a page in Chromium to the built main and preload scripts, which run in Node against a stand-in for Electron. */
import { type BrowserContext, expect, type Page } from '@playwright/test';
import { installation } from '../cli/installation.ts';
import { StandIn } from '../electron/testing/stand-in.ts';
import type { Bridge } from '../host/protocol.ts';
import type { Running, Start } from './launchers.ts';

/** Stands for the app's own scheme, which Chromium does not know. Every request to it is answered here. */
const ORIGIN = 'https://app.localhost/';

interface Bindings {
  listenToMain(): void;
  sendToMain(base64: string): void;
  hearFromMain(base64: string): void;
}

export async function launchStandIn(context: BrowserContext, start: Start): Promise<Running> {
  const electron = new StandIn({ ...start, root: installation.root });
  await expect.poll(() => electron.windows.length).toBe(1);
  const [window] = electron.windows;
  const page = await context.newPage();
  start.watch(page);
  window.webContents.executeJavaScript = (script) => page.evaluate(script);
  await page.route(`${ORIGIN}**`, async (route) => {
    const response = await electron.serve!(new Request(route.request().url().replace(ORIGIN, window.url)));
    const body = Buffer.from(await response.arrayBuffer());
    await route.fulfill({ status: response.status, headers: Object.fromEntries(response.headers), body });
  });
  await carryBridge(page, () => window.loadPage().cardirect);
  await page.goto(ORIGIN);
  return {
    page,
    async choose(path, action) {
      electron.answers.push(path);
      await action();
      await expect.poll(() => electron.answers).toEqual([]);
    },
    menu: (...labels) => expect.poll(() => electron.clickMenu(...labels)).toBe(true),
    async kill() {
      await page.close();
      window.destroy();
    },
  };
}

async function carryBridge(page: Page, runPreload: () => Bridge): Promise<void> {
  let bridge: Bridge;
  let delivered: Promise<unknown> = Promise.resolve();
  await page.exposeFunction('sendToMain', (text: string) => bridge.send(new Uint8Array(Buffer.from(text, 'base64'))));
  await page.exposeFunction('listenToMain', () => {
    bridge = runPreload();
    bridge.listen((message) => {
      const hear = (text: string) => (window as unknown as Bindings).hearFromMain(text);
      delivered = delivered.then(() => page.evaluate(hear, Buffer.from(message).toString('base64'))).catch(() => {});
    });
  });
  await page.addInitScript(() => {
    const bindings = window as unknown as Bindings;
    const cardirect: Bridge = {
      listen(listener) {
        bindings.hearFromMain = (text) => listener(Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0)));
        bindings.listenToMain();
      },
      send: (bytes) => bindings.sendToMain(btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))),
      pathOf: () => '',
    };
    Object.assign(window, { cardirect });
  });
}
