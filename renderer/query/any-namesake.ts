import type { Region } from '../../core/document/configuration.ts';
import { lookUp, SHARED_NAME } from '../../core/query/catalogue.ts';
import { type Atom, type Span, termsOf } from '../../core/query/syntax.ts';
import { sheetOf, term, textOf, variablesOf } from './builder/rows.ts';
import { withSpareVariable } from './editor/suggestions.ts';
import { needsQuotes } from './vocabulary.ts';

/**
 * Annotations are named by their class, so `x meet person` is likely to mean any person. Gives that query, if the fault
 * at `span` is a name that several regions have.
 */
export function withAnyNamesake(text: string, span: Span, regions: readonly Region[]) {
  const sheet = sheetOf(text);
  if (typeof sheet === 'string') return undefined;
  const termAt = (atom: Atom) => termsOf(atom).find(({ kind, from }) => kind === 'region' && from === span.from);
  const row = sheet.rows.find(({ atom }) => termAt(atom));
  const name = row && termAt(row.atom)!.name;
  // Under `not` the user means "none of them", which a variable cannot say.
  if (name === undefined || row?.negated || lookUp(regions, name) !== SHARED_NAME) return undefined;

  const used = variablesOf(sheet);
  const variable = withSpareVariable(used)[used.length];
  const general = sheetOf(`${text.slice(0, span.from)} ${variable} ${text.slice(span.to)}`);
  if (variable === undefined || typeof general === 'string') return undefined;
  const atom: Atom = {
    kind: 'comparison',
    left: { kind: 'property', name: 'name', quoted: false, of: term('variable', variable), from: 0, to: 0 },
    operator: '=',
    right: { kind: 'constant', text: name, quoted: needsQuotes(name), from: 0, to: 0 },
  };
  const rows = [...general.rows, { joiner: 'and', negated: false, atom } as const];
  return { name, text: textOf({ rows, head: sheet.head, hidden: sheet.hidden }) };
}
