import { boxCovers, boxesMeet } from '../geometry/box.ts';
import type { Box } from '../geometry/types.ts';
import { tilesOfBox } from '../relations/cardinal.ts';
import { directionByBoxes } from '../relations/directions.ts';
import { type CardinalRelation, TILES } from '../relations/tiles.ts';
import { TOPOLOGIES, type Topology } from '../relations/topology.ts';
import { ANYTHING, type BoxSet, boxSetWhere, EVERY_BOX } from './box-configurations.ts';
import { type Bound, compare, type SpatialRelation, topologiesOf } from './syntax.ts';

/** What boxes tell about a relation. Between the two sets, only the outlines can decide. */
interface RelationBoxes {
  /** The configurations in which it can hold. */
  readonly possible: BoxSet;
  /** Those in which it always holds. */
  readonly certain: BoxSet;
}

/** The boxes worth a look: those in a set of configurations, no further than `reach` from the reference. */
export interface BoxFilter {
  readonly set: BoxSet;
  readonly reach: number;
}

export function filterOf(relation: SpatialRelation, negated: boolean): BoxFilter {
  const { possible, certain } = boxesOf(relation);
  const set = negated ? ANYTHING & ~certain : possible;
  if (relation.kind !== 'distance') return { set, reach: Infinity };
  const holdsFarAway = compare(Infinity, relation.operator, relation.value) !== negated;
  return { set, reach: holdsFarAway ? Infinity : Math.max(0, relation.value) };
}

export function intersection(a: BoxFilter, b: BoxFilter): BoxFilter {
  return { set: a.set & b.set, reach: Math.min(a.reach, b.reach) };
}

export function union(a: BoxFilter, b: BoxFilter): BoxFilter {
  const reachOf = ({ set, reach }: BoxFilter) => (set & APART ? reach : 0);
  return { set: a.set | b.set, reach: Math.max(reachOf(a), reachOf(b)) };
}

const APART = boxSetWhere((p, q) => !boxesMeet(p, q));

const byName = new Map<string, RelationBoxes>();
const byRelation = new WeakMap<SpatialRelation, RelationBoxes>();

export function boxesOf(relation: SpatialRelation): RelationBoxes {
  if (relation.kind === 'topology') return remembered(byName, relation.word, relation);
  if (relation.kind === 'direction') return remembered(byName, relation.direction, relation);
  return remembered(byRelation, relation, relation);
}

interface Cache<K> {
  get(key: K): RelationBoxes | undefined;
  set(key: K, boxes: RelationBoxes): unknown;
}

function remembered<K>(cache: Cache<K>, key: K, relation: SpatialRelation): RelationBoxes {
  let boxes = cache.get(key);
  if (!boxes) cache.set(key, (boxes = computeBoxes(relation)));
  return boxes;
}

function computeBoxes(relation: SpatialRelation): RelationBoxes {
  switch (relation.kind) {
    case 'topology': {
      const wanted = topologiesOf(relation.word);
      return fromVerdicts((p, q) => {
        const allowed = TOPOLOGIES.filter((topology) => BOXES_ALLOW[topology](p, q));
        return allOrNone(allowed.filter((topology) => wanted.includes(topology)).length, allowed.length);
      });
    }
    case 'direction':
      return fromVerdicts((p, q) => directionByBoxes(relation.direction, p, q));
    case 'cardinal': {
      const wanted = countByHull(relation.relations);
      return fromVerdicts((p, q) => allOrNone(wanted[tilesOfBox(p, q)], RELATIONS_BY_HULL[tilesOfBox(p, q)]));
    }
    case 'percent':
      return fromVerdicts((p, q) => {
        const spanned = tilesOfBox(p, q);
        if ((spanned & relation.tiles) === 0) return compare(0, relation.operator, relation.value);
        if ((spanned & ~relation.tiles) === 0) return compare(100, relation.operator, relation.value);
        return verdictBetween(0, 100, relation);
      });
    case 'distance': {
      const verdict = verdictBetween(0, Infinity, relation);
      return { possible: verdict === false ? 0n : EVERY_BOX, certain: verdict ? EVERY_BOX : 0n };
    }
  }
}

/** A verdict is undefined where the boxes leave it open. */
function fromVerdicts(verdict: (primary: Box, reference: Box) => boolean | undefined): RelationBoxes {
  return {
    possible: boxSetWhere((p, q) => verdict(p, q) !== false),
    certain: boxSetWhere((p, q) => verdict(p, q) === true),
  };
}

function allOrNone(count: number, total: number): boolean | undefined {
  return count === 0 ? false : count === total || undefined;
}

/** The answer that every quantity from `low` to `high` gives, if they agree. */
export function verdictBetween(low: number, high: number, { operator, value }: Bound): boolean | undefined {
  const verdict = compare(low, operator, value);
  const within = low <= value && value <= high ? compare(value, operator, value) : verdict;
  return verdict === within && verdict === compare(high, operator, value) ? verdict : undefined;
}

/** Table 2 of the paper. It holds for regions with many parts and holes, which can avoid each other in any boxes. */
const BOXES_ALLOW: Record<Topology, (p: Box, q: Box) => boolean> = {
  disjoint: () => true,
  meet: boxesMeet,
  overlap: (p, q) => p.minX < q.maxX && q.minX < p.maxX && p.minY < q.maxY && q.minY < p.maxY,
  equal: (p, q) => boxCovers(p, q) && boxCovers(q, p),
  inside: (p, q) => boxContains(q, p),
  contains: boxContains,
  covers: boxCovers,
  covered_by: (p, q) => boxCovers(q, p),
};

function boxContains(outer: Box, inner: Box): boolean {
  return outer.minX < inner.minX && inner.maxX < outer.maxX && outer.minY < inner.minY && inner.maxY < outer.maxY;
}

/**
 * The smallest block of tiles around a relation's. A region reaches every side of its box, so the hull of its relation
 * is exactly the tiles that its box spans; and with many parts, any relation of that hull can occur.
 */
function hullOf(relation: CardinalRelation): CardinalRelation {
  const filled = (three: number) => (three === 0b101 ? 0b111 : three);
  const columns = filled((relation | (relation >> 3) | (relation >> 6)) & 7);
  const rows = filled((relation & 0o7 ? 1 : 0) | (relation & 0o70 ? 2 : 0) | (relation & 0o700 ? 4 : 0));
  return (rows & 1 ? columns : 0) | (rows & 2 ? columns << 3 : 0) | (rows & 4 ? columns << 6 : 0);
}

const MASKS = 2 ** TILES.length;

function countByHull(relations: Iterable<CardinalRelation>): Uint16Array {
  const counts = new Uint16Array(MASKS);
  for (const relation of relations) counts[hullOf(relation)]++;
  return counts;
}

const RELATIONS_BY_HULL = countByHull(new Uint8Array(MASKS).keys());
