import { labelOf, type Region } from '../../core/document/configuration.ts';
import { prepare, type PreparedRegion } from '../../core/geometry/prepared.ts';
import type { Frame } from '../../core/geometry/types.ts';
import { cardinalRelation } from '../../core/relations/cardinal.ts';
import { type Tile, TILES } from '../../core/relations/tiles.ts';
import { type Topology, topology, TOPOLOGIES } from '../../core/relations/topology.ts';
import { hasTile, largestTile, sharesOf } from './shares.ts';

export type Mode = 'cardinal' | 'percentages' | 'topology';
export type Order = 'document' | 'name' | 'north' | 'west' | 'area';

/** A tile stands for the pairs whose primary has some area in it. */
export type PairFilter = 'any' | 'not_disjoint' | Topology | Tile;

/** The primaries down the side and the references along the top. */
export interface Axes {
  readonly rows: readonly Region[];
  readonly columns: readonly Region[];
}

export type PairTest = (primary: PreparedRegion, reference: PreparedRegion) => boolean;

export function testOf(filter: PairFilter): PairTest {
  if (filter === 'any') return () => true;
  if (filter === 'not_disjoint') return (p, q) => topology(p, q) !== 'disjoint';
  const tile = TILES.indexOf(filter as Tile);
  return tile < 0 ? (p, q) => topology(p, q) === filter : (p, q) => hasTile(cardinalRelation(p, q), tile);
}

/** Preparing a large map takes a while, so this too goes in slices. */
export function* prepareAll(regions: readonly Region[], frame: Frame): Generator<number, (PreparedRegion | null)[]> {
  const prepared = [];
  for (const { geometry } of regions) {
    prepared.push(prepare(geometry, frame));
    yield 0;
  }
  return prepared;
}

/** Keeps the rows and columns that hold a matching pair. No table of pairs is built. */
export function* filterAxes({ rows, columns }: Axes, frame: Frame, filter: PairFilter): Generator<number, Axes> {
  if (filter === 'any') return { rows, columns };
  const test = testOf(filter);
  const references = yield* prepareAll(columns, frame);
  const keptColumns = new Uint8Array(columns.length);
  const keptRows: Region[] = [];
  for (const [index, row] of rows.entries()) {
    const primary = prepare(row.geometry, frame);
    let kept = false;
    for (let column = 0; primary && column < columns.length; column++) {
      const reference = references[column];
      if ((kept && keptColumns[column]) || !reference || columns[column] === row || !test(primary, reference)) continue;
      kept = true;
      keptColumns[column] = 1;
    }
    if (kept) keptRows.push(row);
    yield index / rows.length;
  }
  return { rows: keptRows, columns: columns.filter((_, column) => keptColumns[column]) };
}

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
