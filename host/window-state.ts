import type { Configuration } from '../core/document/configuration.ts';
import type { Edit } from '../core/document/edits.ts';
import { InputError } from '../core/errors.ts';
import type { OpenDocument } from './contract.ts';
import type { Loaded } from './document/load.ts';
import { UNTITLED } from './document/origin.ts';
import { WorkingCopy } from './document/working-copy.ts';
import { Transfers } from './files/transfers.ts';
import { Queries } from './queries/queries.ts';
import type { Workspace } from './workspace.ts';

/** What the host keeps for one window: its document, its queries and the files that it is writing. */
export class WindowState {
  readonly transfers = new Transfers();
  readonly queries: Queries;
  readonly #workspace: Workspace;
  #copy: WorkingCopy | undefined;
  #isShown = false;
  #missedAnEdit = false;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    this.queries = new Queries(workspace.installation.queryWorker);
  }

  get copy(): WorkingCopy | undefined {
    return this.#copy;
  }

  /** The document, provided that it is the one the page shows. */
  current(): WorkingCopy {
    if (!this.#copy) throw new InputError('No document is open.');
    if (this.#missedAnEdit) throw new InputError('An edit was refused, so the document must be sent again first.');
    return this.#copy;
  }

  /** The unsaved work of a window that no page shows can be recovered by another. */
  setShown(isShown: boolean): void {
    this.#isShown = isShown;
    this.#copy?.journal.setHeld(isShown);
  }

  setMissedAnEdit(missedAnEdit: boolean): void {
    this.#missedAnEdit = missedAnEdit;
  }

  async open(loaded: Loaded, { isSaved = true, discard = false }): Promise<OpenDocument> {
    await this.close(discard);
    const copy = (this.#copy = new WorkingCopy(this.#workspace, loaded, isSaved));
    copy.journal.setHeld(this.#isShown);
    if (!isSaved) await copy.replace(loaded.configuration);
    return copy.describe(loaded.warnings);
  }

  async close(discard = false): Promise<void> {
    this.queries.stop();
    if (discard) await this.#copy?.journal.remove();
    this.#copy?.journal.setHeld(false);
    this.#copy = undefined;
    this.#missedAnEdit = false;
  }

  async edit(edit: Edit): Promise<void> {
    await this.current().edit(edit);
    this.queries.noteEdit(edit);
  }

  async resync(configuration: Configuration): Promise<void> {
    this.queries.stop();
    this.#missedAnEdit = false;
    if (this.#copy) await this.#copy.replace(configuration);
    else await this.open({ configuration, warnings: [], lines: [], origin: UNTITLED }, { isSaved: false });
  }
}
