import { readdir, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { readDocument } from '../core/formats/read.ts';
import type { Example, FileEntry } from './contract.ts';
import { type Access, isWithin, succeeds } from './files/access.ts';
import { followLinks } from './files/atomic-file.ts';
import { entryOf } from './files/folders.ts';
import { readFileBytes } from './files/read-file.ts';
import { isReadableFile } from './files/siblings.ts';
import type { Installation } from './installation.ts';
import { journalPath } from './recovery/journal.ts';
import { Settings } from './settings.ts';

const KEEP_DROPS_MS = 7 * 24 * 3600_000;

export interface WorkspaceOptions {
  readonly installation: Installation;
  readonly stateFolder: string;
  /** Where files are offered until the user has been somewhere else. */
  readonly startFolder: string;
  /** Given the app's own folders, which pages must be able to read. */
  access(ownFolders: readonly string[]): Access | Promise<Access>;
}

/** What all the windows of one process share. */
export class Workspace {
  readonly settings: Settings;
  #examples: Promise<Example[]> | undefined;

  private constructor(
    readonly installation: Installation,
    readonly stateFolder: string,
    readonly access: Access,
    /** The copies of dropped files, then the examples. */
    readonly ownFolders: readonly [drops: string, examples: string],
    public lastFolder: string,
  ) {
    this.settings = new Settings(stateFolder);
  }

  static async create({ installation, stateFolder, startFolder, access }: WorkspaceOptions): Promise<Workspace> {
    const follow = (folder: string) => followLinks(folder).catch(() => folder);
    const own = [await follow(join(stateFolder, 'dropped')), await follow(installation.examples)] as const;
    const workspace = new Workspace(installation, stateFolder, await access(own), own, startFolder);
    await workspace.#removeOldDrops();
    return workspace;
  }

  /** Goes on from the folder that the previous run ended in, if it is still there. */
  async resumeLastFolder(): Promise<void> {
    const { folder } = await this.settings.read();
    if (folder !== null && (await succeeds(this.access.checkRead(folder).then(() => stat(folder))))) {
      this.lastFolder = folder;
    }
  }

  async remember(path: string): Promise<void> {
    if (this.ownFolders.some((own) => isWithin(own, path))) return;
    this.lastFolder = dirname(path);
    await this.settings.addRecent(path);
  }

  async listRecent(): Promise<FileEntry[]> {
    const { recent } = await this.settings.read();
    const isThere = await Promise.all(recent.map((path) => isReadableFile(path, this.access)));
    return recent.filter((_, i) => isThere[i]).map(entryOf);
  }

  listExamples(): Promise<Example[]> {
    return (this.#examples ??= readExamples(this.ownFolders[1]));
  }

  /** Unsaved work may still show a dropped image, so none goes while there is any. */
  async #removeOldDrops(): Promise<void> {
    const list = (folder: string) => readdir(folder).catch(() => []);
    if ((await list(dirname(journalPath(this.stateFolder, '')))).length > 0) return;
    for (const name of await list(this.ownFolders[0])) {
      const drop = join(this.ownFolders[0], name);
      const stats = await stat(drop).catch(() => undefined);
      if (stats && Date.now() - stats.mtimeMs > KEEP_DROPS_MS) await succeeds(rm(drop, { recursive: true }));
    }
  }
}

/** The smallest first, since that is the one to start with. */
async function readExamples(folder: string): Promise<Example[]> {
  const names = (await readdir(folder).catch(() => [])).filter((name) => name.endsWith('.xml'));
  const examples = await Promise.all(
    names.map(async (file) => {
      const path = join(folder, file);
      const { name, regions } = (await readDocument(await readFileBytes(path), { file })).configuration;
      return { name: name || file, path, size: regions.length };
    }),
  );
  return examples.sort((a, b) => a.size - b.size).map(({ name, path }) => ({ name, path }));
}
