import { mkdir, readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import * as z from 'zod';
import { writeAtomically } from './files/atomic-file.ts';

const VERSION = 1;
const MOST_RECENT = 12;

/** Loose, so that what a later release stored survives a visit by this one. A damaged field costs only itself. */
const stored = z.looseObject({
  version: z.number().catch(VERSION),
  recent: z.array(z.string()).catch([]),
  folder: z.string().nullable().catch(null),
  preferences: z.record(z.string(), z.string()).catch({}),
});

type Stored = z.infer<typeof stored>;

/** Recent files, the folder last used and the page's preferences. Read afresh each time: other processes write too. */
export class Settings {
  readonly #path: string;
  #lastUpdate = Promise.resolve();

  constructor(stateFolder: string) {
    this.#path = join(stateFolder, 'settings.json');
  }

  async read(): Promise<Stored> {
    await this.#lastUpdate;
    return this.#load();
  }

  addRecent(path: string): Promise<void> {
    return this.#update(({ recent }) => ({
      recent: [path, ...recent.filter((other) => other !== path)].slice(0, MOST_RECENT),
      folder: dirname(path),
    }));
  }

  clearRecent(): Promise<void> {
    return this.#update(() => ({ recent: [] }));
  }

  setFolder(folder: string): Promise<void> {
    return this.#update(() => ({ folder }));
  }

  setPreference(name: string, value: string): Promise<void> {
    return this.#update(({ preferences }) => ({ preferences: { ...preferences, [name]: value } }));
  }

  async #load(): Promise<Stored> {
    try {
      return stored.parse(JSON.parse(await readFile(this.#path, 'utf8')));
    } catch {
      return stored.parse({});
    }
  }

  /** Never fails: a file must open and save even where its name cannot be remembered. */
  #update(change: (settings: Stored) => Partial<Stored>): Promise<void> {
    const write = async () => {
      const settings = await this.#load();
      await mkdir(dirname(this.#path), { recursive: true, mode: 0o700 });
      await writeAtomically(this.#path, [JSON.stringify({ ...settings, ...change(settings) }, null, 2), '\n']);
    };
    return (this.#lastUpdate = this.#lastUpdate.then(write).catch(() => {}));
  }
}
