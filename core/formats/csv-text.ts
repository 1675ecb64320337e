/** What makes a spreadsheet run a cell, behind any apostrophes that already guard it. */
const FORMULA = /^'*(?:[\t\r]|\s*[-=+@])/;
const NUMBER = /^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i;
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;
/** Most text needs neither a guard nor quotes, and one test shows it. */
const PLAIN = /^\w(?:[\w .-]*\w)?$/;

/** One CSV cell. Text that a spreadsheet would take for a formula gets an apostrophe in front. */
export function csvCell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  if (PLAIN.test(value)) return value;
  const text = FORMULA.test(value) && !NUMBER.test(value) ? `'${value}` : value;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One CSV row, with its line feed. */
export function csvRow(values: readonly (string | number)[]): string {
  return `${values.map(csvCell).join(',')}\n`;
}

/** Takes off the apostrophe that `csvCell` puts before a formula. */
export function unguarded(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
