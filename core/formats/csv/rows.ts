import Papa from 'papaparse';
import { checkLimit, LIMITS } from '../../limits.ts';
import type { Collector } from '../common/collector.ts';
import { dimensionOf, looksLikeWkt } from './wkt.ts';
import { placeAt } from '../wording.ts';

export interface Row {
  readonly cells: string[];
  /** Where it starts in the text. */
  readonly offset: number;
}

export interface Table {
  readonly delimiter: string;
  /** Undefined when the shapes start on the first row. */
  readonly header?: Row;
  readonly titleRows: number;
  readonly rows: Row[];
  readonly wktColumn: number;
  readonly lineOf: (row: Row) => number | undefined;
}

const DELIMITERS = [',', ';', '\t', '|'];
const WKT_HEADING = /^\s*(wkt|wkt_geom|geometry|geom|the_geom)\s*$/i;
/** How far down the first shape may be. */
const PREVIEW_ROWS = 200;

/** The rows that are not blank, and the offset of the first one whose quotes are broken. */
function split(text: string, delimiter: string, most: number): { rows: Row[]; broken?: number } {
  const rows: Row[] = [];
  let offset = 0;
  let broken: number | undefined;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    fastMode: false,
    step({ data, errors, meta }, parser) {
      if (errors.length > 0) broken = offset;
      else if (data.some((cell) => cell.trim())) rows.push({ cells: data, offset });
      offset = meta.cursor;
      if (broken !== undefined || rows.length >= most) parser.abort();
    },
  });
  return { rows, broken };
}

/** The parser cannot be stopped within a row, so the limits are checked first. Cells in quotes are passed over. */
function checkSize(text: string, delimiter: string, collector: Collector): void {
  let cells = 1;
  let total = 0;
  let inQuotes = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inQuotes = !inQuotes;
    else if (inQuotes) continue;
    else if (character === '\n') {
      total += cells;
      cells = 1;
    } else if (character === delimiter && ++cells > LIMITS.fields) {
      checkLimit('fields', cells, placeAt(text, at, collector.options.file));
    }
  }
  checkLimit('attributes', total, collector.place);
}

/** The delimiter that leaves the first shape whole in a cell, and of those the one that gives the most columns. */
function findDelimiter(text: string): string {
  const end = text.indexOf('\n', text.search(/POLYGON|LINESTRING|POINT|$/i));
  // Any delimiter shows itself within the start of a shape and the end of its row.
  const head = text
    .slice(0, end === -1 ? undefined : end + 10_000)
    .replace(/(\([\d\s.,eE+-]{30})[\d\s.,eE()+-]{200,}/g, '$1)');
  const scores = DELIMITERS.map((delimiter) => {
    const { rows } = split(withoutPadding(head.slice(0, 1 << 20), delimiter), delimiter, PREVIEW_ROWS);
    const at = rows.findIndex(({ cells }) => cells.some(looksLikeWkt));
    if (at === -1) return rows.some(({ cells }) => cells.some((cell) => WKT_HEADING.test(cell))) ? 1 : 0;
    const { cells } = rows[at];
    const isWhole = /(\)|EMPTY)\s*$/i.test(cells.find(looksLikeWkt)!);
    return isWhole ? 2 + Math.min(cells.length, rows[at - 1]?.cells.length ?? Infinity) : 1;
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

/** Finds the table in text as spreadsheets save it: any delimiter, with title rows and blank rows. */
export function findTable(csv: string, collector: Collector): Table {
  const typed = withLineFeeds(csv);
  const declared = /^"?sep=(.)"?\s*\n/i.exec(typed)?.[1];
  const delimiter = declared ?? findDelimiter(typed);
  const text = withoutPadding(typed, delimiter);
  const lineOf = ({ offset }: Pick<Row, 'offset'>) => placeAt(text, offset).line;
  checkSize(text, delimiter, collector);
  const { rows, broken } = split(text, delimiter, LIMITS.regions + PREVIEW_ROWS);
  if (declared) rows.shift();

  let first = rows.findIndex((row, i) => row.cells.some(looksLikeWkt) && !headsShapes(row, rows[i + 1]));
  const isHeader = ({ cells }: Row) => cells.some((cell) => WKT_HEADING.test(cell));
  const named = rows.slice(0, first === -1 ? PREVIEW_ROWS : first).findLastIndex(isHeader);
  if (broken !== undefined && (first !== -1 || named !== -1 || /POLYGON/i.test(text))) {
    collector.fail(
      'A quoted cell in this row is not closed properly. The file may be cut short.',
      lineOf({ offset: broken }),
    );
  }
  if (first === -1 && named === -1) {
    collector.fail(
      'The format is not known: this is not XML, JSON, a Shapefile, a PNG mask or a table with a WKT column.',
    );
  }
  checkLimit('regions', rows.length - PREVIEW_ROWS + 1, collector.place);
  const wktColumn = shapeColumn(first === -1 ? [] : rows.slice(first, first + PREVIEW_ROWS), rows[named]);
  // Without a usual heading, the header is the nearest row above the shapes that has anything in their column.
  const headerAt = named === -1 ? rows.slice(0, first).findLastIndex(({ cells }) => cells[wktColumn]?.trim()) : named;
  if (headerAt !== -1) first = headerAt + 1;
  const titleRows = headerAt === -1 ? first : headerAt;
  return { delimiter, header: rows[headerAt], titleRows, rows: rows.slice(first), wktColumn, lineOf };
}

/** Such a row is the header even if another of its headings reads as a shape. */
function headsShapes({ cells }: Row, below: Row | undefined): boolean {
  return cells.some((cell, column) => WKT_HEADING.test(cell) && looksLikeWkt(below?.cells[column] ?? ''));
}

/** Of several columns with shapes, such as a centroid and an outline: polygons first, then the one with a usual heading. */
function shapeColumn(rows: readonly Row[], header: Row | undefined): number {
  const ranks = new Map<number, number>();
  const isNamed = (column: number) => WKT_HEADING.test(header?.cells[column] ?? '');
  for (const { cells } of rows) {
    cells.forEach((cell, column) => {
      const dimension = dimensionOf(cell);
      if (dimension >= 0) ranks.set(column, Math.max(ranks.get(column) ?? 0, 2 * dimension + Number(isNamed(column))));
    });
  }
  const [best] = [...ranks].sort((a, b) => b[1] - a[1]);
  return best ? best[0] : header!.cells.findIndex((_, column) => isNamed(column));
}

/** Ends every row with a line feed. Line breaks inside quotes are text, and stay as they are. */
function withLineFeeds(text: string): string {
  const trimmed = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return trimmed.includes('\r') ? trimmed.replace(/("[^"]*")|\r+\n?/g, (_, cell?: string) => cell ?? '\n') : trimmed;
}

/** Takes out the spaces that people type beside a delimiter. Spaces that belong to a cell stand inside its quotes. */
function withoutPadding(text: string, delimiter: string): string {
  if (delimiter === ' ' || !(text.includes(`${delimiter} `) || text.includes(` ${delimiter}`))) return text;
  const isEdge = (at: number) => text[at] === delimiter || text[at] === '\n' || text[at] === undefined;
  return text.replace(/"[^"]*"| +/g, (run, at: number) =>
    run[0] === ' ' && (isEdge(at - 1) || isEdge(at + run.length)) ? '' : run,
  );
}
