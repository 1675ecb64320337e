import { type EdgeTree, FIRST, isLeaf, LAST, NODE, RING, runsMeet, SKIP } from '../geometry/edge-tree.ts';
import { isShortRing, type PreparedRegion } from '../geometry/prepared-region.ts';
import type { Box } from '../geometry/types.ts';
import { grown } from '../typed-arrays.ts';

/** The edges of one region that may touch another. Every edge that does is among them. The lists are reused. */
export class NearEdges {
  coordinates: Float64Array = new Float64Array(0);
  count = 0;
  /** By edge: where it starts in `coordinates`, where the vertex before that is, and its ring. */
  start = new Int32Array(256);
  previous = new Int32Array(256);
  ring = new Int32Array(256);

  /** Tells whether there are any. */
  gather(region: PreparedRegion, other: PreparedRegion): boolean {
    this.coordinates = region.coordinates;
    this.count = 0;
    const last = 2 * region.edgeCount;
    if (isShortRing(region)) this.addRun(0, last, 0, 0, last, other);
    else this.walk(region, other);
    return this.count > 0;
  }

  private walk({ runs, links }: EdgeTree, other: PreparedRegion): void {
    let root = 0;
    for (let node = 0; node < links.length;) {
      if (!mayTouch(runs, node, other)) {
        node = links[node + SKIP];
        continue;
      }
      const ring = links[node + RING];
      if (ring !== links[root + RING]) root = node;
      if (isLeaf(links, node)) {
        this.addRun(links[node + FIRST], links[node + LAST], ring, links[root + FIRST], links[root + LAST], other);
      }
      node += NODE;
    }
  }

  private addRun(first: number, last: number, ring: number, ringFirst: number, ringLast: number, near: Box): void {
    for (let at = first; at < last; at += 2) {
      if (!edgeMayMeet(this.coordinates, at, near)) continue;
      if (this.count === this.start.length) this.grow();
      this.start[this.count] = at;
      this.previous[this.count] = (at === ringFirst ? ringLast : at) - 2;
      this.ring[this.count++] = ring;
    }
  }

  private grow(): void {
    this.start = grown(this.start);
    this.previous = grown(this.previous);
    this.ring = grown(this.ring);
  }
}

/** Proving one run clear of the other region may take this many steps; then it is simply kept. */
const PATIENCE = 64;

/**
 * False only if the run is clear of every edge of `other`. The boxes of combs and spirals all meet each other, and
 * the limit on steps keeps those from costing a comparison of all pairs.
 */
function mayTouch(runs: Float64Array, run: number, other: EdgeTree): boolean {
  for (let node = 0, steps = 0; node < other.links.length; steps++) {
    if (!runsMeet(runs, run, other.runs, node)) node = other.links[node + SKIP];
    else if (steps > PATIENCE || isLeaf(other.links, node)) return true;
    else node += NODE;
  }
  return false;
}

/** Whether the box of the edge that starts at `at` meets a box. */
function edgeMayMeet(coordinates: Float64Array, at: number, { minX, minY, maxX, maxY }: Box): boolean {
  const ax = coordinates[at];
  const ay = coordinates[at + 1];
  const bx = coordinates[at + 2];
  const by = coordinates[at + 3];
  return (
    (ax >= minX || bx >= minX) && (ax <= maxX || bx <= maxX) && (ay >= minY || by >= minY) && (ay <= maxY || by <= maxY)
  );
}
