import type { PreparedRegion } from '../geometry/prepared.ts';
import type { Box } from '../geometry/types.ts';
import { cardinalPercentages, cardinalRelation } from '../relations/cardinal.ts';
import { holdsDirection } from '../relations/directions.ts';
import { distance } from '../relations/distance.ts';
import { type CardinalRelation, TILES } from '../relations/tiles.ts';
import { converse, TOPOLOGIES, topology } from '../relations/topology.ts';
import type { RegionIndex } from './region-index.ts';
import { verdictBetween } from './relation-boxes.ts';
import { roundingMargin } from './rtree.ts';
import { type Bound, compare, type SpatialRelation, topologiesOf } from './syntax.ts';

/** The counters of one step of a join. */
export interface Tally {
  nodesRead: number;
  candidates: number;
  refinements: number;
  matches: number;
}

/** Takes the positions of two regions that have area. */
type ExactTest = (primary: number, reference: number) => boolean;

/** Decides relations from the outlines, for one run of a query. */
export class Refiner {
  private readonly index: RegionIndex;
  private readonly topologies: PairCache;
  private readonly distances: PairCache;

  /** `pairsRecur` is false for a query of one variable, which meets each pair once and needs no real cache. */
  constructor(index: RegionIndex, pairsRecur: boolean) {
    this.index = index;
    const size = pairsRecur ? index.regions.length * 32 : 1;
    this.topologies = new PairCache(size, (a, b) => TOPOLOGIES.indexOf(topology(this.region(a), this.region(b))));
    this.distances = new PairCache(size, (a, b) => distance(this.region(a), this.region(b)));
  }

  testFor(relation: SpatialRelation, tally: Tally): ExactTest {
    switch (relation.kind) {
      case 'topology': {
        const wanted = topologiesOf(relation.word);
        return (a, b) => {
          if (a === b) return wanted.includes('equal');
          const found = TOPOLOGIES[this.topologies.get(a, b, tally)];
          return wanted.includes(a < b ? found : converse(found));
        };
      }
      case 'distance':
        return (a, b) =>
          distanceByBoxes(this.region(a), this.region(b), relation) ??
          compare(a === b ? 0 : this.distances.get(a, b, tally), relation.operator, relation.value);
      case 'direction':
        return this.counted(tally, (p, q) => holdsDirection(relation.direction, p, q));
      case 'cardinal':
        return this.counted(tally, (p, q) => relation.relations.includes(cardinalRelation(p, q)));
      case 'percent':
        return this.counted(tally, (p, q) => compare(shareOf(p, relation.tiles, q), relation.operator, relation.value));
    }
  }

  /** Remembers the last answer, because the normal form repeats a condition in several clauses. */
  private counted(tally: Tally, test: (primary: PreparedRegion, reference: PreparedRegion) => boolean): ExactTest {
    let lastPrimary = -1;
    let lastReference = -1;
    let answer = false;
    return (primary, reference) => {
      if (primary === lastPrimary && reference === lastReference) return answer;
      tally.refinements++;
      lastPrimary = primary;
      lastReference = reference;
      return (answer = test(this.region(primary), this.region(reference)));
    };
  }

  private region(position: number): PreparedRegion {
    return this.index.prepared(position)!;
  }
}

const MAX_CACHED_PAIRS = 2 ** 20;

/** Recent answers for unordered pairs, so that a pair's converse is free. Of fixed size: a new pair evicts an old one. */
class PairCache {
  /** A power of two. */
  private readonly size: number;
  private readonly compute: (lower: number, higher: number) => number;
  /** Lower position, higher position and answer. All zeros is no pair, since the positions differ. */
  private cells: Float64Array | undefined;

  constructor(size: number, compute: (lower: number, higher: number) => number) {
    this.size = Math.min(2 ** Math.ceil(Math.log2(size || 1)), MAX_CACHED_PAIRS);
    this.compute = compute;
  }

  get(a: number, b: number, tally: Tally): number {
    const cells = (this.cells ??= new Float64Array(this.size * 3));
    const lower = Math.min(a, b);
    const higher = Math.max(a, b);
    const at = (((Math.imul(lower, 0x9e3779b1) >>> 11) + higher) & (this.size - 1)) * 3;
    if (cells[at] !== lower || cells[at + 1] !== higher) {
      tally.refinements++;
      cells[at + 2] = this.compute(lower, higher);
      cells[at] = lower;
      cells[at + 1] = higher;
    }
    return cells[at + 2];
  }
}

/** The distance lies between that of the boxes and that of their furthest corners. */
function distanceByBoxes(p: Box, q: Box, bound: Bound): boolean | undefined {
  const gapX = Math.max(0, p.minX - q.maxX, q.minX - p.maxX);
  const gapY = Math.max(0, p.minY - q.maxY, q.minY - p.maxY);
  const spanX = Math.max(p.maxX - q.minX, q.maxX - p.minX);
  const spanY = Math.max(p.maxY - q.minY, q.maxY - p.minY);
  const most = Math.sqrt(spanX * spanX + spanY * spanY);
  const margin = roundingMargin(q, most);
  return verdictBetween(Math.sqrt(gapX * gapX + gapY * gapY) - margin, most + margin, bound);
}

const percentages = new Float64Array(TILES.length);

/** Shares are rounded to this, so that rounding errors cannot keep an exact half from being 50. */
const SHARE_STEPS = 1e9;

/** Exactly 0 or 100 only when the region has no area in the tiles, or none outside them: a sliver counts. */
function shareOf(primary: PreparedRegion, tiles: CardinalRelation, reference: Box): number {
  const relation = cardinalPercentages(primary, reference, percentages);
  if ((relation & tiles) === 0) return 0;
  if ((relation & ~tiles) === 0) return 100;
  let share = 0;
  for (let tile = 0; tile < TILES.length; tile++) if (tiles & (1 << tile)) share += percentages[tile];
  return Math.min(Math.max(Math.round(share * SHARE_STEPS), 0.5), 100 * SHARE_STEPS - 0.5) / SHARE_STEPS;
}
