import { labelOf } from '../../document/configuration.ts';
import type { QueryRun } from '../run.ts';

/** Each row as its regions' labels, joined by spaces. */
export function rowsOf(run: QueryRun): string[] {
  return [...run].map((row) => row.map(labelOf).join(' '));
}
