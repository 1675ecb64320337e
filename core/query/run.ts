import type { Region } from '../document/configuration.ts';
import { grown } from '../typed-arrays.ts';
import type { CheckedQuery } from './check.ts';
import { findContradiction } from './contradictions.ts';
import { explainStep, totalEffort } from './explanation.ts';
import { Clock, Join, needsSurvey } from './join.ts';
import { ClauseWriter, normalise, type NormalForm } from './normal-form.ts';
import { Planner } from './planner.ts';
import { Refiner } from './refinement.ts';
import type { RegionIndex } from './region-index.ts';
import type { Explanation } from './types.ts';

/** A query under way. Rows are found as they are asked for, and none is kept: to cancel, stop asking. */
export class QueryRun implements Iterable<Region[]> {
  /** The variables that each row lists. */
  readonly variables: readonly string[];
  /** The regions as they were when the run began. Later edits do not reach it. */
  readonly regions: readonly Region[];
  readonly warnings: readonly string[];
  private readonly query: CheckedQuery;
  private readonly index: RegionIndex;
  private readonly form: NormalForm;
  private readonly impossible: string | undefined;
  private readonly limit: number;
  private readonly clock = new Clock();
  private readonly join: Join;
  private readonly witness: Join | undefined;
  private surveying: boolean;
  private awaitingWitness = false;
  private exhausted: boolean;
  private rows = 0;
  private furthest = 0;

  constructor(query: CheckedQuery, index: RegionIndex, limit: number) {
    this.variables = query.head;
    this.regions = index.regions;
    this.warnings = query.warnings.map(({ message }) => message);
    this.query = query;
    this.index = index;
    this.limit = limit;
    this.form = normalise(query.condition);
    this.impossible = findContradiction(query, this.form);
    this.exhausted = this.impossible !== undefined || query.variables.length > index.regions.length;

    const plan = this.exhausted ? { steps: [], witnessSteps: [] } : new Planner(query, this.form, index).plan();
    const context = { query, index, clock: this.clock, refiner: new Refiner(index, query.variables.length > 1) };
    this.join = new Join(plan.steps, context);
    this.witness = plan.witnessSteps.length > 0 ? new Join(plan.witnessSteps, context) : undefined;
    this.surveying = plan.steps.some(needsSurvey) || plan.witnessSteps.some(needsSurvey);
  }

  get done(): boolean {
    return this.exhausted || this.rows >= this.limit;
  }

  /** The rows found so far. */
  get rowCount(): number {
    return this.rows;
  }

  /** An estimate from 0 to 1, which never falls. */
  get progress(): number {
    return this.done ? 1 : (this.furthest = Math.max(this.furthest, this.join.progress, this.rows / this.limit));
  }

  /** The next rows, flat: a position in `regions` for each variable. When time runs out there may be none, yet more to come. */
  read(maxRows: number, milliseconds = Infinity): Int32Array {
    const width = this.variables.length;
    const { row } = this.join;
    let positions = new Int32Array(16);
    let length = 0;
    this.clock.start(milliseconds);
    for (let count = 0; count < maxRows && this.advance(); count++) {
      if (length + width > positions.length) positions = grown(positions, 2 * (length + width));
      for (let slot = 0; slot < width; slot++) positions[length++] = row[slot];
    }
    return positions.slice(0, length);
  }

  /** Counts rows without keeping them. `visit` sees each as positions in `regions`, in an array that is reused. */
  skip(milliseconds = Infinity, visit?: (row: readonly number[]) => void): void {
    this.clock.start(milliseconds);
    while (this.advance()) visit?.(this.join.row);
  }

  *[Symbol.iterator](): Iterator<Region[]> {
    for (this.clock.start(Infinity); this.advance(); this.clock.start(Infinity)) {
      yield this.variables.map((_, slot) => this.regions[this.join.row[slot]]);
    }
  }

  /** The plan, and the work done so far. */
  explain(): Explanation {
    const writer = new ClauseWriter(this.query.variables);
    const { loops } = this.join;
    return {
      normalForm: writer.normalForm(this.form),
      steps: loops.map(({ step, tally }) => explainStep(step, tally, this.query, this.regions, writer)),
      ...(this.impossible && { impossible: this.impossible }),
      ...totalEffort([...loops, ...(this.witness?.loops ?? [])].map(({ tally }) => tally)),
      rows: this.rows,
    };
  }

  /** Moves the join to its next row. False when there is none, or no time left. */
  private advance(): boolean {
    const { join, witness } = this;
    if (this.done) return false;
    while (this.surveying && (this.surveying = this.index.survey())) if (this.clock.expired()) return false;
    do {
      if (!this.awaitingWitness) {
        const outcome = join.next();
        this.exhausted = outcome === 'exhausted';
        if (outcome !== 'found') return false;
        if (!witness) break;
        this.variables.forEach((_, slot) => (witness.row[slot] = join.row[slot]));
        witness.restart();
      }
      this.awaitingWitness = witness!.next() === 'paused';
      if (this.awaitingWitness) return false;
    } while (!this.cameByWitness());
    this.rows++;
    return true;
  }

  private cameByWitness(): boolean {
    const { loops, row, lastOfHead } = this.join;
    return loops.every(({ step: { slot } }, depth) => depth > lastOfHead || row[slot] === this.witness!.row[slot]);
  }
}
