import { constants, renameSync, rmSync, type Stats } from 'node:fs';
import { type FileHandle, open, readdir, readlink, realpath, rm, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { fileError, systemCodeOf } from '../failure.ts';
import { isRunning } from './processes.ts';

export type Chunk = string | Uint8Array;

const BATCH_LENGTH = 1 << 20;
const TEMPORARY_NAME = /^\.cardirect-(\d+)-\w+\.tmp$/;
const ABANDONED_AFTER_MS = 60_000;
const unfinished = new Set<string>();

/**
 * A file that takes the place of its target whole and flushed, or not at all. A link is followed and stays a link.
 * Pipes and devices cannot be replaced, so they are written directly.
 */
export class AtomicFile {
  readonly #shownPath: string;
  readonly #handle: FileHandle;
  readonly #move: { readonly from: string; readonly to: string } | undefined;

  private constructor(shownPath: string, handle: FileHandle, move?: { from: string; to: string }) {
    this.#shownPath = shownPath;
    this.#handle = handle;
    this.#move = move;
  }

  static async create(path: string): Promise<AtomicFile> {
    try {
      const old = await stat(path).catch(() => undefined);
      if (old && !old.isFile()) return new AtomicFile(path, await open(path, 'w'));
      // Renaming needs only the folder's permission, and would overrule a file that was made read-only.
      if (old) await (await open(path, constants.O_WRONLY)).close();
      const to = await followLinks(path);
      const from = join(dirname(to), `.cardirect-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
      const handle = await open(from, 'wx', old?.mode);
      unfinished.add(from);
      if (old) await inherit(handle, old);
      return new AtomicFile(path, handle, { from, to });
    } catch (error) {
      throw fileError(error, 'written', path);
    }
  }

  async write(chunk: Chunk): Promise<void> {
    await this.#handle.writeFile(chunk).catch((error) => Promise.reject(fileError(error, 'written', this.#shownPath)));
  }

  /** `lastCheck` may veto by throwing. Nothing else in this process runs between it and the replacement. */
  async commit(lastCheck?: () => void): Promise<void> {
    if (!this.#move) return this.#handle.close();
    try {
      await this.#handle.sync();
      await this.#handle.close();
      lastCheck?.();
      renameSync(this.#move.from, this.#move.to);
      unfinished.delete(this.#move.from);
    } catch (error) {
      await this.abandon();
      throw fileError(error, 'written', this.#shownPath);
    }
    await flushFolder(dirname(this.#move.to));
    await removeAbandoned(dirname(this.#move.to));
  }

  async abandon(): Promise<void> {
    await this.#handle.close().catch(() => {});
    if (!this.#move) return;
    await rm(this.#move.from, { force: true }).catch(() => {});
    unfinished.delete(this.#move.from);
  }
}

export async function writeAtomically(
  path: string,
  chunks: Iterable<Chunk> | AsyncIterable<Chunk>,
  lastCheck?: () => void,
): Promise<void> {
  const file = await AtomicFile.create(path);
  try {
    for await (const chunk of Symbol.iterator in chunks ? batched(chunks) : chunks) await file.write(chunk);
  } catch (error) {
    await file.abandon();
    throw error;
  }
  await file.commit(lastCheck);
}

/** For a process that is about to exit in the middle of writing. */
export function removeUnfinishedFiles(): void {
  for (const path of unfinished) rmSync(path, { force: true });
}

/** Joins small pieces of text, since each write costs a system call. */
export function* batched(chunks: Iterable<Chunk>): Iterable<Chunk> {
  let text = '';
  for (const chunk of chunks) {
    const isText = typeof chunk === 'string';
    if (isText) text += chunk;
    if (isText && text.length < BATCH_LENGTH) continue;
    if (text) yield text;
    text = '';
    if (!isText) yield chunk;
  }
  if (text) yield text;
}

/** Like `realpath`, but also for a path, or the target of a link, that does not exist yet. */
export async function followLinks(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    const code = systemCodeOf(error);
    if ((code !== 'ENOENT' && code !== 'ENOTDIR') || dirname(path) === path) throw error;
    const folder = await followLinks(dirname(path));
    const target = await readlink(path).catch(() => undefined);
    return target === undefined ? join(folder, basename(path)) : followLinks(resolve(folder, target));
  }
}

/** As far as the user's rights and the file system allow. */
async function inherit(handle: FileHandle, old: Stats): Promise<void> {
  await handle.chown(old.uid, old.gid).catch(() => {});
  await handle.chmod(old.mode).catch(() => {});
}

/** Makes the rename last through a power cut. Windows and some file systems cannot flush a folder. */
async function flushFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r').catch(() => undefined);
  await handle?.sync().catch(() => {});
  await handle?.close();
}

/** Clears away what a killed process was writing. The age spares a writer on another machine that shares the folder. */
async function removeAbandoned(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const writer = TEMPORARY_NAME.exec(name)?.[1];
    if (!writer || isRunning(Number(writer))) continue;
    const path = join(folder, name);
    const stats = await stat(path).catch(() => undefined);
    if (stats && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS) await rm(path).catch(() => {});
  }
}
