import type { PreparedRegion } from '../geometry/prepared.ts';
import type { Box } from '../geometry/types.ts';
import { computeCdr } from './compute-cdr.ts';
import type { CardinalRelation } from './tiles.ts';

const scratch = new Float64Array(9);

/** The tiles in which the primary's box has area. The primary's own relation is a subset of them. */
export function tilesOfBox(primary: Box, reference: Box): CardinalRelation {
  const columns =
    (primary.minX < reference.minX ? 1 : 0) |
    (primary.maxX > reference.minX && primary.minX < reference.maxX ? 2 : 0) |
    (primary.maxX > reference.maxX ? 4 : 0);
  const rows =
    (primary.maxY > reference.maxY ? 1 : 0) |
    (primary.maxY > reference.minY && primary.minY < reference.maxY ? 8 : 0) |
    (primary.minY < reference.minY ? 64 : 0);
  return columns * rows;
}

/** The tiles of the reference in which the primary has area. Exact: a sliver counts, a touch does not. */
export function cardinalRelation(primary: PreparedRegion, reference: Box): CardinalRelation {
  const tiles = tilesOfBox(primary, reference);
  const others = tiles & (tiles - 1);
  // A region has area next to each side of its box, so a box in one or two tiles settles it.
  return (others & (others - 1)) === 0 ? tiles : computeCdr(primary, reference, scratch);
}

/** Returns the relation, and fills `out` with the primary's share of each tile, from 0 to 100, in the order of TILES. */
export function cardinalPercentages(primary: PreparedRegion, reference: Box, out: Float64Array): CardinalRelation {
  const tiles = tilesOfBox(primary, reference);
  if ((tiles & (tiles - 1)) !== 0) return sharesOfTiles(primary, reference, out);
  out[0] = out[1] = out[2] = out[3] = out[4] = out[5] = out[6] = out[7] = out[8] = 0;
  out[31 - Math.clz32(tiles)] = 100;
  return tiles;
}

function sharesOfTiles(primary: PreparedRegion, reference: Box, out: Float64Array): CardinalRelation {
  const relation = computeCdr(primary, reference, out);
  let total = 0;
  // The exact relation overrules rounding: its tiles have a share, however small, and the others none.
  for (let tile = 0; tile < 9; tile++) total += out[tile] = relation & (1 << tile) ? Math.max(out[tile], 1e-300) : 0;
  for (let tile = 0; tile < 9; tile++) out[tile] = (out[tile] / total) * 100;
  return relation;
}
