/** Runs the built executable as a user would, but never with their home or state folder. */
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { installation } from '../installation.ts';

export const EXECUTABLE = join(installation.root, 'dist/cli/cardirect.js');

export interface Launch {
  /** The working folder. */
  readonly folder: string;
  /** Stands in for the home and state folders. */
  readonly home: string;
  readonly env?: NodeJS.ProcessEnv;
  readonly executable?: string;
  /** The largest file that the process may write, in blocks of 512 bytes. It stands in for a full disk. */
  readonly fileBlocks?: number;
  /** Runs it on a pseudo-terminal, whose screen is the child's standard output. Linux only. */
  readonly terminal?: boolean;
}

export function isolatedEnvironment(home: string): NodeJS.ProcessEnv {
  return { ...process.env, HOME: home, USERPROFILE: home, CARDIRECT_STATE: join(home, '.state'), INIT_CWD: undefined };
}

export function spawnCardirect(parameters: readonly string[], launch: Launch) {
  const { folder, home, env, executable = EXECUTABLE, fileBlocks } = launch;
  const headless = { DISPLAY: undefined, WAYLAND_DISPLAY: undefined, SSH_CONNECTION: 'test' };
  const limit = fileBlocks === undefined ? [] : ['sh', '-c', `ulimit -f ${fileBlocks}; exec "$@"`, 'sh'];
  const words = [...limit, process.execPath, executable, ...parameters];
  const line = words.map((word) => `'${word.replaceAll("'", `'\\''`)}'`).join(' ');
  const [program, ...rest] = launch.terminal ? ['script', '--quiet', '--command', line, '/dev/null'] : words;
  return spawn(program, rest, { cwd: folder, env: { ...isolatedEnvironment(home), ...headless, ...env } });
}

export async function runCardirect(parameters: readonly string[], launch: Launch, input = '') {
  const child = spawnCardirect(parameters, launch);
  child.stdin.on('error', () => {}).end(input);
  const [out, err, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status, out, err };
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
