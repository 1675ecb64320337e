import type { PreparedRegion } from '../../core/geometry/prepared.ts';
import { cardinalPercentages } from '../../core/relations/cardinal.ts';
import { type CardinalRelation, TILES } from '../../core/relations/tiles.ts';
import { formatShare } from '../../core/relations/wording.ts';

export interface Shares {
  readonly relation: CardinalRelation;
  /** In the order of `TILES`. */
  readonly percentages: Float64Array;
}

export function sharesOf(primary: PreparedRegion, reference: PreparedRegion): Shares {
  const percentages = new Float64Array(TILES.length);
  return { relation: cardinalPercentages(primary, reference, percentages), percentages };
}

export const hasTile = (relation: CardinalRelation, tile: number): boolean => (relation & (1 << tile)) !== 0;

export function shareText({ relation, percentages }: Shares, tile: number, decimals: number): string {
  return formatShare(percentages[tile], relation === 1 << tile, decimals);
}

export function largestTile({ percentages }: Shares): number {
  return percentages.indexOf(Math.max(...percentages));
}
