import { conditionText } from './query-text.ts';
import type { Atom, Condition } from './syntax.ts';

export type Literal =
  | { readonly atom: Atom; readonly negated: boolean }
  /** A fresh proposition that stands for a part too big to multiply out, as in Tseitin's transformation. */
  | { readonly definition: NormalForm };

/** Holds when any of its literals does. */
export type Clause = readonly Literal[];

/** Conjunctive normal form: holds when all of its clauses do. */
export type NormalForm = readonly Clause[];

/** A disjunction is multiplied out only into this many clauses, so the whole stays linear in the size of the query. */
const MAX_PRODUCT = 16;

export function normalise(condition: Condition, negated = false): NormalForm {
  if (condition.kind === 'not') return normalise(condition.operand, !negated);
  if (condition.kind !== 'and' && condition.kind !== 'or') return [[{ atom: condition, negated }]];
  const parts = condition.operands.map((operand) => normalise(operand, negated));
  return (condition.kind === 'and') !== negated ? parts.flat() : disjunctionOf(parts);
}

function disjunctionOf(parts: readonly NormalForm[]): NormalForm {
  let clauses: Literal[][] = [[]];
  for (const part of parts) {
    const factor = clauses.length * part.length <= MAX_PRODUCT ? part : [[{ definition: part }]];
    if (factor.length === 1) for (const clause of clauses) clause.push(...factor[0]);
    else clauses = clauses.flatMap((clause) => factor.map((other) => [...clause, ...other]));
  }
  return clauses;
}

/** Writes clauses out, numbering the definitions D1, D2, … as they turn up. */
export class ClauseWriter {
  private readonly variables: readonly string[];
  private readonly names = new Map<NormalForm, string>();

  constructor(variables: readonly string[]) {
    this.variables = variables;
  }

  clause(clause: Clause): string {
    return clause.map((literal) => this.literal(literal)).join(' or ');
  }

  /** Its own clauses, then those that say what each definition implies. */
  normalForm(form: NormalForm): string[] {
    const lines = form.map((clause) => this.clause(clause));
    for (const [definition, name] of this.names) {
      for (const clause of definition) lines.push(`not ${name} or ${this.clause(clause)}`);
    }
    return lines;
  }

  private literal(literal: Literal): string {
    if ('atom' in literal) {
      return conditionText(literal.negated ? { kind: 'not', operand: literal.atom } : literal.atom, this.variables);
    }
    const name = this.names.get(literal.definition) ?? `D${this.names.size + 1}`;
    this.names.set(literal.definition, name);
    return name;
  }
}
