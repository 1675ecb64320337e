import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import type { Host } from '../../host/contract.ts';
import { createSandbox } from '../../host/testing/sandbox.ts';
import { connect } from '../../renderer/connection/connect.ts';
import type { FakeWindow } from './fake-window.ts';
import { type Launch, StandIn } from './stand-in.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export function eventually<T>(check: () => T): Promise<NonNullable<T>> {
  return vi.waitUntil(check, { timeout: 60_000, interval: 5 }) as Promise<NonNullable<T>>;
}

/** The host as a new page in this window sees it, through the page's own connection code. */
export function hostOf(window: FakeWindow): Host {
  vi.stubGlobal('window', window.loadPage());
  const host = connect();
  vi.unstubAllGlobals();
  return host;
}

/** Starts the built app with `map.xml` in its working folder, and a page in its first window. */
export async function startDesktop(launch: Partial<Launch> = {}, beforeReady?: (electron: StandIn) => void) {
  const box = createSandbox();
  const path = box.writeMap('map.xml');
  const electron = new StandIn({ root: ROOT, ...box, ...launch });
  onTestFinished(() => electron.windows.slice().forEach((window) => window.destroy()));
  beforeReady?.(electron);
  const window = await eventually(() => electron.windows[0]);
  const host = hostOf(window);
  return { box, path, electron, window, host, startup: await host.start() };
}
