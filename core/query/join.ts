import { NO_BOX_SET } from './box-configurations.ts';
import type { CheckedQuery } from './check.ts';
import { Evaluator, type RowTest } from './evaluator.ts';
import type { Step } from './planner.ts';
import type { Probe } from './probes.ts';
import type { Refiner, Tally } from './refinement.ts';
import type { RegionIndex } from './region-index.ts';

export type Outcome = 'found' | 'paused' | 'exhausted';

const TICKS_PER_LOOK = 16;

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
export interface JoinContext {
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
    const found = this.step.access && this.search(probes);
    this.scanning = !found;
    this.candidates = found ?? [];
    this.size = found?.length ?? this.context.index.regions.length;
    this.tested = this.kept = 0;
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
    return 'exhausted';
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

  /** In the order of the document, so that rows do not depend on the shape of the tree. Undefined stands for all. */
  private search(probes: readonly Probe[]): number[] | undefined {
    const { index } = this.context;
    const found: number[] = [];
    for (const { reference, filter } of probes) {
      if (!filter) {
        found.push(this.row[reference]);
        continue;
      }
      const region = index.prepared(this.row[reference]);
      if (region) this.tally.nodesRead += index.search(region, filter, found);
      if (filter.set < NO_BOX_SET) continue;
      if (!region) return undefined;
      for (const position of index.withoutArea) found.push(position);
    }
    return sortedOnce(found);
  }
}

/** Whether a search must be told which regions have no area: they have no box, yet satisfy negations. */
export function needsSurvey({ access }: Step): boolean {
  return access?.probes.some(({ filter }) => filter && filter.set >= NO_BOX_SET) ?? false;
}

function sortedOnce(positions: number[]): number[] {
  positions.sort((a, b) => a - b);
  let kept = 0;
  for (const position of positions) if (kept === 0 || position !== positions[kept - 1]) positions[kept++] = position;
  positions.length = kept;
  return positions;
}
