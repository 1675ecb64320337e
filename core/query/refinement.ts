import type { PreparedRegion } from '../geometry/prepared.ts';
import type { Box } from '../geometry/types.ts';
import { cardinalPercentages, cardinalRelation } from '../relations/cardinal.ts';
import { holdsDirection } from '../relations/directions.ts';
import { distance } from '../relations/distance.ts';
import { type CardinalRelation, TILES } from '../relations/tiles.ts';
import { converse, TOPOLOGIES, topology } from '../relations/topology.ts';
import { LastPair, type PairCache, RecentPairs } from './pair-cache.ts';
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
  private readonly pairsRecur: boolean;
  private topologies: PairCache | undefined;
  private distances: PairCache | undefined;

  /** `pairsRecur` is false for a query of one variable, which meets each pair once. */
  constructor(index: RegionIndex, pairsRecur: boolean) {
    this.index = index;
    this.pairsRecur = pairsRecur;
  }

  testFor(relation: SpatialRelation, tally: Tally): ExactTest {
    switch (relation.kind) {
      case 'topology': {
        const wanted = topologiesOf(relation.word);
        const topologies = (this.topologies ??= this.cacheOf((a, b) =>
          TOPOLOGIES.indexOf(topology(this.region(a), this.region(b))),
        ));
        return (a, b) => {
          if (a === b) return wanted.includes('equal');
          const found = TOPOLOGIES[topologies.get(a, b, tally)];
          return wanted.includes(a < b ? found : converse(found));
        };
      }
      case 'distance': {
        const distances = (this.distances ??= this.cacheOf((a, b) => distance(this.region(a), this.region(b))));
        return (a, b) =>
          distanceByBoxes(this.region(a), this.region(b), relation) ??
          compare(a === b ? 0 : distances.get(a, b, tally), relation.operator, relation.value);
      }
      case 'direction':
        return this.counted(tally, (p, q) => holdsDirection(relation.direction, p, q));
      case 'cardinal':
        return this.counted(tally, (p, q) => relation.relations.includes(cardinalRelation(p, q)));
      case 'percent':
        return this.counted(tally, (p, q) => compare(shareOf(p, relation.tiles, q), relation.operator, relation.value));
    }
  }

  private cacheOf(measure: (lower: number, higher: number) => number): PairCache {
    return this.pairsRecur ? new RecentPairs(this.index.regions.length * 32, measure) : new LastPair(measure);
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
