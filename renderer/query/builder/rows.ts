import { parseQuery } from '../../../core/query/parser.ts';
import { QueryError } from '../../../core/query/query-error.ts';
import { conditionText, queryText } from '../../../core/query/query-text.ts';
import { type Atom, type Condition, type Term, termsOf } from '../../../core/query/syntax.ts';

export interface Row {
  /** `or` makes this row an alternative to the one above. Alternatives bind first. */
  readonly joiner: 'and' | 'or';
  readonly negated: boolean;
  readonly atom: Atom;
}

/** A query as the builder shows it. */
export interface Sheet {
  readonly rows: readonly Row[];
  /** The order of the columns. Variables that are not listed here come after them. */
  readonly head: readonly string[];
  /** Variables that only have to exist. */
  readonly hidden: readonly string[];
}

export function term(kind: Term['kind'], name: string): Term {
  return { kind, name, from: 0, to: 0 };
}

/** The rows for some text, or the reason why it has none. */
export function sheetOf(text: string): Sheet | 'faulty' | 'nested' {
  if (!text.trim()) return { rows: [], head: [], hidden: [] };
  try {
    const { head, variables, condition } = parseQuery({ text });
    const rows = partsOf(condition, 'and').flatMap((part) => partsOf(part, 'or').map(rowOf));
    return rows.every((row) => row !== undefined) ? { rows, head, hidden: variables.slice(head.length) } : 'nested';
  } catch (error) {
    if (error instanceof QueryError) return 'faulty';
    throw error;
  }
}

function partsOf(condition: Condition, kind: 'and' | 'or'): readonly Condition[] {
  return condition.kind === kind ? condition.operands.flatMap((operand) => partsOf(operand, kind)) : [condition];
}

function rowOf(condition: Condition, position: number): Row | undefined {
  if (condition.kind === 'and' || condition.kind === 'or') return undefined;
  if (condition.kind !== 'not') return { joiner: position > 0 ? 'or' : 'and', negated: false, atom: condition };
  const row = rowOf(condition.operand, position);
  return row && { ...row, negated: !row.negated };
}

export function variablesOf({ rows, head }: Sheet): string[] {
  const used = rows.flatMap(({ atom }) => termsOf(atom)).flatMap(({ kind, name }) => (kind === 'variable' ? name : []));
  return [...new Set([...head.filter((name) => used.includes(name)), ...used])];
}

/** At least one variable is always shown. */
export function shownVariables(sheet: Sheet): string[] {
  const variables = variablesOf(sheet);
  const shown = variables.filter((name) => !sheet.hidden.includes(name));
  return shown.length > 0 ? shown : [variables[0] ?? 'x'];
}

export function textOf(sheet: Sheet): string {
  const groups: Condition[][] = [];
  for (const { joiner, negated, atom } of sheet.rows) {
    if (joiner === 'and' || groups.length === 0) groups.push([]);
    groups.at(-1)!.push(negated ? { kind: 'not', operand: atom } : atom);
  }
  if (groups.length === 0) return '';
  const joined = (kind: 'and' | 'or', operands: Condition[]) =>
    operands.length > 1 ? { kind, operands } : operands[0];
  const condition = joined(
    'and',
    groups.map((group) => joined('or', group)),
  );
  return queryText(shownVariables(sheet), conditionText(condition, variablesOf(sheet)));
}

/** When the first of several alternatives goes, the next takes its place instead of joining the group above. */
export function withoutRow(sheet: Sheet, index: number): Sheet {
  const leads = index === 0 || sheet.rows[index].joiner === 'and';
  const rows = sheet.rows.map((row, i): Row => (leads && i === index + 1 ? { ...row, joiner: 'and' } : row));
  return { ...sheet, rows: rows.toSpliced(index, 1) };
}
