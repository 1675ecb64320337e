import { existsSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { fileError, Refusal } from '../failure.ts';
import { followLinks } from './atomic-file.ts';

/** Which files a page may reach. The checks reject with a `forbidden` refusal. */
export interface Access {
  /** The folders that the page's own file chooser may show. */
  readonly roots: readonly string[];
  checkRead(path: string): Promise<void>;
  checkWrite(path: string): Promise<void>;
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

export function succeeds(check: Promise<unknown>): Promise<boolean> {
  return check.then(
    () => true,
    () => false,
  );
}

/** The server's rule: only what lies under a root once links are followed. `readOnly` are the app's own folders. */
export async function accessWithin(roots: readonly string[], readOnly: readonly string[]): Promise<Access> {
  const follow = (folders: readonly string[]) => Promise.all(folders.map((folder) => followLinks(resolve(folder))));
  const writable = [...new Set(await follow(roots))];
  const readable = [...writable, ...(await follow(readOnly))];
  const checkWithin = (folders: readonly string[]) => async (path: string) => {
    const real = await followLinks(path).catch((error) => Promise.reject(fileError(error, 'read', path)));
    if (folders.some((folder) => isWithin(folder, real))) return;
    const reason = 'This lies outside the folders that the server may reach. Add its folder with --root.';
    throw new Refusal('forbidden', reason, path);
  };
  return { roots: writable, checkRead: checkWithin(readable), checkWrite: checkWithin(writable) };
}

/** The desktop's rule: any document may be opened, but only a path from the system's Save dialog may be written. */
export class ChosenAccess implements Access {
  readonly roots = [];
  readonly #chosen = new Set<string>();

  allowWrite(path: string): void {
    this.#chosen.add(path);
  }

  async checkRead(): Promise<void> {}

  async checkWrite(path: string): Promise<void> {
    // Some systems' dialogs leave the extension for the app to add. The user has not agreed to replace such a file.
    const isChosenWithoutExtension = this.#chosen.has(path.replace(/\.\w+$/, '')) && !existsSync(path);
    if (this.#chosen.has(path) || isChosenWithoutExtension) return;
    throw new Refusal('forbidden', 'This file was not chosen in a Save dialog.', path);
  }
}

/** The rule of the command line, where the user names every file. */
export const FULL_ACCESS: Access = { roots: [], checkRead: async () => {}, checkWrite: async () => {} };
