import { csvCell, csvRow } from '../formats/csv-text.ts';

export type Cell = string | number | null;

/** How rows become text. A row is its cells put end to end, so a writer can prepare the cells that recur. */
export interface Layout {
  readonly header: string;
  /** The cell with whatever goes before and after it in its row. */
  cell(column: number, value: Cell): string;
  /** How many characters to leave off the start of the first row, which follows no other. */
  readonly separatorLength: number;
  readonly footer: string;
}

/** Plain data, so that it can go to a worker. A table pads its columns to `widths`. */
export interface LayoutSpec {
  readonly format: 'csv' | 'json' | 'table';
  readonly columns: readonly string[];
  readonly widths?: readonly number[];
}

export function createLayout({ format, columns, widths = [] }: LayoutSpec): Layout {
  if (format === 'table') return tableLayout(columns, widths);
  return format === 'csv' ? csvLayout(columns) : jsonLayout(columns);
}

export function rowText(layout: Layout, cells: readonly Cell[], firstColumn = 0): string {
  let text = '';
  for (let i = 0; i < cells.length; i++) text += layout.cell(firstColumn + i, cells[i]);
  return text;
}

function csvLayout(columns: readonly string[]): Layout {
  const cell = (column: number, value: Cell) => csvCell(value ?? '') + (column < columns.length - 1 ? ',' : '\n');
  return { header: csvRow(columns), cell, separatorLength: 0, footer: '' };
}

function jsonLayout(columns: readonly string[]): Layout {
  const keys = columns.map((name, column) => `${column === 0 ? ',\n{' : ','}${JSON.stringify(name)}:`);
  const cell = (column: number, value: Cell) =>
    keys[column] + JSON.stringify(value) + (column < columns.length - 1 ? '' : '}');
  return { header: '[', cell, separatorLength: 1, footer: '\n]\n' };
}

function tableLayout(columns: readonly string[], widths: readonly number[]): Layout {
  function cell(column: number, value: Cell): string {
    const text = printable(String(value ?? ''));
    if (column === columns.length - 1) return `${text}\n`;
    const room = Math.max(widths[column] ?? 0, columns[column].length) - cellWidth(value);
    return text + ' '.repeat(2 + Math.max(0, room));
  }
  return { header: columns.map((name, column) => cell(column, name)).join(''), cell, separatorLength: 0, footer: '' };
}

/** Control characters in a file's names could otherwise drive a terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** On a terminal, where combining marks take no room and East Asian characters take double. */
export function cellWidth(value: Cell): number {
  const text = printable(String(value ?? ''));
  if (!/[^ -~]/.test(text)) return text.length;
  const wide = text.match(/[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{1f300}-\u{1faff}]/gu);
  return Array.from(text.replace(/\p{Mn}/gu, '')).length + (wide?.length ?? 0);
}
