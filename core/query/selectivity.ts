import type { CheckedQuery } from './check.ts';
import { compileComparison } from './comparisons.ts';
import type { Clause, Literal, NormalForm } from './normal-form.ts';
import type { RegionIndex } from './region-index.ts';
import { filterOf } from './relation-boxes.ts';
import type { Comparison } from './syntax.ts';

const SAMPLE_SIZE = 64;

/** Estimates the chance that regions picked at random satisfy some clauses, taking the clauses to be independent. */
export class Selectivity {
  private readonly query: CheckedQuery;
  private readonly index: RegionIndex;
  private readonly known = new Map<Clause | Literal, number>();

  constructor(query: CheckedQuery, index: RegionIndex) {
    this.query = query;
    this.index = index;
  }

  of(form: NormalForm): number {
    return form.reduce((chance, clause) => chance * this.ofClause(clause), 1);
  }

  private ofClause(clause: Clause): number {
    return this.remembered(clause, () => {
      const chances = clause.map((literal) => this.remembered(literal, () => this.ofLiteral(literal)));
      return 1 - chances.reduce((none, chance) => none * (1 - chance), 1);
    });
  }

  private ofLiteral(literal: Literal): number {
    if ('definition' in literal) return this.of(literal.definition);
    const { atom, negated } = literal;
    if (atom.kind !== 'identity' && atom.kind !== 'comparison')
      return this.index.statistics.share(filterOf(atom, negated));
    const chance = atom.kind === 'identity' ? 1 / this.index.regions.length : this.sampled(atom);
    return negated ? 1 - chance : chance;
  }

  private sampled(comparison: Comparison): number {
    const test = compileComparison(comparison, this.query, this.index);
    const count = this.index.regions.length;
    const size = Math.min(count, SAMPLE_SIZE);
    const row = [...this.query.initialRow];
    let hits = 0;
    for (let i = 0; i < size; i++) {
      // Each variable strides through the regions from a start of its own.
      this.query.variables.forEach((_, slot) => (row[slot] = Math.floor(((i + slot * 7) * count) / size) % count));
      if (test(row)) hits++;
    }
    return Math.max(hits / size, 1 / count);
  }

  private remembered(part: Clause | Literal, estimate: () => number): number {
    if (!this.known.has(part)) this.known.set(part, estimate());
    return this.known.get(part)!;
  }
}
