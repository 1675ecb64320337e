import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

/** Where the built parts of the app lie: in a checkout, in an installed package or in Electron's archive. */
export interface Installation {
  readonly root: string;
  readonly version: string;
  readonly page: string;
  readonly examples: string;
  readonly icon: string;
  readonly preload: string;
  readonly queryWorker: string;
}

/** `inside` is any folder of the package, so that source files and bundles find the same place. */
export function findInstallation(inside: string): Installation {
  const manifest = join(inside, 'package.json');
  if (!existsSync(manifest) && dirname(inside) !== inside) return findInstallation(dirname(inside));
  return {
    root: inside,
    version: JSON.parse(readFileSync(manifest, 'utf8')).version,
    page: join(inside, 'dist/renderer'),
    // Examples are opened like any other file, so the installers keep them outside Electron's archive.
    examples: join(inside.replace(/app\.asar$/, 'app.asar.unpacked'), 'assets/examples'),
    icon: join(inside, 'assets/icons/icon.png'),
    preload: join(inside, 'dist/electron/preload.cjs'),
    queryWorker: join(inside, 'dist/host/query-worker.cjs'),
  };
}

/** Holds the settings and the recovery journals. The desktop app and the server share it. */
export function stateFolder({ CARDIRECT_STATE, LOCALAPPDATA, XDG_STATE_HOME } = process.env): string {
  if (CARDIRECT_STATE) return resolve(CARDIRECT_STATE);
  if (process.platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData/Local'), 'CARDIRECT');
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support/CARDIRECT');
  return join(XDG_STATE_HOME || join(homedir(), '.local/state'), 'cardirect');
}
