import { existsSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { Configuration } from '../../core/document/configuration.ts';
import { applyEdit, type Edit } from '../../core/document/edits.ts';
import { InputError, messageOf } from '../../core/errors.ts';
import { FORMATS, type FormatId, type WritableFormatId } from '../../core/formats/table.ts';
import type { WriteOptions } from '../../core/formats/types.ts';
import { writeDocument } from '../../core/formats/write.ts';
import type { DocumentState, OpenDocument, Written } from '../contract.ts';
import { Refusal } from '../failure.ts';
import { isWithin } from '../files/access.ts';
import { followLinks, writeAtomically } from '../files/atomic-file.ts';
import { Journal } from '../recovery/journal.ts';
import type { Workspace } from '../workspace.ts';
import { createDigest, digestOfFile, stampOfFile } from './digest.ts';
import { relinked } from './image-files.ts';
import type { Loaded } from './load.ts';
import { nameOf, type Origin } from './origin.ts';
import { sameConfiguration } from './same-configuration.ts';

const CHANGED_ON_DISK = 'Another program or window has changed this file since it was opened or saved here.';

/** The host's copy of a window's document, with its file and its journal. Its methods must not overlap. */
export class WorkingCopy {
  readonly journal: Journal;
  readonly #workspace: Workspace;
  readonly #read: Pick<Loaded, 'lines' | 'encoding'>;
  #configuration: Configuration;
  #origin: Origin;
  /** As opened or last saved; undefined for recovered work, which no file holds. */
  #saved: Configuration | undefined;
  #dirty: boolean;
  #journalProblem: string | null = null;
  #changedOnDisk = false;
  #checkedStamp: string | undefined;

  constructor(workspace: Workspace, { configuration, origin, lines, encoding }: Loaded, isSaved: boolean) {
    this.journal = new Journal(workspace.stateFolder);
    this.#workspace = workspace;
    this.#read = { lines, encoding };
    this.#configuration = configuration;
    this.#origin = origin;
    this.#saved = isSaved ? configuration : undefined;
    this.#dirty = !isSaved;
  }

  get configuration(): Configuration {
    return this.#configuration;
  }

  get linkFolder(): string | null {
    return this.#origin.linkFolder;
  }

  get state(): DocumentState {
    return {
      name: nameOf(this.#origin),
      path: this.#origin.path,
      format: this.#origin.format,
      savePath: this.#savePath,
      suggestedPath: this.#savePath ?? this.#suggestPath(),
      dirty: this.#dirty,
      changedOnDisk: this.#changedOnDisk,
      journalProblem: this.#journalProblem,
    };
  }

  describe(warnings: readonly string[] = []): OpenDocument {
    return { ...this.#read, configuration: this.#configuration, warnings, state: this.state };
  }

  edit(edit: Edit): Promise<void> {
    return this.replace(applyEdit(this.#configuration, edit).configuration, edit);
  }

  /** A journal that cannot be written must not stop the work, so that is reported in the state instead of thrown. */
  async replace(configuration: Configuration, edit?: Edit): Promise<void> {
    this.#configuration = configuration;
    this.#dirty = !this.#saved || !sameConfiguration(configuration, this.#saved);
    try {
      await (this.#dirty ? this.journal.record(this.#origin, configuration, edit) : this.journal.remove());
      this.#journalProblem = null;
    } catch (error) {
      this.#journalProblem = messageOf(error);
    }
  }

  async save(options: WriteOptions & { path?: string; overwrite?: boolean }): Promise<Written> {
    const path = options.path ?? this.#savePath;
    if (path === null) throw new InputError('This document has no file yet. Choose one with "Save as".');
    const isOrigin = await this.#isOrigin(path);
    if (isOrigin && this.#origin.format !== 'xml') throw this.#refusalToReplaceOrigin(path);
    const guard = isOrigin && this.#savePath !== null && !options.overwrite ? await this.#guard(path) : undefined;

    const { chunks, warnings } = writeDocument(await this.#relinked(path), 'xml', options);
    const hash = createDigest();
    function* hashed() {
      for (const chunk of chunks) {
        hash.update(chunk);
        yield chunk;
      }
    }
    await writeAtomically(path, hashed(), guard);
    this.#origin = { ...this.#origin, path, format: 'xml', digest: hash.digest('hex'), isRicher: false };
    this.#saved = this.#configuration;
    this.#changedOnDisk = false;
    await this.replace(this.#configuration);
    return { path, warnings };
  }

  async export(path: string, format: WritableFormatId, options: WriteOptions): Promise<Written> {
    const { isRicher, format: originFormat } = this.#origin;
    const isOrigin = await this.#isOrigin(path);
    if (isOrigin && (isRicher || format !== originFormat)) throw this.#refusalToReplaceOrigin(path);
    if (isOrigin && format === 'xml') return this.save({ ...options, path });
    const { chunks, warnings } = writeDocument(await this.#relinked(path), format, options);
    await writeAtomically(path, chunks);
    return { path, warnings };
  }

  /** A file that was only touched, or is gone, has nothing that a save would destroy. */
  async checkDisk(): Promise<void> {
    const path = this.#savePath;
    const stamp = path === null ? undefined : stampOfFile(path);
    if (path === null || stamp === this.#checkedStamp) return;
    const digest = await digestOfFile(path);
    this.#changedOnDisk = digest !== undefined && digest !== this.#origin.digest;
    this.#checkedStamp = stamp;
  }

  get #savePath(): string | null {
    return this.#origin.digest === null ? null : this.#origin.path;
  }

  /** Refuses a file that has changed. Writing takes time, so the function returned looks again at the last moment. */
  async #guard(path: string): Promise<() => void> {
    this.#checkedStamp = undefined;
    await this.checkDisk();
    const guard = () => {
      if (stampOfFile(path) !== this.#checkedStamp || this.#changedOnDisk) {
        throw new Refusal('changed-on-disk', CHANGED_ON_DISK, path);
      }
    };
    guard();
    return guard;
  }

  async #isOrigin(path: string): Promise<boolean> {
    const follow = (link: string) => followLinks(link).catch(() => link);
    return this.#origin.path !== null && (await follow(path)) === (await follow(this.#origin.path));
  }

  #refusalToReplaceOrigin(path: string): InputError {
    const kind = FORMATS[this.#origin.format as FormatId]?.label ?? 'image';
    const reason = `The document was opened from this ${kind} file, and writing over it could lose what it holds.`;
    return new InputError(`${reason} Choose another name.`, { file: path });
  }

  #relinked(target: string): Promise<Configuration> {
    const { access, ownFolders } = this.#workspace;
    return relinked(this.#configuration, { folder: this.linkFolder, access, ownFolders }, target);
  }

  /** Beside the file that was opened, and never the name of another tool's XML there. */
  #suggestPath(): string {
    const { dir, name } = parse(this.#origin.path ?? 'Untitled');
    const { ownFolders, lastFolder } = this.#workspace;
    const isOwn = ownFolders.some((own) => isWithin(own, dir) || isWithin(own, this.linkFolder ?? dir));
    const stem = join(this.#origin.path === null || isOwn ? lastFolder : dir, name);
    return existsSync(`${stem}.xml`) ? `${stem}.cardirect.xml` : `${stem}.xml`;
  }
}
