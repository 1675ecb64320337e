import type { AttributeValue } from '../../document/configuration.ts';
import { isCode, typedText } from '../common/typed-text.ts';
import { quoted } from '../wording.ts';

interface Notation {
  readonly pattern: RegExp;
  readonly plain: (text: string) => string;
}

const POINT: Notation = {
  pattern: /^[-+]?(\d+|[1-9]\d{0,2}([,'’\s]\d{3}){1,6})(\.\d+)?(e[-+]\d+)?$/i,
  plain: (text) => text.replace(/[,'’\s]/g, ''),
};
const COMMA: Notation = {
  pattern: /^[-+]?(\d+|[1-9]\d{0,2}([.'’\s]\d{3}){1,6})(,\d+)?(e[-+]\d+)?$/i,
  plain: (text) => text.replace(/[.'’\s]/g, '').replace(',', '.'),
};

/** Which of point and comma is the decimal mark, if the cells settle it. */
function notationOf(cells: readonly string[]): Notation | undefined {
  const fitting = [POINT, COMMA].filter(({ pattern }) => cells.every((cell) => pattern.test(cell)));
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** Trimmed, with the minus sign and the full-width forms of East Asian keyboards as ASCII. */
function narrowed(cell: string): string {
  return cell.trim().replace(/[−＋-９]/g, (wide) => (wide === '−' ? '-' : wide.normalize('NFKC')));
}

function numeric(cells: readonly string[]): string[] {
  return cells.map(narrowed).filter((cell) => POINT.pattern.test(cell) || COMMA.pattern.test(cell));
}

/**
 * For each column, what turns its cells into values. A column's own cells say which mark is the decimal one, or else
 * those of the whole table. Where neither does, "1,234" stays text and a warning says so.
 */
export function columnReaders(
  columns: readonly { name: string; cells: readonly string[] }[],
  delimiter: string,
  warn: (warning: string) => void,
): ((cell: string) => AttributeValue)[] {
  const numbers = columns.map(({ cells }) => numeric(cells));
  const shared = notationOf(numbers.flat());
  return columns.map(({ name }, i) => {
    if (numbers[i].some(isCode)) return (cell) => cell;
    const notation = notationOf(numbers[i]) ?? shared;
    const doubtful = notation ? undefined : numbers[i].find((cell) => (delimiter === ';' ? /[.,]/ : /,/).test(cell));
    if (doubtful) {
      const outcome = doubtful.includes(',') ? 'was kept as text' : 'was read with a decimal point';
      warn(
        `In the column ${quoted(name)}, ${quoted(doubtful)} could have a decimal mark or a thousands mark, and ${outcome}. Save the table with decimal points and no thousands marks to settle it.`,
      );
    }
    return (cell) => {
      const text = narrowed(cell);
      const used = notation ?? (text.includes(',') ? undefined : POINT);
      const value = typedText(used?.pattern.test(text) ? used.plain(text).replace(/^\+/, '') : text);
      return typeof value === 'string' ? cell : value;
    };
  });
}
