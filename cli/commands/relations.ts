import { TILES } from '../../core/relations/tiles.ts';
import { createLayout } from '../../core/tables/layout.ts';
import { type RelationChoice, relationColumns, type RelationTable } from '../../core/tables/relation-rows.ts';
import { readForReasoning, requireRegion } from '../documents.ts';
import type { ReaderOptions, RowOptions } from '../options.ts';
import { Progress } from '../progress.ts';
import { relationBlocks } from '../relation-blocks.ts';
import { formatOf, nameWidths, writeBlocks } from '../rows.ts';

interface RelationsOptions extends ReaderOptions, RowOptions, RelationChoice {
  readonly primary?: string;
  readonly reference?: string;
}

/** Rows stream, so a table cannot measure its cells. These fit nearly all. */
const USUAL_WIDTHS: Record<string, number> = { relation: TILES.join(':').length, topology: 10, directions: 60 };
const PERCENT_WIDTH = '12.345678'.length;

export async function run(file: string, options: RelationsOptions): Promise<void> {
  const configuration = await readForReasoning(file, options);
  const [primaries, references] = [options.primary, options.reference].map((name) =>
    name === undefined ? configuration.regions : [requireRegion(configuration, name, file)],
  );
  const format = formatOf(options);
  const columns = relationColumns(options);
  const names = format === 'table' ? [...nameWidths(primaries), ...nameWidths(references)] : [];
  const widths = columns.map((name, column) => names[column] ?? USUAL_WIDTHS[name] ?? PERCENT_WIDTH);
  const frame = { yAxis: configuration.yAxis, geographic: configuration.geographic };
  const table: RelationTable = { frame, primaries, references, choice: options, layout: { format, columns, widths } };

  const progress = new Progress('Relating', options.output === undefined);
  const blocks = relationBlocks(table, (fraction) => progress.show(fraction));
  await writeBlocks(createLayout(table.layout), blocks, options).finally(() => progress.end());
}
