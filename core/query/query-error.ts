import { InputError } from '../errors.ts';
import type { Span } from './syntax.ts';

/** A query as typed, and the file that it came from, if any. */
export interface QuerySource {
  readonly text: string;
  readonly file?: string;
}

/** A fault in a query. `from` and `to` are the offsets of the characters at fault. */
export class QueryError extends InputError {
  override readonly name: string = 'QueryError';
  readonly from: number;
  readonly to: number;
  /** Text that is likely to mend the query when put in place of those characters. */
  readonly suggestion: string | undefined;
  /** The line at fault, and a second line that marks the characters. For a terminal. */
  readonly excerpt: string;

  constructor(reason: string, { text, file }: QuerySource, { from, to }: Span, suggestion?: string) {
    const linesBefore = text.slice(0, from).split('\n');
    const before = linesBefore[linesBefore.length - 1];
    const place = { file, line: linesBefore.length, column: before.length + 1 };
    super(suggestion === undefined ? reason : `${reason} Did you mean ${suggestion}?`, place);
    this.from = from;
    this.to = to;
    this.suggestion = suggestion;
    this.excerpt = excerptOf(before.slice(-40), text.slice(from, from + 60).split('\n')[0], to - from);
  }
}

function excerptOf(before: string, rest: string, length: number): string {
  const marks = '^'.repeat(Math.max(1, Math.min(length, rest.length)));
  return `${(before + rest).replace(/\p{Cc}/gu, ' ')}\n${' '.repeat(before.length)}${marks}`;
}
