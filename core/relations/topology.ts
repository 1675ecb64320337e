import { boxCovers, boxesMeet } from '../geometry/box.ts';
import { FIRST, NODE, RING, runsMeet, SKIP } from '../geometry/edge-tree.ts';
import { holdsBeside } from '../geometry/locate.ts';
import type { PreparedRegion } from '../geometry/prepared.ts';
import { type Star, sweep, type SweepVisitor } from '../geometry/sweep.ts';
import { grown } from '../typed-arrays.ts';
import { meetAtCorner } from './convex-corners.ts';
import { NearEdges } from './near-edges.ts';
import { touchOnlyAtVertices } from './shared-vertices.ts';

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
  if (a.isSmallConvex && b.isSmallConvex && meetAtCorner(a, b)) return 'meet';
  evidence.clear();
  if (!boxCovers(b, a)) evidence.see(IN_A);
  if (!boxCovers(a, b)) evidence.see(IN_B);
  if (nearA.gather(a, b) && nearB.gather(b, a)) examineContacts();
  if (!evidence.touching || a.ringCount > 1) evidence.placeUntouchedRings(a, b, IN_A);
  if (!evidence.touching || b.ringCount > 1) evidence.placeUntouchedRings(b, a, IN_B);
  return evidence.relation();
}

function examineContacts(): void {
  if (!touchOnlyAtVertices(nearA, nearB, evidence.touchRings)) {
    sweep.segments.clear();
    addToSweep(nearA, IN_A);
    addToSweep(nearB, IN_B);
    sweep.run(evidence);
  } else if (evidence.touching) {
    evidence.see(IN_A);
    evidence.see(IN_B);
  }
}

/** A path's source is its ring's number, with its region's bit in the two lowest places. */
function sourceOf(ring: number, owner: number): number {
  return (ring << 2) | owner;
}

function addToSweep({ coordinates, count, start, ring }: NearEdges, owner: number): void {
  const { segments } = sweep;
  for (let i = 0; i < count; i++) {
    const at = start[i];
    if (i === 0 || start[i - 1] !== at - 2) segments.moveTo(coordinates[at], coordinates[at + 1]);
    segments.lineTo(coordinates[at + 2], coordinates[at + 3], sourceOf(ring[i], owner));
  }
}

/**
 * Gathers the overlap numbers that occur. Only edges near the other region are swept, so the numbers cannot be
 * handed up from below as in the paper. They change only where the boundaries touch, and are read off around those
 * points instead; a ring that touches nothing is placed by one of its vertices.
 */
class Evidence implements SweepVisitor {
  private seen = 0;
  touching = false;
  /** By source: the last pair in which that ring touched the other region. Numbering pairs saves clearing it. */
  private touchedIn = new Float64Array(256);
  private pair = 0;

  clear(): void {
    this.seen = 0;
    this.touching = false;
    this.pair++;
  }

  readonly touchRings = (ringA: number, ringB: number): void => {
    this.touch(sourceOf(ringA, IN_A));
    this.touch(sourceOf(ringB, IN_B));
  };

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
        this.touch(segments.sourceOf(segment));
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
      } else if (!this.hasTouched(sourceOf(ring, owner))) {
        const beyond = holdsBeside(other, coordinates[first], coordinates[first + 1]) ? IN_BOTH ^ owner : 0;
        this.see(beyond);
        this.see(beyond | owner);
      }
      node = links[node + SKIP];
    }
  }

  relation(): Topology {
    const { touching } = this;
    if (!this.saw(IN_BOTH)) return touching ? 'meet' : 'disjoint';
    if (this.isOverlap()) return 'overlap';
    if (this.saw(IN_A)) return touching ? 'covers' : 'contains';
    if (this.saw(IN_B)) return touching ? 'covered_by' : 'inside';
    return 'equal';
  }

  private touch(source: number): void {
    if (source >= this.touchedIn.length) this.touchedIn = grown(this.touchedIn, source);
    this.touchedIn[source] = this.pair;
    this.touching = true;
  }

  private hasTouched(source: number): boolean {
    return source < this.touchedIn.length && this.touchedIn[source] === this.pair;
  }

  private saw(overlapNumber: number): boolean {
    return (this.seen & (1 << overlapNumber)) !== 0;
  }

  private isOverlap(): boolean {
    return (this.seen & ALL_KINDS) === ALL_KINDS;
  }
}

const evidence = new Evidence();
const [nearA, nearB] = [new NearEdges(), new NearEdges()];
