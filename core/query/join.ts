import { NO_BOX_SET } from './box-configurations.ts';
import type { CheckedQuery } from './check.ts';
import { Evaluator, type RowTest } from './evaluator.ts';
import type { Step } from './planner.ts';
import type { Probe } from './probes.ts';
import type { Refiner, Tally } from './refinement.ts';
import type { RegionIndex } from './region-index.ts';

type Outcome = 'found' | 'paused' | 'exhausted';

const TICKS_PER_LOOK = 16;

/** Where one match will do, so many candidates are fetched at first, and so many times more when they fail. */
const FIRST_FEW = 16;

/** So many candidates fit the processor's cache, and are sorted quickest by insertion. */
const FEW = 32;

/** Ends a slice of work. Each slice gets a few ticks, however short it is, so a run always moves on. */
export class Clock {
  private deadline = Infinity;
  private ticks = 0;

  start(milliseconds: number): void {
    this.deadline = milliseconds === Infinity ? Infinity : performance.now() + milliseconds;
    this.ticks = 0;
  }

  expired(): boolean {
    if (++this.ticks < TICKS_PER_LOOK) return false;
    this.ticks = 0;
    return this.deadline !== Infinity && performance.now() >= this.deadline;
  }
}

/** What the joins of one run share. */
interface JoinContext {
  readonly query: CheckedQuery;
  readonly index: RegionIndex;
  readonly refiner: Refiner;
  readonly clock: Clock;
}

/** Nested loops over the steps of a plan, kept as data so that they can stop and go on at any candidate. */
export class Join {
  readonly row: number[];
  readonly loops: readonly Loop[];
  /** After a match the loops within this one are abandoned: their variables only had to exist. */
  readonly lastOfHead: number;
  /** -1 before the outermost loop is opened. */
  private depth = -1;

  constructor(steps: readonly Step[], context: JoinContext) {
    const { initialRow, variables, head } = context.query;
    const slots = steps.map(({ slot }) => slot);
    this.row = [...initialRow];
    this.loops = steps.map((step, depth) => {
      const earlier = variables.map((_, slot) => slot).filter((slot) => !slots.includes(slot, depth));
      return new Loop(step, earlier, this.row, context);
    });
    this.lastOfHead = slots.findLastIndex((slot) => slot < head.length);
  }

  restart(): void {
    this.depth = -1;
  }

  /** After 'found', `row` holds the match. */
  next(): Outcome {
    const { loops } = this;
    if (this.depth < 0) loops[++this.depth].open();
    for (;;) {
      const outcome = loops[this.depth].next();
      if (outcome === 'paused' || (outcome === 'exhausted' && this.depth === 0)) return outcome;
      if (outcome === 'exhausted') this.depth--;
      else if (this.depth + 1 < loops.length) loops[++this.depth].open();
      else break;
    }
    this.depth = this.lastOfHead;
    return 'found';
  }

  get progress(): number {
    return this.loops.slice(0, this.depth + 1).reduceRight((within, loop) => loop.progress(within), 0);
  }
}

/**
 * The loop of one variable. Its candidates are kept while the probes' references stay the same, and are thinned by
 * the lasting clauses on the first pass, so later passes see only the survivors.
 */
class Loop {
  readonly step: Step;
  readonly tally: Tally = { nodesRead: 0, candidates: 0, refinements: 0, matches: 0 };
  private readonly earlier: readonly number[];
  private readonly row: number[];
  private readonly context: JoinContext;
  private readonly lasting: RowTest;
  private readonly passing: RowTest | undefined;
  /** The regions that the probes last started from. */
  private references: number[] | undefined;
  /** Survivors up to `kept`; untested candidates from `tested` up to `size`, which a scan does not store. */
  private candidates: number[] = [];
  private scanning = false;
  /** False while the search has been cut short. */
  private complete = true;
  private size = 0;
  private tested = 0;
  private kept = 0;
  private at = 0;

  constructor(step: Step, earlier: readonly number[], row: number[], context: JoinContext) {
    this.step = step;
    this.earlier = earlier;
    this.row = row;
    this.context = context;
    const evaluator = new Evaluator(context.query, context.index, context.refiner, this.tally);
    this.lasting = evaluator.testFor(step.lasting);
    this.passing = step.passing.length > 0 ? evaluator.testFor(step.passing) : undefined;
  }

  open(): void {
    const { row, references } = this;
    const probes = this.step.access?.probes ?? [];
    this.at = 0;
    if (references?.every((position, i) => position === row[probes[i].reference])) return;
    this.references = probes.map(({ reference }) => row[reference]);
    this.fetch(this.step.existential ? FIRST_FEW : Infinity);
  }

  next(): Outcome {
    const { row, candidates, tally, passing } = this;
    const { slot } = this.step;
    while (this.at < this.kept || this.tested < this.size) {
      if (this.context.clock.expired()) return 'paused';
      tally.candidates++;
      if (this.at === this.kept) {
        row[slot] = this.scanning ? this.tested++ : candidates[this.tested++];
        if (!this.lasting(row, true)) continue;
        candidates[this.kept++] = row[slot];
      }
      row[slot] = candidates[this.at++];
      if (this.isTaken(row[slot]) || (passing && !passing(row, true))) continue;
      tally.matches++;
      return 'found';
    }
    if (this.complete) return 'exhausted';
    this.fetch((this.size + 1) * FIRST_FEW);
    return this.next();
  }

  /** Given the progress of the loops within. */
  progress(within: number): number {
    const behind = this.tested - this.kept + this.at - 1;
    return behind < 0 ? 0 : (behind + within) / this.size;
  }

  private isTaken(position: number): boolean {
    for (const slot of this.earlier) if (this.row[slot] === position) return true;
    return false;
  }

  private fetch(enough: number): void {
    const { access, existential } = this.step;
    this.complete = true;
    const found = access && this.search(access.probes, enough);
    this.scanning = !found;
    // In the order of the document, so that rows do not depend on the shape of the tree.
    this.candidates = !found ? [] : existential ? found : sortedOnce(found);
    if (this.candidates.length <= FEW) this.context.index.prefetch(this.candidates);
    this.size = found?.length ?? this.context.index.regions.length;
    this.at = this.tested = this.kept = 0;
  }

  /** Undefined stands for all regions. */
  private search(probes: readonly Probe[], enough: number): number[] | undefined {
    const { index } = this.context;
    // Any region at all satisfies a negation whose reference has no area.
    if (probes.some((probe) => allowsNoBox(probe) && !index.prepared(this.row[probe.reference]))) return undefined;
    const found: number[] = [];
    for (const { reference, filter, peers } of probes) {
      const from = this.row[reference];
      if (peers) for (const position of peers.of(from)) found.push(position);
      else if (!filter) found.push(from);
      else {
        this.complete = index.search(from, filter, found, this.tally, enough);
        // The first few must be how the whole list starts, or a row's witness would depend on the rows before it.
        if (!this.complete) break;
        if (filter.set < NO_BOX_SET) continue;
        for (const position of index.withoutArea) found.push(position);
      }
    }
    return found;
  }
}

/** Whether a search must be told which regions have no area: they have no box, yet satisfy negations. */
export function needsSurvey({ access }: Step): boolean {
  return access?.probes.some(allowsNoBox) ?? false;
}

function allowsNoBox({ filter }: Probe): boolean {
  return filter !== undefined && filter.set >= NO_BOX_SET;
}

/** Sorting with a comparator would cost more than the search. */
function sortedOnce(positions: number[]): number[] {
  const sorted = positions.length > FEW ? Int32Array.from(positions).sort() : sortedByInsertion(positions);
  let kept = 0;
  for (let i = 0; i < sorted.length; i++)
    if (kept === 0 || sorted[i] !== positions[kept - 1]) positions[kept++] = sorted[i];
  if (kept < positions.length) positions.length = kept;
  return positions;
}

function sortedByInsertion(values: number[]): number[] {
  for (let i = 1; i < values.length; i++) {
    const value = values[i];
    let at = i;
    for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
  return values;
}
