import { tablesOf } from './box-configurations.ts';
import type { CheckedQuery } from './check.ts';
import { type Peers, peersFor } from './comparisons.ts';
import type { Clause, Literal, NormalForm } from './normal-form.ts';
import type { RegionIndex } from './region-index.ts';
import { type BoxFilter, filterOf, intersection, union } from './relation-boxes.ts';
import type { Comparison } from './syntax.ts';

/** Finds regions from the one in slot `reference`: those that pass the filter, or its peers, or else itself. */
export interface Probe {
  readonly reference: number;
  readonly filter?: BoxFilter;
  readonly peers?: Peers;
}

export function isSearch({ filter }: Probe): boolean {
  return filter !== undefined;
}

/** Probes whose finds, together, include every region that can satisfy some clauses. */
export interface Access {
  readonly probes: readonly Probe[];
  /** The share of all regions that they are expected to find. */
  readonly share: number;
}

/** Works out how the index can supply the candidates for one variable. */
export class AccessFinder {
  private readonly query: CheckedQuery;
  private readonly index: RegionIndex;
  private readonly slot: number;
  private peerProbes: Map<Comparison, Probe[] | undefined> | undefined;
  private readonly known = new Map<Clause, readonly Probe[] | undefined>();

  constructor(query: CheckedQuery, index: RegionIndex, slot: number) {
    this.query = query;
    this.index = index;
    this.slot = slot;
  }

  /**
   * The most selective access, given that the other variables of these clauses have regions. Probes from the `latest`
   * of those must be repeated for each of its regions, while the finds of others are kept.
   */
  best(form: NormalForm, latest = -1): Access | undefined {
    const filters = new Map<number, BoxFilter>();
    const options: (readonly Probe[])[] = [];
    for (const clause of form) {
      if (!this.known.has(clause)) this.known.set(clause, this.probesOfClause(clause));
      const probes = this.known.get(clause);
      if (!probes) continue;
      const [{ reference, filter }] = probes;
      if (probes.length > 1 || !filter) options.push(probes);
      else filters.set(reference, filters.has(reference) ? intersection(filter, filters.get(reference)!) : filter);
    }
    for (const [reference, filter] of filters) options.push([{ reference, filter }]);

    let best: Access | undefined;
    let least = Infinity;
    for (const probes of options) {
      const share = probes.reduce((sum, probe) => sum + this.shareOf(probe), 0);
      const cost = probes.some(({ reference }) => reference === latest) ? 2 * share : share;
      if (best && cost >= least) continue;
      best = { probes, share };
      least = cost;
    }
    return best;
  }

  private shareOf({ filter, peers }: Probe): number {
    const single = 1 / Math.max(1, this.index.regions.length);
    return single + (filter ? this.index.statistics.share(filter) : (peers?.share ?? 0));
  }

  /** One literal that the index cannot serve lets any region satisfy the clause. */
  private probesOfClause(clause: Clause): readonly Probe[] | undefined {
    if (clause.length === 1) return this.probesOfLiteral(clause[0]);
    const filters = new Map<number, BoxFilter>();
    const probes: Probe[] = [];
    for (const literal of clause) {
      const found = this.probesOfLiteral(literal);
      if (!found) return undefined;
      for (const probe of found) {
        const { reference, filter } = probe;
        const other = filters.get(reference);
        if (filter) filters.set(reference, other ? union(filter, other) : filter);
        else probes.push(probe);
      }
    }
    for (const [reference, filter] of filters) probes.push({ reference, filter });
    return probes;
  }

  private probesOfLiteral(literal: Literal): readonly Probe[] | undefined {
    if ('definition' in literal) return this.best(literal.definition)?.probes;
    const { atom, negated } = literal;
    if (atom.kind === 'comparison') return negated ? undefined : this.probesOfComparison(atom);
    const primary = this.query.slots.get(atom.primary)!;
    const reference = this.query.slots.get(atom.reference)!;
    if ((primary === this.slot) === (reference === this.slot)) return undefined;
    const other = primary === this.slot ? reference : primary;
    if (atom.kind === 'identity') return negated ? undefined : [{ reference: other }];
    const { set, reach } = filterOf(atom, negated);
    return [{ reference: other, filter: { set: primary === this.slot ? set : tablesOf(set).converse, reach } }];
  }

  /** `f(x) = g(y)` is joined through a table of values, which is built once however many clauses repeat it. */
  private probesOfComparison(comparison: Comparison): Probe[] | undefined {
    const { left, operator, right } = comparison;
    if (operator !== '=' || right.kind !== 'property') return undefined;
    const { slots } = this.query;
    const [own, other] = slots.get(left.of) === this.slot ? [left, right] : [right, left];
    const reference = slots.get(other.of)!;
    if (slots.get(own.of) !== this.slot || reference === this.slot) return undefined;
    const known = (this.peerProbes ??= new Map());
    if (!known.has(comparison)) {
      const peers = peersFor(own, other, this.index);
      known.set(comparison, peers && [{ reference, peers }]);
    }
    return known.get(comparison);
  }
}
