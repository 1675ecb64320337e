import type { PreparedRegion } from '../geometry/prepared.ts';
import type { Box } from '../geometry/types.ts';
import { computeCdr } from './compute-cdr.ts';
import { areaEastOf, areaNorthOf } from './half-planes.ts';
import type { CardinalRelation } from './tiles.ts';

const scratch = new Float64Array(9);

/** Rounding must not take its whole share from a tile of the exact relation. */
const LEAST_SHARE = 1e-300;

/** The tiles in which the primary's box has area. The primary's own relation is a subset of them. */
export function tilesOfBox(primary: Box, reference: Box): CardinalRelation {
  const { minX, minY, maxX, maxY } = reference;
  // Arithmetic on the comparisons, because branches on them could not be predicted.
  const columns =
    +(primary.minX < minX) | ((+(primary.maxX > minX) & +(primary.minX < maxX)) << 1) | (+(primary.maxX > maxX) << 2);
  const rows =
    +(primary.maxY > maxY) | ((+(primary.maxY > minY) & +(primary.minY < maxY)) << 3) | (+(primary.minY < minY) << 6);
  return Math.imul(columns, rows);
}

/**
 * Whether the box's tiles are the relation. A region has area next to each side of its box, which settles one or
 * two tiles; and a single ring cannot jump over the middle one of three.
 */
function isSettled(primary: PreparedRegion, tiles: CardinalRelation): boolean {
  const second = tiles & (tiles - 1);
  const third = second & (second - 1);
  return third === 0 || ((third & (third - 1)) === 0 && primary.ringCount === 1);
}

/** The tiles of the reference in which the primary has area. Exact: a sliver counts, a touch does not. */
export function cardinalRelation(primary: PreparedRegion, reference: Box): CardinalRelation {
  const tiles = tilesOfBox(primary, reference);
  return isSettled(primary, tiles) ? tiles : computeCdr(primary, reference, scratch);
}

/** Returns the relation, and fills `out` with the primary's share of each tile, from 0 to 100, in the order of TILES. */
export function cardinalPercentages(primary: PreparedRegion, reference: Box, out: Float64Array): CardinalRelation {
  const tiles = tilesOfBox(primary, reference);
  out[0] = out[1] = out[2] = out[3] = out[4] = out[5] = out[6] = out[7] = out[8] = 0;
  if ((tiles & (tiles - 1)) !== 0) {
    return isSettled(primary, tiles)
      ? sharesInLine(primary, reference, tiles, out)
      : sharesOfTiles(primary, reference, out);
  }
  out[31 - Math.clz32(tiles)] = 100;
  return tiles;
}

/** For two or three tiles in one row or column. Each gets what lies beyond its near side, less what the next gets. */
function sharesInLine(
  primary: PreparedRegion,
  reference: Box,
  tiles: CardinalRelation,
  out: Float64Array,
): CardinalRelation {
  const isRow = (tiles & (tiles >> 1)) !== 0;
  const first = 31 - Math.clz32(tiles & -tiles);
  const last = 31 - Math.clz32(tiles);
  let tile = isRow ? first : last;
  let remaining = 100;
  while (tile !== (isRow ? last : first)) {
    const area = isRow
      ? areaEastOf(primary, tile % 3 === 0 ? reference.minX : reference.maxX)
      : areaNorthOf(primary, tile >= 6 ? reference.minY : reference.maxY);
    const beyond = Math.min((area / primary.area) * 100, remaining);
    out[tile] = Math.max(remaining - Math.max(beyond, 0), LEAST_SHARE);
    remaining = Math.max(beyond, LEAST_SHARE);
    tile += isRow ? 1 : -3;
  }
  out[tile] = remaining;
  return tiles;
}

function sharesOfTiles(primary: PreparedRegion, reference: Box, out: Float64Array): CardinalRelation {
  const relation = computeCdr(primary, reference, out);
  let total = 0;
  for (let tile = 0; tile < 9; tile++)
    total += out[tile] = relation & (1 << tile) ? Math.max(out[tile], LEAST_SHARE) : 0;
  for (let tile = 0; tile < 9; tile++) out[tile] = (out[tile] / total) * 100;
  return relation;
}
