import { type EdgeTree, isLeaf, MAX_X, MAX_Y, MIN_X, MIN_Y, NODE, SKIP } from '../geometry/edge-tree.ts';

/** Leaves of one tree, in the order of the tree. */
export type Leaves = number[];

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
 * The leaves of `tree` that may touch `other`. Every leaf that does is among them. The boxes of combs and spirals
 * all meet each other, and the limit on steps keeps those from costing a comparison of all pairs.
 */
export function leavesNear({ runs, links }: EdgeTree, other: EdgeTree): Leaves {
  const leaves: Leaves = [];
  for (let node = 0; node < links.length;) {
    if (!mayTouch(runs, node, other)) node = links[node + SKIP];
    else {
      if (isLeaf(links, node)) leaves.push(node);
      node += NODE;
    }
  }
  return leaves;
}

function mayTouch(runs: Float64Array, run: number, other: EdgeTree): boolean {
  for (let node = 0, steps = 0; node < other.links.length; steps++) {
    if (!runsMeet(runs, run, other.runs, node)) node = other.links[node + SKIP];
    else if (steps > PATIENCE || isLeaf(other.links, node)) return true;
    else node += NODE;
  }
  return false;
}
