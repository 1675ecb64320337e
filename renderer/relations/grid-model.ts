import { labelOf, type Region } from '../../core/document/configuration.ts';
import { prepare, type PreparedRegion } from '../../core/geometry/prepared.ts';
import type { Frame } from '../../core/geometry/types.ts';
import { type Tile, TILES } from '../../core/relations/tiles.ts';
import { topology, TOPOLOGIES } from '../../core/relations/topology.ts';
import { largestTile, sharesOf } from './shares.ts';

export type Mode = 'cardinal' | 'percentages' | 'topology';
export type Order = 'document' | 'name' | 'north' | 'west' | 'area';

const collator = new Intl.Collator(undefined, { numeric: true });

const KEYS = {
  north: ({ minY, maxY }: PreparedRegion) => -(minY + maxY),
  west: ({ minX, maxX }: PreparedRegion) => minX + maxX,
  area: ({ area }: PreparedRegion) => -area,
};

export function* sortRegions(
  regions: readonly Region[],
  frame: Frame,
  order: Order,
): Generator<number, readonly Region[]> {
  if (order === 'document') return regions;
  if (order === 'name') return regions.toSorted((a, b) => collator.compare(labelOf(a), labelOf(b)));
  return yield* sortByKey(regions, frame, KEYS[order]);
}

/** From the box outwards, then clockwise from north. */
const TILE_ORDER: readonly Tile[] = ['B', 'N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];

/** Sorts primaries by what the reference's column shows: the closest contact first, or by main direction and its share. */
export function* sortByColumn(
  rows: readonly Region[],
  column: Region,
  frame: Frame,
  mode: Mode,
): Generator<number, readonly Region[]> {
  const reference = prepare(column.geometry, frame);
  if (!reference) return rows;
  return yield* sortByKey(rows, frame, (primary, row) => {
    if (row === column) return -1;
    if (mode === 'topology') {
      const contact = topology(primary, reference);
      return contact === 'disjoint' ? TOPOLOGIES.length : TOPOLOGIES.indexOf(contact);
    }
    const shares = sharesOf(primary, reference);
    const tile = largestTile(shares);
    return TILE_ORDER.indexOf(TILES[tile]) * 1000 + 100 - shares.percentages[tile];
  });
}

/** Regions without area come last. */
function* sortByKey(
  regions: readonly Region[],
  frame: Frame,
  keyOf: (prepared: PreparedRegion, region: Region) => number,
): Generator<number, Region[]> {
  const keyed = [];
  for (const region of regions) {
    const prepared = prepare(region.geometry, frame);
    keyed.push({ region, key: prepared ? keyOf(prepared, region) : Number.MAX_VALUE });
    yield keyed.length / regions.length;
  }
  return keyed.sort((a, b) => a.key - b.key).map(({ region }) => region);
}
