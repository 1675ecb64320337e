import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { say } from './messages.ts';
import { showWhileWaiting } from './progress.ts';

const DOWNLOAD_MS = 10 * 60_000;
/** An exit with an error after this long is a crash of a running app, not a failure to start. */
const STARTUP_MS = 10_000;

export function hasDisplay({ DISPLAY, WAYLAND_DISPLAY, SSH_CONNECTION } = process.env): boolean {
  const hasOwnWindows = process.platform === 'darwin' || process.platform === 'win32';
  return hasOwnWindows ? !SSH_CONNECTION : Boolean(DISPLAY || WAYLAND_DISPLAY);
}

/** Importing the `electron` package would start its download, so its files are read instead. */
export function installedElectron(root: string): string | undefined {
  const folder = electronPackage(root);
  if (!folder || !existsSync(join(folder, 'path.txt'))) return undefined;
  const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8').trim());
  return existsSync(binary) ? binary : undefined;
}

/** Runs the app in Electron until it is closed. Returns why it could not be started, if so. */
export async function runElectron(root: string, parameters: string[]) {
  if (!hasDisplay()) return 'There is no display';
  const folder = electronPackage(root);
  if (!folder) return 'Electron is not installed';
  if (!installedElectron(root)) {
    const erase = showWhileWaiting('Downloading Electron, which is needed only once…');
    await runToEnd(process.execPath, [join(folder, 'install.js')], DOWNLOAD_MS);
    erase();
  }
  const binary = installedElectron(root);
  if (!binary) return "Electron's binary could not be downloaded";

  // Chromium refuses to run as root with its sandbox on.
  const switches = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const started = Date.now();
  const complaint = await runToEnd(binary, [root, ...switches, ...parameters]);
  if (complaint === undefined) return undefined;
  if (Date.now() - started < STARTUP_MS) return `Electron could not start (${complaint})`;
  say(`Electron stopped (${complaint}). Unsaved work is offered at the next start.`);
  process.exitCode = 1;
  return undefined;
}

function electronPackage(root: string): string | undefined {
  try {
    return dirname(createRequire(join(root, 'package.json')).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

/** Undefined on success, and otherwise the program's last words. */
async function runToEnd(program: string, parameters: string[], timeout?: number): Promise<string | undefined> {
  // Editors built on Electron set this in their terminals, and it would turn ours into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(program, parameters, { env, timeout, stdio: ['ignore', 'ignore', 'pipe'] });
  let errors = '';
  child.stderr.on('data', (chunk) => (errors = (errors + chunk).slice(-1000)));
  const [code, signal] = await once(child, 'close').catch((error) => [error.code]);
  return code === 0 ? undefined : errors.trim().split('\n').at(-1) || `exit status ${code ?? signal}`;
}
