import type { Configuration } from '../../core/document/configuration.ts';
import type { Edit } from '../../core/document/edits.ts';
import type { ExportState, QueryState } from '../contract.ts';
import { writeAtomically } from '../files/atomic-file.ts';
import { QueryThread } from './query-thread.ts';

/** Edits wait for the next query, so that a worker nobody asks stays idle, but they do not pile up without end. */
const MOST_UNSENT_EDITS = 2000;

export interface Job<Progress> {
  readonly signal: AbortSignal;
  report(progress: Progress): void;
}

const cancellation = () => new DOMException('Cancelled.', 'AbortError');

/** One window's queries. The worker starts with the first of them, and again after it has crashed. */
export class Queries {
  readonly #script: string;
  #thread: QueryThread | undefined;
  #unsent: Edit[] = [];
  #latestRun = 0;
  #exportCount = 0;

  constructor(script: string) {
    this.#script = script;
  }

  noteEdit(edit: Edit): void {
    if (this.#thread && this.#unsent.push(edit) >= MOST_UNSENT_EDITS) this.#catchUp(this.#thread);
  }

  /** For when the document is replaced or closed. */
  stop(): void {
    this.#thread?.stop(cancellation());
    this.#thread = undefined;
  }

  async run(configuration: Configuration, text: string, limit: number | undefined, job: Job<QueryState>) {
    const run = ++this.#latestRun;
    const thread = this.#threadFor(configuration);
    await thread.call('start', text, limit);
    for (;;) {
      job.signal.throwIfAborted();
      const state: QueryState = { ...(await this.#threadOf(run).call('advance')), run };
      if (state.done) return state;
      job.report(state);
    }
  }

  rows(run: number, start: number, count: number): Promise<string[][]> {
    return this.#threadOf(run).call('rows', start, count);
  }

  matches(run: number): Promise<string[]> {
    return this.#threadOf(run).call('matches');
  }

  async export(configuration: Configuration, text: string, path: string, job: Job<ExportState>): Promise<ExportState> {
    const id = ++this.#exportCount;
    const thread = this.#threadFor(configuration);
    const header = await thread.call('startExport', id, text);
    let state: ExportState = { rowCount: 0, progress: 0 };
    async function* chunks() {
      yield header;
      for (let done = false; !done;) {
        let csv: string;
        ({ csv, done, state } = await thread.call('continueExport', id));
        job.signal.throwIfAborted();
        job.report(state);
        yield csv;
      }
    }
    await writeAtomically(path, chunks()).finally(() => thread.call('endExport', id).catch(() => {}));
    return state;
  }

  #threadFor(configuration: Configuration): QueryThread {
    if (this.#thread?.isRunning) {
      this.#catchUp(this.#thread);
      return this.#thread;
    }
    this.#unsent = [];
    return (this.#thread = new QueryThread(this.#script, configuration));
  }

  #threadOf(run: number): QueryThread {
    if (run !== this.#latestRun || !this.#thread) throw cancellation();
    return this.#thread;
  }

  /** A worker that failed to follow an edit must never answer from its stale copy. */
  #catchUp(thread: QueryThread): void {
    if (this.#unsent.length > 0) thread.call('edit', this.#unsent.splice(0)).catch((error) => thread.stop(error));
  }
}
