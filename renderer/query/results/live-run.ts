import { create } from 'zustand';
import { messageOf } from '../../../core/errors.ts';
import type { QueryState } from '../../../host/contract.ts';
import { failureOf } from '../../connection/host-error.ts';
import { currentConfiguration } from '../../store/document.ts';
import { host } from '../../store/host.ts';

export const PAGE_ROWS = 100;

/** A new list of matches redraws the map, so a long run sends one only now and then, and on a large map less often. */
const matchesEveryMs = () => Math.max(1000, currentConfiguration().regions.length / 20);

/** A quick run replaces the rows without a flicker. A slower one must say that it is under way. */
const PATIENCE_MS = 250;

type Page = readonly (readonly string[])[];

interface Results {
  /** The text that `state` answers. */
  readonly text: string;
  readonly state: QueryState | undefined;
  /** A run is under way, and has not reported yet. */
  readonly awaited: boolean;
  /** Ended by the user before all rows were found. */
  readonly stopped: boolean;
  readonly failure: string | undefined;
  /** Region ids of the rows fetched so far, by page number. */
  readonly pages: ReadonlyMap<number, Page>;
  readonly matches: readonly string[];
}

const NONE: Results = {
  text: '',
  state: undefined,
  awaited: false,
  stopped: false,
  failure: undefined,
  pages: new Map(),
  matches: [],
};

export const useResults = create<Results>(() => NONE);

let current: LiveRun | undefined;

/** Runs a query in the host, replacing the run before. The old rows stay in view for a moment. */
export function startRun(text: string): void {
  current?.abandon();
  current = new LiveRun(text);
}

export function clearRun(): void {
  current?.abandon();
  current = undefined;
  useResults.setState(NONE);
}

export function stopRun(): void {
  current?.stop();
}

export function isRunning({ state, awaited, stopped }: Results): boolean {
  return awaited || (state !== undefined && !state.done && !stopped);
}

export function wantPage(page: number): void {
  current?.want(page);
}

class LiveRun {
  private readonly text: string;
  private readonly abort = new AbortController();
  private readonly requested = new Set<number>();
  private abandoned = false;
  /** Undefined until this run's first rows are on show. */
  private shown: QueryState | undefined;
  private matchesAt = -Infinity;
  private queue = Promise.resolve();

  constructor(text: string) {
    this.text = text;
    const report = (state: QueryState) => this.enqueue(() => this.show(state));
    host()
      .runQuery({ text }, { signal: this.abort.signal, onProgress: report })
      .then(report, (error: unknown) => this.fail(error));
    setTimeout(() => this.announce(), PATIENCE_MS);
  }

  abandon(): void {
    this.abandoned = true;
    this.abort.abort();
  }

  stop(): void {
    this.abort.abort();
    useResults.setState(this.shown ? { stopped: true } : { ...NONE, text: this.text, stopped: true });
    this.matchesAt = -Infinity;
    this.enqueue(async () => this.shown && this.show(this.shown));
  }

  want(page: number): void {
    if (!this.shown || this.requested.has(page)) return;
    this.requested.add(page);
    const { run } = this.shown;
    this.enqueue(async () => {
      const rows = await host().queryRows({ run, start: page * PAGE_ROWS, count: PAGE_ROWS });
      this.requested.delete(page);
      if (!this.abandoned) useResults.setState(({ pages }) => ({ pages: new Map(pages).set(page, rows) }));
    });
  }

  /** Rows of another query must not pass for the answer. Those of this one, from before an edit, keep their place. */
  private announce(): void {
    if (this.shown || this.abort.signal.aborted) return;
    const { text } = this;
    useResults.setState((old) => ({
      ...(old.text !== text && NONE),
      text,
      awaited: true,
      stopped: false,
      failure: undefined,
    }));
  }

  /** One request at a time, so that an older answer never lands on a newer one. */
  private enqueue(work: () => Promise<void>): void {
    this.queue = this.queue
      .then(() => (this.abandoned ? undefined : work()))
      .catch((error: unknown) => this.fail(error));
  }

  private async show(state: QueryState): Promise<void> {
    const { run, done } = state;
    const wantsMatches = done || performance.now() - this.matchesAt > matchesEveryMs();
    const [firstPage, matches] = await Promise.all([
      this.shown ? undefined : host().queryRows({ run, start: 0, count: PAGE_ROWS }),
      wantsMatches ? host().queryMatches({ run }) : undefined,
    ]);
    if (this.abandoned) return;
    if (matches) this.matchesAt = performance.now();
    // A run's matches only grow.
    const isNews = matches && (!this.shown || matches.length > useResults.getState().matches.length);
    this.shown = state;
    useResults.setState({
      text: this.text,
      state,
      awaited: false,
      stopped: this.abort.signal.aborted && !done,
      failure: undefined,
      ...(firstPage && { pages: new Map([[0, firstPage]]) }),
      ...(isNews && { matches }),
    });
  }

  private fail(error: unknown): void {
    if (this.abandoned || failureOf(error)?.code === 'cancelled') return;
    this.abandon();
    useResults.setState({ ...NONE, text: this.text, failure: messageOf(error) });
  }
}
