import type { QueryRun } from './run.ts';
import type { QueryStatus } from './types.ts';

const KEPT_ROWS = 100_000;

/** The answer to a query as a window shows it, in flat memory: the first rows, a count of all, and the regions in any. */
export class QueryResult {
  private readonly run: QueryRun;
  private readonly kept: number[] = [];
  private readonly matched: Uint8Array;

  constructor(run: QueryRun) {
    this.run = run;
    this.matched = new Uint8Array(run.regions.length);
  }

  get done(): boolean {
    return this.run.done;
  }

  advance(milliseconds: number): void {
    this.run.skip(milliseconds, this.note);
  }

  private readonly note = (row: readonly number[]): void => {
    const { run, kept, matched } = this;
    const width = run.variables.length;
    for (let slot = 0; slot < width; slot++) matched[row[slot]] = 1;
    if (run.rowCount <= KEPT_ROWS) for (let slot = 0; slot < width; slot++) kept.push(row[slot]);
  };

  status(): QueryStatus {
    const { variables, rowCount, progress, done } = this.run;
    const keptRows = this.kept.length / variables.length;
    return { variables, rowCount, keptRows, progress, done, explanation: this.run.explain() };
  }

  /** The ids of the regions of some kept rows. */
  page(offset: number, count: number): string[][] {
    const { regions, variables } = this.run;
    const width = variables.length;
    const ids = this.kept.slice(offset * width, (offset + count) * width).map((position) => regions[position].id);
    return Array.from({ length: ids.length / width }, (_, row) => ids.slice(row * width, (row + 1) * width));
  }

  /** Every region that is in a row so far, kept or not. */
  matchedIds(): string[] {
    return this.run.regions.filter((_, position) => this.matched[position]).map(({ id }) => id);
  }
}
