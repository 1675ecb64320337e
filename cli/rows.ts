import { labelOf, type Region } from '../core/document/configuration.ts';
import { type Cell, cellWidth, createLayout, type Layout, type LayoutSpec, rowText } from '../core/tables/layout.ts';
import type { RowOptions } from './options.ts';
import { writeOutput } from './output.ts';
import { isTerminal } from './streams.ts';

/** One long name must not push every other row off the screen. */
const WIDEST_COLUMN = 40;

export function formatOf({ format, output }: RowOptions): LayoutSpec['format'] {
  if (format) return format;
  if (output !== undefined) return /\.json$/i.test(output) ? 'json' : 'csv';
  return isTerminal('stdout') ? 'table' : 'csv';
}

function widthOf(cells: Iterable<Cell>): number {
  let width = 0;
  for (const cell of cells) width = Math.max(width, cellWidth(cell));
  return Math.min(width, WIDEST_COLUMN);
}

/** Of the two columns that give a region's id and its name. */
export function nameWidths(regions: readonly Region[]): number[] {
  return [widthOf(regions.map(({ id }) => id)), widthOf(regions.map(labelOf))];
}

/** For rows that are all at hand. */
export function writeRows(columns: string[], rows: readonly Cell[][], options: RowOptions): Promise<void> {
  const format = formatOf(options);
  const widths = format === 'table' ? columns.map((_, column) => widthOf(rows.map((row) => row[column]))) : [];
  const layout = createLayout({ format, columns, widths });
  return writeBlocks(layout, [Buffer.from(rows.map((row) => rowText(layout, row)).join(''))], options);
}

/** `blocks` hold whole rows in the layout's form. */
export function writeBlocks(
  layout: Layout,
  blocks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  { output }: RowOptions,
): Promise<void> {
  async function* chunks() {
    yield layout.header;
    let skip = layout.separatorLength;
    for await (const block of blocks) {
      if (block.length === 0) continue;
      yield block.subarray(skip);
      skip = 0;
    }
    yield layout.footer;
  }
  return writeOutput(output, chunks());
}
