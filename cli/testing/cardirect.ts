/** Runs the built executable as a user would, but never with their home or state folder. */
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { installation } from '../installation.ts';

export const EXECUTABLE = join(installation.root, 'dist/cli/cardirect.js');

export interface Launch {
  /** The working folder. */
  readonly folder: string;
  /** Stands in for the home and state folders. */
  readonly home: string;
  readonly env?: NodeJS.ProcessEnv;
  readonly executable?: string;
}

export function isolatedEnvironment(home: string): NodeJS.ProcessEnv {
  return { ...process.env, HOME: home, USERPROFILE: home, CARDIRECT_STATE: join(home, '.state'), INIT_CWD: undefined };
}

export function spawnCardirect(parameters: readonly string[], { folder, home, env, executable = EXECUTABLE }: Launch) {
  const headless = { DISPLAY: undefined, WAYLAND_DISPLAY: undefined, SSH_CONNECTION: 'test' };
  return spawn(process.execPath, [executable, ...parameters], {
    cwd: folder,
    env: { ...isolatedEnvironment(home), ...headless, ...env },
  });
}

export interface Served {
  readonly url: string;
  readonly process: ChildProcess;
  errors(): string;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** Resolves once the address has been printed. */
export async function serveCardirect(parameters: readonly string[], launch: Launch): Promise<Served> {
  const child = spawnCardirect(parameters, launch);
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  const closed = once(child, 'close');
  const [url] = await Promise.race([once(createInterface(child.stdout), 'line'), closed]);
  if (typeof url !== 'string') throw new Error(`The server did not start: ${errors}`);
  async function stop(signal?: NodeJS.Signals) {
    child.kill(signal);
    await closed;
  }
  return { url, process: child, errors: () => errors, stop };
}
