/** Takes the positions of two different regions, the lower first. */
type Measure = (lower: number, higher: number) => number;

/** Remembers answers for unordered pairs, so that a pair's converse is free. Counts each answer that it computes. */
export interface PairCache {
  get(a: number, b: number, tally: { refinements: number }): number;
}

const MAX_CACHED_PAIRS = 2 ** 20;

/** Of fixed size: a new pair evicts an old one. */
export class RecentPairs implements PairCache {
  /** A power of two. */
  private readonly size: number;
  private readonly measure: Measure;
  /** Lower position, higher position and answer. All zeros is no pair, since the positions differ. */
  private cells: Float64Array | undefined;

  constructor(size: number, measure: Measure) {
    this.size = Math.min(2 ** Math.ceil(Math.log2(size || 1)), MAX_CACHED_PAIRS);
    this.measure = measure;
  }

  get(a: number, b: number, tally: { refinements: number }): number {
    const cells = (this.cells ??= new Float64Array(this.size * 3));
    const lower = Math.min(a, b);
    const higher = Math.max(a, b);
    const at = (((Math.imul(lower, 0x9e3779b1) >>> 11) + higher) & (this.size - 1)) * 3;
    if (cells[at] !== lower || cells[at + 1] !== higher) {
      tally.refinements++;
      cells[at + 2] = this.measure(lower, higher);
      cells[at] = lower;
      cells[at + 1] = higher;
    }
    return cells[at + 2];
  }
}

/** Enough where a pair recurs only in the next clause. A table would take longer to make than a short query to run. */
export class LastPair implements PairCache {
  private readonly measure: Measure;
  private lower = 0;
  private higher = 0;
  private answer = 0;

  constructor(measure: Measure) {
    this.measure = measure;
  }

  get(a: number, b: number, tally: { refinements: number }): number {
    const lower = Math.min(a, b);
    const higher = Math.max(a, b);
    if (lower === this.lower && higher === this.higher) return this.answer;
    tally.refinements++;
    this.lower = lower;
    this.higher = higher;
    return (this.answer = this.measure(lower, higher));
  }
}
