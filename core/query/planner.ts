import type { CheckedQuery } from './check.ts';
import type { Clause, NormalForm } from './normal-form.ts';
import { type Access, AccessFinder, isSearch } from './probes.ts';
import type { RegionIndex } from './region-index.ts';
import { Selectivity } from './selectivity.ts';
import { termsOf } from './syntax.ts';

/** Gives one variable its regions, once those before it have theirs. */
export interface Step {
  readonly slot: number;
  /** Undefined for a scan. */
  readonly access: Access | undefined;
  /** Clauses on this variable and the probes' references alone. Their verdicts last as long as the references stay. */
  readonly lasting: NormalForm;
  /** The other clauses that can first be tested here. */
  readonly passing: NormalForm;
  /** The head has its regions by now, so any one match will do. */
  readonly existential: boolean;
}

export interface Plan {
  readonly steps: readonly Step[];
  /**
   * When a variable outside the head comes before one in it, the same row can be reached in several ways. These steps
   * then find, for a given row, the one way that counts, which spares remembering the rows. Otherwise empty.
   */
  readonly witnessSteps: readonly Step[];
}

/** A search that would find more than this share of the regions is slower than a scan. */
const SCAN_SHARE = 0.3;

/** The cost of a search, in candidates. */
const SEARCH_COST = 20;

/** Sets of variables are masks, with a bit for each slot. */
type Variables = number;

export class Planner {
  private readonly query: CheckedQuery;
  private readonly regionCount: number;
  private readonly clauses: readonly { clause: Clause; variables: Variables }[];
  private readonly finders: readonly AccessFinder[];
  private readonly selectivity: Selectivity;
  private readonly head: Variables;

  constructor(query: CheckedQuery, form: NormalForm, index: RegionIndex) {
    this.query = query;
    this.regionCount = index.regions.length;
    this.clauses = form.map((clause) => ({ clause, variables: this.variablesOf(clause) }));
    this.finders = query.variables.map((_, slot) => new AccessFinder(query, index, slot));
    this.selectivity = new Selectivity(query, index);
    this.head = (1 << query.head.length) - 1;
  }

  /** Orders the variables greedily from each start in turn, and takes the cheapest order. */
  plan(): Plan {
    const { variables, head } = this.query;
    if (variables.length === 1) return { steps: [this.step(0, 0)], witnessSteps: [] };
    let best = { steps: [] as Step[], cost: Infinity };
    for (let start = 0; start < variables.length; start++) {
      for (const headFirst of start < head.length && head.length < variables.length ? [true, false] : [false]) {
        const steps = [this.step(start, 0), ...this.greedySteps(1 << start, headFirst, start)];
        const cost = this.costOf(steps);
        // An order has to be clearly better to displace an earlier one, whose rows come sorted by the first column.
        if (cost < best.cost * 0.8 || best.steps.length === 0) best = { steps, cost };
      }
    }
    return { steps: best.steps, witnessSteps: this.repeatsRows(best.steps) ? this.greedySteps(this.head, false) : [] };
  }

  /** Takes next whichever variable is expected to multiply the rows least. */
  private greedySteps(given: Variables, headFirst: boolean, lastGiven = -1): Step[] {
    const steps: Step[] = [];
    for (let bound = given; ;) {
      const limit = headFirst && this.head & ~bound ? this.query.head.length : this.query.variables.length;
      let next: Step | undefined;
      for (let slot = 0; slot < limit; slot++) {
        if (bound & (1 << slot)) continue;
        const step = this.step(slot, bound, steps.at(-1)?.slot ?? lastGiven);
        if (!next || this.fanOut(step) < this.fanOut(next)) next = step;
      }
      if (!next) return steps;
      steps.push(next);
      bound |= 1 << next.slot;
    }
  }

  private step(slot: number, bound: Variables, latest = -1): Step {
    const own = 1 << slot;
    // Clauses without a variable go to the first step.
    const ready = this.clauses.filter(({ variables }) => (variables & ~bound) === own || (variables | bound) === 0);
    const best = this.finders[slot].best(
      ready.map(({ clause }) => clause),
      latest,
    );
    const existential = (this.head & ~bound) === 0;
    // The tree leads straight to some match. But a scan remembers which regions fail the variable's own clauses.
    const seeksAny = existential && ready.every(({ variables }) => variables !== own);
    const pays = best && (best.share <= SCAN_SHARE || isLookup(best) || (seeksAny && best.probes.every(isSearch)));
    const access = pays ? best : undefined;
    const steady = own | this.referencesOf(access);
    const lasting: Clause[] = [];
    const passing: Clause[] = [];
    for (const { clause, variables } of ready) (variables & ~steady ? passing : lasting).push(clause);
    return { slot, access, lasting, passing, existential };
  }

  private fanOut({ lasting, passing }: Step): number {
    return this.regionCount * this.selectivity.of(lasting) * this.selectivity.of(passing);
  }

  /** The number of candidates that the whole join is expected to look at. */
  private costOf(steps: readonly Step[]): number {
    const witnessCost = this.repeatsRows(steps) ? 2 * SEARCH_COST : 0;
    let cost = 0;
    let rows = 1;
    for (const step of steps) {
      const fanOut = Math.max(this.fanOut(step), 0.1);
      const wanted = step.existential ? Math.min(1, 1 / fanOut) : 1;
      const overhead = step.access?.probes.some(isSearch) ? SEARCH_COST : 0;
      const found = step.access ? overhead + step.access.share * this.regionCount * wanted : this.regionCount;
      const kept = this.regionCount * this.selectivity.of(step.lasting);
      cost += this.referencesOf(step.access) ? rows * found : found + rows * kept * wanted;
      rows *= fanOut * wanted;
    }
    return cost + rows * witnessCost;
  }

  private repeatsRows(steps: readonly Step[]): boolean {
    const inHead = ({ slot }: Step) => slot < this.query.head.length;
    const hasOneRegion = ({ access }: Step) => access?.probes.length === 1 && isLookup(access);
    return steps.slice(0, steps.findLastIndex(inHead)).some((step) => !inHead(step) && !hasOneRegion(step));
  }

  private referencesOf(access: Access | undefined): Variables {
    return access?.probes.reduce((all, { reference }) => all | this.variableAt(reference), 0) ?? 0;
  }

  private variablesOf(clause: Clause): Variables {
    let variables = 0;
    for (const literal of clause) {
      if ('definition' in literal) for (const inner of literal.definition) variables |= this.variablesOf(inner);
      else for (const term of termsOf(literal.atom)) variables |= this.variableAt(this.query.slots.get(term)!);
    }
    return variables;
  }

  private variableAt(slot: number): Variables {
    return slot < this.query.variables.length ? 1 << slot : 0;
  }
}

function isLookup({ probes }: Access): boolean {
  return probes.every(({ filter, peers }) => !filter && !peers);
}
