import type { PreparedRegion } from '../../core/geometry/prepared.ts';
import { cardinalPercentages } from '../../core/relations/cardinal.ts';
import { type CardinalRelation, TILES } from '../../core/relations/tiles.ts';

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

/** A sliver never shows as 0%, nor the rest of its region as 100%. */
export function formatShare({ relation, percentages }: Shares, tile: number, decimals: number): string {
  if (!hasTile(relation, tile)) return '0%';
  if (relation === 1 << tile) return '100%';
  const step = 10 ** -decimals;
  const share = percentages[tile];
  if (share < step) return `<${step.toFixed(decimals)}%`;
  return share > 100 - step ? `>${(100 - step).toFixed(decimals)}%` : `${share.toFixed(decimals)}%`;
}

export function largestTile({ percentages }: Shares): number {
  return percentages.indexOf(Math.max(...percentages));
}

export const TILE_NAMES = [
  'north-west',
  'north',
  'north-east',
  'west',
  'within the box',
  'east',
  'south-west',
  'south',
  'south-east',
];
