import { tablesOf } from './box-configurations.ts';
import type { CheckedQuery } from './check.ts';
import { compileComparison } from './comparisons.ts';
import type { Literal, NormalForm } from './normal-form.ts';
import type { Refiner, Tally } from './refinement.ts';
import type { RegionIndex } from './region-index.ts';
import { boxesOf } from './relation-boxes.ts';
import type { Atom, SpatialAtom } from './syntax.ts';

/** Undefined when boxes do not decide, which happens only if `refine` is false. */
export type RowTest = (row: readonly number[], refine: boolean) => boolean | undefined;

/** Turns clauses into tests on a row of slots, for one step of a join. */
export class Evaluator {
  private readonly query: CheckedQuery;
  private readonly index: RegionIndex;
  private readonly refiner: Refiner;
  private readonly tally: Tally;
  private readonly compiled = new Map<Atom | NormalForm, RowTest>();

  constructor(query: CheckedQuery, index: RegionIndex, refiner: Refiner, tally: Tally) {
    this.query = query;
    this.index = index;
    this.refiner = refiner;
    this.tally = tally;
  }

  testFor(form: NormalForm): RowTest {
    const clauses = form.map((clause) =>
      decidedBy(
        true,
        clause.map((literal) => this.literal(literal)),
      ),
    );
    return decidedBy(false, clauses);
  }

  private literal(literal: Literal): RowTest {
    const part = 'atom' in literal ? literal.atom : literal.definition;
    const test = this.compiled.get(part) ?? ('kind' in part ? this.atom(part) : this.testFor(part));
    this.compiled.set(part, test);
    if (!('atom' in literal && literal.negated)) return test;
    return (row, refine) => {
      const verdict = test(row, refine);
      return verdict === undefined ? undefined : !verdict;
    };
  }

  private atom(atom: Atom): RowTest {
    if (atom.kind === 'comparison') return compileComparison(atom, this.query, this.index);
    const primary = this.query.slots.get(atom.primary)!;
    const reference = this.query.slots.get(atom.reference)!;
    return atom.kind === 'identity' ? (row) => row[primary] === row[reference] : this.spatial(atom, primary, reference);
  }

  private spatial(atom: SpatialAtom, primary: number, reference: number): RowTest {
    const { index } = this;
    const boxes = boxesOf(atom);
    const possible = tablesOf(boxes.possible).has;
    const certain = tablesOf(boxes.certain).has;
    const exact = this.refiner.testFor(atom, this.tally);
    return (row, refine) => {
      const configuration = index.boxConfiguration(row[primary], row[reference]);
      if (!possible[configuration]) return false;
      if (certain[configuration]) return true;
      return refine ? exact(row[primary], row[reference]) : undefined;
    };
  }
}

/**
 * A disjunction is decided by a part that is true, and a conjunction by one that is false. Every part is asked for its
 * cheap answer before any is refined.
 */
function decidedBy(decisive: boolean, parts: readonly RowTest[]): RowTest {
  if (parts.length === 1) return parts[0];
  return (row, refine) => {
    let firstOpen = -1;
    for (let i = 0; i < parts.length; i++) {
      const verdict = parts[i](row, false);
      if (verdict === decisive) return decisive;
      if (verdict === undefined && firstOpen < 0) firstOpen = i;
    }
    if (firstOpen < 0) return !decisive;
    if (!refine) return undefined;
    for (let i = firstOpen; i < parts.length; i++) if (parts[i](row, true) === decisive) return decisive;
    return !decisive;
  };
}
