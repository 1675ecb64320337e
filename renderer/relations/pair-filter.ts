import RBush from 'rbush';
import type { Region } from '../../core/document/configuration.ts';
import { prepare, type PreparedRegion } from '../../core/geometry/prepared.ts';
import type { Box, Frame } from '../../core/geometry/types.ts';
import { cardinalRelation } from '../../core/relations/cardinal.ts';
import { type Tile, TILES } from '../../core/relations/tiles.ts';
import { type Topology, topology } from '../../core/relations/topology.ts';
import { hasTile } from './shares.ts';

/** A tile stands for the pairs whose primary has some area in it. */
export type PairFilter = 'any' | 'not_disjoint' | Topology | Tile;

type PairTest = (primary: PreparedRegion, reference: PreparedRegion) => boolean;

export function testOf(filter: PairFilter): PairTest {
  if (filter === 'any') return () => true;
  if (filter === 'not_disjoint') return (p, q) => topology(p, q) !== 'disjoint';
  const tile = TILES.indexOf(filter as Tile);
  return tile < 0 ? (p, q) => topology(p, q) === filter : (p, q) => hasTile(cardinalRelation(p, q), tile);
}

const needsBoxesToMeet = (filter: PairFilter) =>
  filter === 'B' || !(filter === 'any' || filter === 'disjoint' || TILES.includes(filter as Tile));

interface Candidate extends Box {
  readonly index: number;
  readonly prepared: PreparedRegion;
}

/** Gives the function that lists, in their order, those of `regions` that could pass the filter with a given one. */
export function* candidatesAmong(
  regions: readonly Region[],
  frame: Frame,
  filter: PairFilter,
): Generator<number, (other: PreparedRegion) => readonly Candidate[]> {
  const all: Candidate[] = [];
  for (const [index, { geometry }] of regions.entries()) {
    const prepared = prepare(geometry, frame);
    if (prepared) {
      const { minX, minY, maxX, maxY } = prepared;
      all.push({ index, prepared, minX, minY, maxX, maxY });
    }
    yield 0;
  }
  if (!needsBoxesToMeet(filter)) return () => all;
  const tree = new RBush<Candidate>().load(all);
  return (other) => tree.search(other).sort((a, b) => a.index - b.index);
}

/** The primaries down the side and the references along the top. */
export interface Axes {
  readonly rows: readonly Region[];
  readonly columns: readonly Region[];
}

/** Keeps the rows and columns that hold a matching pair. No table of pairs is built. */
export function* filterAxes({ rows, columns }: Axes, frame: Frame, filter: PairFilter): Generator<number, Axes> {
  if (filter === 'any') return { rows, columns };
  const test = testOf(filter);

  function* withPartner(regions: readonly Region[], others: readonly Region[], matches: PairTest, done: number) {
    const candidatesFor = yield* candidatesAmong(others, frame, filter);
    const kept: Region[] = [];
    // Neighbours in a list mostly have the same partners, so each search starts where the last one succeeded.
    let start = 0;
    for (const [position, region] of regions.entries()) {
      const own = prepare(region.geometry, frame);
      const candidates = own ? candidatesFor(own) : [];
      for (let step = 0; own && step < candidates.length; step++) {
        const at = (start + step) % candidates.length;
        if (others[candidates[at].index] === region || !matches(own, candidates[at].prepared)) continue;
        kept.push(region);
        start = at;
        break;
      }
      yield done + position / regions.length / 2;
    }
    return kept;
  }

  const keptRows = yield* withPartner(rows, columns, test, 0);
  return { rows: keptRows, columns: yield* withPartner(columns, keptRows, (q, p) => test(p, q), 0.5) };
}
