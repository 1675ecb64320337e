import { InputError } from '../../core/errors.ts';
import { AtomicFile } from './atomic-file.ts';

const MOST_AT_ONCE = 256;

/** The files that a page is writing chunk by chunk. */
export class Transfers {
  readonly #files = new Map<number, AtomicFile>();
  #nextId = 1;

  async begin(path: string): Promise<number> {
    if (this.#files.size >= MOST_AT_ONCE) throw new InputError(`At most ${MOST_AT_ONCE} files can be written at once.`);
    const file = await AtomicFile.create(path);
    this.#files.set(this.#nextId, file);
    return this.#nextId++;
  }

  write(id: number, bytes: Uint8Array): Promise<void> {
    return this.#file(id).write(bytes);
  }

  end(id: number, keep: boolean): Promise<void> {
    const file = this.#file(id);
    this.#files.delete(id);
    return keep ? file.commit() : file.abandon();
  }

  async abandonAll(): Promise<void> {
    await Promise.all([...this.#files.keys()].map((id) => this.end(id, false)));
  }

  #file(id: number): AtomicFile {
    const file = this.#files.get(id);
    if (!file) throw new InputError('This file is no longer being written.');
    return file;
  }
}
