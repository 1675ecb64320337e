import type { QueryRun } from './run.ts';
import type { QueryStatus } from './types.ts';

const KEPT_ROWS = 100_000;
const ROWS_PER_SLICE = 250_000;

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
    const { run, kept, matched } = this;
    const positions = run.read(ROWS_PER_SLICE, milliseconds);
    for (let i = 0; i < positions.length; i++) matched[positions[i]] = 1;
    for (const position of positions.subarray(0, KEPT_ROWS * run.variables.length - kept.length)) kept.push(position);
  }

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
