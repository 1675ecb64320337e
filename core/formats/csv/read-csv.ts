import type { YAxis } from '../../geometry/types.ts';
import type { Collector, Parts } from '../common/collector.ts';
import { systemNamed } from '../common/coordinate-system.ts';
import { columnReaders } from './columns.ts';
import { findTable, type Row, type Table } from './rows.ts';
import { unguarded } from '../csv-text.ts';
import { describe, uniqueNames } from '../common/properties.ts';
import type { ReadResult } from '../types.ts';
import { parseWkt, WktError } from './wkt.ts';
import { quoted } from '../wording.ts';

/** Excel cuts a cell off at this many characters. */
const EXCEL_CELL = 32_767;

/** Reads a table with a column of well-known text. */
export function readCsv(text: string, collector: Collector): ReadResult {
  const table = findTable(text, collector);
  const { header, wktColumn } = table;
  for (let i = 0; i < table.titleRows; i++) collector.skip('title row');
  const rows = table.rows.filter((row) => !header || row.cells[wktColumn] !== header.cells[wktColumn]);
  const width = (header ?? rows[0]).cells.length;
  const headings = Array.from({ length: width }, (_, i) => unguarded(header?.cells[i].trim() || `field_${i + 1}`));
  const names = uniqueNames(headings, collector);
  const [idColumn, axisColumn] = ['id', 'y_axis'].map((wanted) =>
    names.findIndex((name) => name.toLowerCase() === wanted),
  );
  const cell = (row: Row, column: number) => cellText(row.cells[column] ?? '');

  const fields = names.flatMap((name, column) =>
    [wktColumn, idColumn, axisColumn].includes(column) ? [] : [{ name, column }],
  );
  const isText = (name: string) => /^(name|color)$/i.test(name);
  const columns = fields.map(({ name, column }) => ({
    name,
    cells: isText(name) ? [] : rows.flatMap((row) => cell(row, column) || []),
  }));
  const readers = columnReaders(columns, table.delimiter, (warning) => collector.warn(warning));

  rows.forEach((row, index) => {
    checkRow(row, width, table, collector);
    const entries = fields.flatMap(({ name, column }, i) => {
      const value = cell(row, column);
      return isText(name) ? [[name, value]] : value ? [[name, readers[i](value)]] : [];
    });
    const description = { id: cell(row, idColumn), ...describe(Object.fromEntries(entries), collector, true) };
    if (row.cells[wktColumn]?.trim())
      collector.addFeature(description, partsOf(row, table, collector), `row ${index + 1}`);
    else collector.skip('shapeless row', description.name || row.cells.find((text) => text.trim()));
  });
  return collector.finish('csv', {
    yAxis: yAxisOf(
      rows.map((row) => cell(row, axisColumn)),
      collector,
    ),
  });
}

/** Without the guard against formulas: ours, or the `="007"` with which others keep leading zeros. */
function cellText(cell: string): string {
  return /^="[^"]*"$/.test(cell) ? cell.slice(2, -1) : unguarded(cell);
}

function checkRow(row: Row, width: number, table: Table, collector: Collector): void {
  const used = row.cells.findLastIndex((cell) => cell.trim()) + 1;
  if (used <= width) return;
  const advice = `A cell that holds ${quoted(table.delimiter)} must be in double quotes.`;
  collector.fail(`This row has ${used} cells, but the table has ${width} columns. ${advice}`, table.lineOf(row));
}

function partsOf(row: Row, table: Table, collector: Collector): Parts {
  const wkt = row.cells[table.wktColumn];
  collector.noteCoordinateSystem(systemNamed(/^\s*(SRID=[1-9]\d*);/i.exec(wkt)?.[1] ?? ''));
  try {
    return parseWkt(wkt, (count) => collector.expectVertices(count));
  } catch (error) {
    if (!(error instanceof WktError)) throw error;
    const cause = Math.abs(wkt.length - EXCEL_CELL) < 10 ? ` Excel cuts cells off at ${EXCEL_CELL} characters.` : '';
    return collector.fail(`The WKT cannot be read: ${error.message}.${cause}`, table.lineOf(row));
  }
}

function yAxisOf(cells: readonly string[], collector: Collector): YAxis {
  const values = new Set(cells.map((cell) => cell.trim().toLowerCase()).filter(Boolean));
  const [value = 'up'] = values;
  if (values.size <= 1 && (value === 'up' || value === 'down')) return value;
  return (
    collector.options.yAxis ??
    collector.fail('The column y_axis must say "up" or "down" throughout. Settle it with --y-axis.')
  );
}
