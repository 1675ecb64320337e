import { randomUUID } from 'node:crypto';
import { constants } from 'node:fs';
import { mkdir, open, readdir, rm, stat, utimes } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Configuration } from '../../core/document/configuration.ts';
import type { Edit } from '../../core/document/edits.ts';
import type { Recovery } from '../contract.ts';
import { nameOf, type Origin } from '../document/origin.ts';
import { fileError } from '../failure.ts';
import { writeAtomically } from '../files/atomic-file.ts';
import { isRunning } from '../files/processes.ts';
import { editLine, readHeader, snapshotLines } from './journal-format.ts';

const EXTENSION = '.journal';
const EDITS_PER_SNAPSHOT = 5000;
const LEASE_MS = 60_000;

/** The journals that windows of this process are showing. */
const held = new Set<string>();

export function journalPath(stateFolder: string, id: string): string {
  return join(stateFolder, 'recovery', id + EXTENSION);
}

/** The unsaved work of one open document. Its file exists only while there is some. */
export class Journal {
  readonly #path: string;
  /** Edits since the snapshot; undefined while the file cannot be built on. */
  #editCount: number | undefined;
  #lastEdit = new Date();
  #lease: NodeJS.Timeout | undefined;

  constructor(stateFolder: string) {
    this.#path = journalPath(stateFolder, randomUUID());
  }

  /** Resolves once `configuration` is safe on disk. `edit` is what led to it from the one recorded before. */
  async record(origin: Origin, configuration: Configuration, edit?: Edit): Promise<void> {
    const editCount = this.#editCount ?? Infinity;
    this.#editCount = undefined;
    this.#lastEdit = new Date();
    if (edit && editCount < EDITS_PER_SNAPSHOT && (await this.#append(edit))) {
      this.#editCount = editCount + 1;
      return;
    }
    await mkdir(dirname(this.#path), { recursive: true, mode: 0o700 }).catch((error) => {
      throw fileError(error, 'written', dirname(this.#path));
    });
    await writeAtomically(this.#path, snapshotLines(origin, configuration));
    this.#editCount = 0;
  }

  async remove(): Promise<void> {
    this.#editCount = undefined;
    await rm(this.#path, { force: true }).catch(() => {});
  }

  /**
   * A held journal is not offered for recovery. Other processes go by our process id and, because ids are reused, by
   * the file's change time, which is renewed here.
   */
  setHeld(isHeld: boolean): void {
    clearInterval(this.#lease);
    if (!isHeld) return void held.delete(this.#path);
    held.add(this.#path);
    const renew = () => void utimes(this.#path, new Date(), this.#lastEdit).catch(() => {});
    this.#lease = setInterval(renew, LEASE_MS / 4).unref();
  }

  /** False if the disk refuses, or if the file is gone because another window recovered it. */
  async #append(edit: Edit): Promise<boolean> {
    try {
      const handle = await open(this.#path, constants.O_WRONLY | constants.O_APPEND);
      try {
        await handle.writeFile(editLine(edit));
        await handle.datasync();
      } finally {
        await handle.close();
      }
      return true;
    } catch {
      return false;
    }
  }
}

export async function listRecoveries(stateFolder: string): Promise<Recovery[]> {
  const names = await readdir(dirname(journalPath(stateFolder, ''))).catch(() => []);
  const recoveries: Recovery[] = [];
  for (const id of names.filter((name) => name.endsWith(EXTENSION)).map((name) => basename(name, EXTENSION))) {
    const path = journalPath(stateFolder, id);
    const header = await readHeader(path);
    const stats = await stat(path).catch(() => undefined);
    if (!header || !stats) continue;
    const isLeased = isRunning(header.pid) && Date.now() - stats.ctimeMs < LEASE_MS;
    if (header.pid === process.pid ? held.has(path) : isLeased) continue;
    recoveries.push({ id, name: nameOf(header.origin), path: header.origin.path, time: stats.mtimeMs });
  }
  return recoveries.sort((a, b) => b.time - a.time);
}
