import type { Configuration } from '../../core/document/configuration.ts';
import { applyEdit, type Edit } from '../../core/document/edits.ts';
import { csvRow } from '../../core/formats/csv-text.ts';
import { QueryEngine } from '../../core/query/engine.ts';
import { resultCells, resultColumns } from '../../core/query/result-rows.ts';
import { QueryResult } from '../../core/query/result.ts';
import type { QueryStatus } from '../../core/query/types.ts';
import type { ExportState } from '../contract.ts';

const SLICE_MS = 40;
const ROWS_PER_CHUNK = 50_000;

/** What the query worker does. Each call is one short slice of work, so cancelling is no more than not calling again. */
export class QueryService {
  #configuration: Configuration;
  readonly #engine: QueryEngine;
  #result: QueryResult | undefined;
  readonly #exports = new Map<number, ReturnType<QueryEngine['run']>>();

  constructor(configuration: Configuration) {
    this.#configuration = configuration;
    this.#engine = new QueryEngine(configuration);
  }

  edit(edits: readonly Edit[]): void {
    this.#configuration = applyEdit(this.#configuration, edits.flat()).configuration;
    this.#engine.update(this.#configuration);
  }

  start(text: string, limit?: number): void {
    this.#result = undefined;
    this.#result = new QueryResult(this.#engine.run(text, { limit }));
  }

  advance(): QueryStatus {
    this.#result!.advance(SLICE_MS);
    return this.#result!.status();
  }

  rows(start: number, count: number): string[][] {
    return this.#result?.page(start, count) ?? [];
  }

  matches(): string[] {
    return this.#result?.matchedIds() ?? [];
  }

  /** Returns the header line. */
  startExport(id: number, text: string): string {
    const run = this.#engine.run(text);
    this.#exports.set(id, run);
    return csvRow(resultColumns(run.variables));
  }

  continueExport(id: number): { csv: string; done: boolean; state: ExportState } {
    const run = this.#exports.get(id)!;
    let csv = '';
    for (const cells of resultCells(run, run.read(ROWS_PER_CHUNK, SLICE_MS))) csv += csvRow(cells);
    return { csv, done: run.done, state: { rowCount: run.rowCount, progress: run.progress } };
  }

  endExport(id: number): void {
    this.#exports.delete(id);
  }
}
