import { ChoiceError } from '../core/formats/types.ts';
import { QueryError } from '../core/query/query-error.ts';
import { printable } from '../core/tables/layout.ts';
import { standardStream } from './streams.ts';

/** A wrong call, as opposed to bad input. */
export class UsageError extends Error {}

/** Standard output is for results alone. */
export function say(text: string): void {
  standardStream('stderr').write(`${text.split('\n').map(printable).join('\n')}\n`);
}

export function warn(warnings: Iterable<string>): void {
  for (const warning of warnings) say(`warning: ${warning}`);
}

/** What helps beyond the message: the characters at fault in a query, or the options that would let a file be read. */
export function adviceOn(error: unknown): string[] {
  if (error instanceof QueryError) return [error.excerpt];
  if (!(error instanceof ChoiceError)) return [];
  return error.choices.map(({ value, detail }) => `  --${error.option} ${JSON.stringify(value)}  (${detail})`);
}
