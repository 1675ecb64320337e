import { converse, TOPOLOGIES } from '../relations/topology.ts';
import { tablesOf } from './box-configurations.ts';
import type { CheckedQuery } from './check.ts';
import { findCircle } from './circles.ts';
import { type Clause, ClauseWriter, type NormalForm } from './normal-form.ts';
import { filterOf } from './relation-boxes.ts';
import { isSpatial, type SpatialAtom, topologiesOf } from './syntax.ts';

/** A literal on two slots; `swapped` when its primary is the later slot. */
interface PairLiteral {
  readonly atom: SpatialAtom;
  readonly negated: boolean;
  readonly swapped: boolean;
}

interface PairClause {
  readonly clause: Clause;
  readonly lower: number;
  readonly higher: number;
  readonly literals: readonly PairLiteral[];
}

/** One way of sorting pairs of regions into kinds that exclude each other. */
interface View {
  /** The kinds in which a literal can hold, as bits; -1 is all. */
  kinds(literal: PairLiteral): bigint;
  readonly reason: string;
}

const setOf = (bits: readonly number[], negated: boolean) => {
  const set = bits.reduce((all, bit) => all | (1n << BigInt(bit)), 0n);
  return negated ? ~set : set;
};

const cardinalView = (side: boolean): View => ({
  kinds: ({ atom, negated, swapped }) =>
    atom.kind === 'cardinal' && swapped === side ? setOf(atom.relations, negated) : -1n,
  reason: 'a region has exactly one cardinal relation to another',
});

/** This view yields Table 11 of the paper, and its like for cardinal relations and percentages. */
const BOX_VIEW: View = {
  kinds({ atom, negated, swapped }) {
    const { set } = filterOf(atom, negated);
    return swapped ? tablesOf(set).converse : set;
  },
  reason: 'no two bounding boxes lie in a way that allows it',
};

const VIEWS: readonly View[] = [
  {
    kinds({ atom, negated, swapped }) {
      if (atom.kind !== 'topology') return -1n;
      const topologies = topologiesOf(atom.word).map((topology) => (swapped ? converse(topology) : topology));
      return setOf(
        topologies.map((topology) => TOPOLOGIES.indexOf(topology)),
        negated,
      );
    },
    reason: 'two regions have exactly one topological relation',
  },
  cardinalView(false),
  cardinalView(true),
  BOX_VIEW,
];

/** Why no regions whatever can satisfy the query, if its conditions on a pair or a circle of them show that. */
export function findContradiction(query: CheckedQuery, form: NormalForm): string | undefined {
  if (isPlainlyPossible(form)) return undefined;
  const cite = (clause: Clause) => `"${new ClauseWriter(query.variables).clause(clause)}"`;
  const equating = form.find((clause) => equatesVariables(query, clause));
  if (equating) return `${cite(equating)} cannot hold: different variables stand for different regions.`;

  const pairs = clausesByPair(query, form);
  for (const clauses of pairs) {
    for (const view of clauses.length > 1 ? VIEWS : [BOX_VIEW]) {
      const clash = smallestClash(clauses, view)?.map(({ clause }) => cite(clause));
      if (clash?.length === 1) return `${clash[0]} cannot hold for any regions.`;
      if (clash) return `${clash.join(' and ')} cannot ${clash.length === 2 ? 'both' : 'all'} hold: ${view.reason}.`;
    }
  }
  if (pairs.length < 3) return undefined;
  const circle = findCircle(pairs.flat().map((pair) => ({ ...pair, set: kindsOf(pair, BOX_VIEW) })));
  return (
    circle && `${circle.map(({ clause }) => cite(clause)).join(' and ')} cannot all hold: they go round in a circle.`
  );
}

/** The commonest query is one relation, which clashes with nothing. */
function isPlainlyPossible(form: NormalForm): boolean {
  const literal = form.length === 1 && form[0].length === 1 ? form[0][0] : undefined;
  if (!literal || !('atom' in literal) || !isSpatial(literal.atom)) return false;
  return filterOf(literal.atom, literal.negated).set !== 0n;
}

function kindsOf({ literals }: PairClause, view: View): bigint {
  return literals.reduce((all, literal) => all | view.kinds(literal), 0n);
}

function equatesVariables({ slots }: CheckedQuery, clause: Clause): boolean {
  return clause.every((literal) => {
    if (!('atom' in literal) || literal.negated || literal.atom.kind !== 'identity') return false;
    const { primary, reference } = literal.atom;
    return primary.kind === 'variable' && reference.kind === 'variable' && slots.get(primary) !== slots.get(reference);
  });
}

/** The clauses that speak of one pair of slots and nothing else, grouped by that pair. */
function clausesByPair({ slots, initialRow }: CheckedQuery, form: NormalForm): PairClause[][] {
  const groups = new Map<number, PairClause[]>();
  for (const clause of form) {
    const literals: PairLiteral[] = [];
    let pair = -1;
    for (const literal of clause) {
      if (!('atom' in literal) || !isSpatial(literal.atom)) break;
      const a = slots.get(literal.atom.primary)!;
      const b = slots.get(literal.atom.reference)!;
      const key = Math.min(a, b) * initialRow.length + Math.max(a, b);
      if (pair >= 0 && key !== pair) break;
      pair = key;
      literals.push({ atom: literal.atom, negated: literal.negated, swapped: a > b });
    }
    if (literals.length < clause.length) continue;
    if (!groups.has(pair)) groups.set(pair, []);
    groups
      .get(pair)!
      .push({ clause, literals, lower: Math.floor(pair / initialRow.length), higher: pair % initialRow.length });
  }
  return [...groups.values()];
}

/** Clauses that leave no kind between them, none of which can be spared. */
function smallestClash(clauses: readonly PairClause[], view: View): PairClause[] | undefined {
  const kinds = clauses.map((clause) => kindsOf(clause, view));
  const clash: PairClause[] = [];
  // The clause at which the running intersection first empties is needed; keep it, and go round again before it.
  for (let needed = -1n; needed !== 0n;) {
    let left = needed;
    const last = kinds.findIndex((set) => (left &= set) === 0n);
    if (last < 0) return undefined;
    clash.unshift(clauses[last]);
    needed &= kinds[last];
  }
  return clash;
}
