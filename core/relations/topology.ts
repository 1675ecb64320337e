import { boxCovers, boxesMeet } from '../geometry/box.ts';
import { FIRST, isLeaf, LAST, NODE, RING, SKIP } from '../geometry/edge-tree.ts';
import { holdsBeside } from '../geometry/locate.ts';
import type { PreparedRegion } from '../geometry/prepared.ts';
import { type Star, sweep, type SweepVisitor } from '../geometry/sweep.ts';
import { edgeMayMeet, mayTouch, runsMeet } from './near-edges.ts';

export const TOPOLOGIES = [
  'disjoint',
  'meet',
  'overlap',
  'equal',
  'inside',
  'contains',
  'covers',
  'covered_by',
] as const;
export type Topology = (typeof TOPOLOGIES)[number];

const CONVERSES: Readonly<Record<Topology, Topology>> = {
  disjoint: 'disjoint',
  meet: 'meet',
  overlap: 'overlap',
  equal: 'equal',
  inside: 'contains',
  contains: 'inside',
  covers: 'covered_by',
  covered_by: 'covers',
};

/** What b is of a, when a is this of b. */
export function converse(relation: Topology): Topology {
  return CONVERSES[relation];
}

/** The paper's overlap numbers, with a bit for each region so that the two kinds of 1 can be told apart. */
const IN_A = 1;
const IN_B = 2;
const IN_BOTH = IN_A | IN_B;
const ALL_KINDS = (1 << IN_A) | (1 << IN_B) | (1 << IN_BOTH);

/** Which of the eight relations a has to b. Exact. */
export function topology(a: PreparedRegion, b: PreparedRegion): Topology {
  if (!boxesMeet(a, b)) return 'disjoint';
  const evidence = new Evidence();
  if (!boxCovers(b, a)) evidence.see(IN_A);
  if (!boxCovers(a, b)) evidence.see(IN_B);
  sweep.segments.clear();
  if (addEdgesNear(a, b, IN_A) && addEdgesNear(b, a, IN_B)) sweep.run(evidence);
  evidence.placeUntouchedRings(a, b, IN_A);
  evidence.placeUntouchedRings(b, a, IN_B);
  return evidence.relation();
}

/** A path's source is its ring's number, with its region's bit in the two lowest places. */
function sourceOf(ring: number, owner: number): number {
  return (ring << 2) | owner;
}

/** Hands the sweep each stretch of edges that may touch the other region, and tells whether there was one. */
function addEdgesNear(region: PreparedRegion, other: PreparedRegion, owner: number): boolean {
  const { coordinates, runs, links } = region;
  const { segments } = sweep;
  const before = segments.pointCount;
  let end = -1;
  for (let node = 0; node < links.length;) {
    if (!mayTouch(runs, node, other)) {
      node = links[node + SKIP];
      continue;
    }
    const source = sourceOf(links[node + RING], owner);
    const last = isLeaf(links, node) ? links[node + LAST] : 0;
    for (let at = links[node + FIRST]; at < last; at += 2) {
      if (!edgeMayMeet(coordinates, at, other)) continue;
      if (at !== end) segments.moveTo(coordinates[at], coordinates[at + 1]);
      end = at + 2;
      segments.lineTo(coordinates[end], coordinates[end + 1], source);
    }
    node += NODE;
  }
  return segments.pointCount > before;
}

/**
 * Gathers the overlap numbers that occur. Only edges near the other region are swept, so the numbers cannot be
 * handed up from below as in the paper. They change only where the boundaries touch, and are read off around those
 * points instead; a ring that touches nothing is placed by one of its vertices.
 */
class Evidence implements SweepVisitor {
  private seen = 0;
  private readonly touchingRings = new Set<number>();

  see(overlapNumber: number): void {
    this.seen |= 1 << overlapNumber;
  }

  /** Each region is inside on one side of its edge and outside on the other, so a crossing shows every kind. */
  crossing(): boolean {
    this.seen = ALL_KINDS;
    return true;
  }

  vertex({ incoming, incomingCount, outgoing, outgoingCount }: Star): boolean {
    if (incomingCount + outgoingCount < 4) return false;
    const { segments } = sweep;
    // Going anticlockwise, one enters a region at an edge that leaves the vertex. The first turn finds where we are.
    let owners = 0;
    let inside = 0;
    for (let turn = 0; turn < 2 && (turn === 0 || owners === IN_BOTH); turn++) {
      for (let i = 0; i < outgoingCount + incomingCount; i++) {
        const isOutgoing = i < outgoingCount;
        const index = isOutgoing ? i : outgoingCount + incomingCount - 1 - i;
        const segment = isOutgoing ? outgoing[index] : incoming[index];
        const owner = segments.sourceOf(segment) & IN_BOTH;
        owners |= owner;
        inside = segments.isForward(segment) === isOutgoing ? inside | owner : inside & ~owner;
        if (turn === 0) continue;
        this.touchingRings.add(segments.sourceOf(segment));
        const shared = isOutgoing
          ? index + 1 < outgoingCount && sweep.coincide(segment, outgoing[index + 1])
          : index > 0 && sweep.coincide(segment, incoming[index - 1]);
        if (!shared) this.see(inside);
      }
    }
    return this.isOverlap();
  }

  placeUntouchedRings({ coordinates, runs, links }: PreparedRegion, other: PreparedRegion, owner: number): void {
    for (let node = 0; node < links.length && !this.isOverlap();) {
      const ring = links[node + RING];
      const first = links[node + FIRST];
      if (!runsMeet(runs, node, other.runs, 0)) this.see(owner);
      else if (ring < 0) {
        node += NODE;
        continue;
      } else if (!this.touchingRings.has(sourceOf(ring, owner))) {
        const beyond = holdsBeside(other, coordinates[first], coordinates[first + 1]) ? IN_BOTH ^ owner : 0;
        this.see(beyond);
        this.see(beyond | owner);
      }
      node = links[node + SKIP];
    }
  }

  relation(): Topology {
    const touching = this.touchingRings.size > 0;
    if (!this.saw(IN_BOTH)) return touching ? 'meet' : 'disjoint';
    if (this.isOverlap()) return 'overlap';
    if (this.saw(IN_A)) return touching ? 'covers' : 'contains';
    if (this.saw(IN_B)) return touching ? 'covered_by' : 'inside';
    return 'equal';
  }

  private saw(overlapNumber: number): boolean {
    return (this.seen & (1 << overlapNumber)) !== 0;
  }

  private isOverlap(): boolean {
    return (this.seen & ALL_KINDS) === ALL_KINDS;
  }
}
