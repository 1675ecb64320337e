import { labelOf, type Region } from '../../core/document/configuration.ts';
import { QueryEngine } from '../../core/query/engine.ts';
import { formatExplanation } from '../../core/query/explanation.ts';
import { resultColumns } from '../../core/query/result-rows.ts';
import type { QueryRun } from '../../core/query/run.ts';
import { ByteWriter } from '../../core/tables/byte-writer.ts';
import { createLayout, type Layout, rowText } from '../../core/tables/layout.ts';
import { readForReasoning, readInput } from '../documents.ts';
import { say, UsageError, warn } from '../messages.ts';
import type { ReaderOptions, RowOptions } from '../options.ts';
import { writeOutput } from '../output.ts';
import { Progress } from '../progress.ts';
import { formatOf, nameWidths, writeBlocks } from '../rows.ts';

const SLICE_MS = 100;
const ROWS_PER_BLOCK = 20_000;

interface QueryOptions extends ReaderOptions, RowOptions {
  readonly queryFile?: string;
  readonly count?: boolean;
  readonly limit?: number;
  readonly explain?: boolean;
}

export async function run(file: string, given: string | undefined, options: QueryOptions): Promise<void> {
  const text = await queryText(given, options.queryFile);
  const engine = new QueryEngine(await readForReasoning(file, options));
  // The lines of a query that was stored as XML are not those of its file.
  const source = options.queryFile?.toLowerCase().endsWith('.xml') ? undefined : options.queryFile;
  const query = engine.run(text, { limit: options.limit, file: source });
  warn(query.warnings);
  const progress = new Progress('Querying', !options.count && options.output === undefined);
  await (options.count ? writeCount : writeResult)(query, progress, options).finally(() => progress.end());
  const explanation = query.explain();
  if (options.explain) say(formatExplanation(explanation).trimEnd());
  else if (explanation.impossible) warn([explanation.impossible]);
}

async function queryText(text: string | undefined, file: string | undefined): Promise<string> {
  if (text !== undefined && file === undefined) return text;
  if (text !== undefined || file === undefined)
    throw new UsageError('Give the query either as text or with --query-file.');
  const { readStoredQuery } = await import('../../core/query/stored-query.ts');
  return readStoredQuery(await readInput(file), file).text;
}

async function writeCount(query: QueryRun, progress: Progress, { output }: QueryOptions): Promise<void> {
  for (; !query.done; progress.show(query.progress)) query.skip(SLICE_MS);
  progress.end();
  await writeOutput(output, [`${query.rowCount}\n`]);
}

function writeResult(query: QueryRun, progress: Progress, options: QueryOptions): Promise<void> {
  const format = formatOf(options);
  const widths = format === 'table' ? nameWidths(query.regions) : [];
  const columns = resultColumns(query.variables);
  const layout = createLayout({ format, columns, widths: query.variables.flatMap(() => widths) });
  return writeBlocks(layout, blocksOf(query, layout, progress), options);
}

function* blocksOf(query: QueryRun, layout: Layout, progress: Progress): Iterable<Uint8Array> {
  const { variables, regions } = query;
  const out = new ByteWriter();
  const pieces = variables.map(() => new Int32Array(regions.length).fill(-1));
  const cells = (region: Region, slot: number) => rowText(layout, [region.id, labelOf(region)], 2 * slot);
  for (; !query.done; progress.show(query.progress)) {
    const positions = query.read(ROWS_PER_BLOCK, SLICE_MS);
    for (let at = 0; at < positions.length; at++) {
      const slot = at % variables.length;
      const position = positions[at];
      if (pieces[slot][position] < 0) pieces[slot][position] = out.addPiece(cells(regions[position], slot));
      out.writePiece(pieces[slot][position]);
    }
    yield out.take();
  }
}
