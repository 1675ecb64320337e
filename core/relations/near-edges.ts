import { type EdgeTree, isLeaf, MAX_X, MAX_Y, MIN_X, MIN_Y, NODE, SKIP } from '../geometry/edge-tree.ts';
import type { Box } from '../geometry/types.ts';

export function runsMeet(a: Float64Array, nodeA: number, b: Float64Array, nodeB: number): boolean {
  return (
    a[nodeA + MIN_X] <= b[nodeB + MAX_X] &&
    b[nodeB + MIN_X] <= a[nodeA + MAX_X] &&
    a[nodeA + MIN_Y] <= b[nodeB + MAX_Y] &&
    b[nodeB + MIN_Y] <= a[nodeA + MAX_Y]
  );
}

/** Proving one run clear of the other region may take this many steps; then it is simply kept. */
const PATIENCE = 64;

/**
 * False only if the run is clear of every edge of `other`. The boxes of combs and spirals all meet each other, and
 * the limit on steps keeps those from costing a comparison of all pairs.
 */
export function mayTouch(runs: Float64Array, run: number, other: EdgeTree): boolean {
  for (let node = 0, steps = 0; node < other.links.length; steps++) {
    if (!runsMeet(runs, run, other.runs, node)) node = other.links[node + SKIP];
    else if (steps > PATIENCE || isLeaf(other.links, node)) return true;
    else node += NODE;
  }
  return false;
}

/** Whether the box of the edge that starts at `at` meets a box. */
export function edgeMayMeet(coordinates: Float64Array, at: number, { minX, minY, maxX, maxY }: Box): boolean {
  const ax = coordinates[at];
  const ay = coordinates[at + 1];
  const bx = coordinates[at + 2];
  const by = coordinates[at + 3];
  return (
    (ax >= minX || bx >= minX) && (ax <= maxX || bx <= maxX) && (ay >= minY || by >= minY) && (ay <= maxY || by <= maxY)
  );
}
