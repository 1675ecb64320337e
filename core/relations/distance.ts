import { FIRST, isLeaf, LAST, MAX_X, MAX_Y, MIN_X, MIN_Y, NODE, SKIP } from '../geometry/edge-tree.ts';
import type { PreparedRegion } from '../geometry/prepared.ts';
import { squaredDistance, verticesToEdges } from './capsules.ts';
import { topology } from './topology.ts';

/** Once as many pairs of leaves have been compared as there are edges, boxes are of no use on these shapes. */
let pairsLeft = 0;

/** The least distance between two regions: 0 exactly when they are not disjoint. */
export function distance(a: PreparedRegion, b: PreparedRegion): number {
  if (topology(a, b) !== 'disjoint') return 0;
  pairsLeft = a.edgeCount + b.edgeCount;
  let least = search(a, 0, b, 0, Infinity);
  if (pairsLeft < 0) least = verticesToEdges(b, a, verticesToEdges(a, b, least));
  return Math.max(Math.sqrt(least), Number.MIN_VALUE);
}

/** Branch and bound over both edge trees, nearer half first. Distances are squared. */
function search(a: PreparedRegion, nodeA: number, b: PreparedRegion, nodeB: number, best: number): number {
  const leafA = isLeaf(a.links, nodeA);
  const leafB = isLeaf(b.links, nodeB);
  if (leafA && leafB) pairsLeft--;
  if (pairsLeft < 0) return best;
  if (leafA && leafB) return pointsToEdges(b, nodeB, a, nodeA, pointsToEdges(a, nodeA, b, nodeB, best));
  if (leafA || (!leafB && sizeOf(b.runs, nodeB) > sizeOf(a.runs, nodeA))) return search(b, nodeB, a, nodeA, best);

  const first = nodeA + NODE;
  const second = a.links[first + SKIP];
  const firstGap = gapBetween(a.runs, first, b.runs, nodeB);
  const secondGap = gapBetween(a.runs, second, b.runs, nodeB);
  const inOrder = firstGap <= secondGap;
  if (Math.min(firstGap, secondGap) >= best) return best;
  const nearer = search(a, inOrder ? first : second, b, nodeB, best);
  return Math.max(firstGap, secondGap) < nearer ? search(a, inOrder ? second : first, b, nodeB, nearer) : nearer;
}

function sizeOf(runs: Float64Array, node: number): number {
  return runs[node + MAX_X] - runs[node + MIN_X] + (runs[node + MAX_Y] - runs[node + MIN_Y]);
}

function gapBetween(a: Float64Array, nodeA: number, b: Float64Array, nodeB: number): number {
  const dx = Math.max(0, a[nodeA + MIN_X] - b[nodeB + MAX_X], b[nodeB + MIN_X] - a[nodeA + MAX_X]);
  const dy = Math.max(0, a[nodeA + MIN_Y] - b[nodeB + MAX_Y], b[nodeB + MIN_Y] - a[nodeA + MAX_Y]);
  return dx * dx + dy * dy;
}

/** Edges that do not cross are nearest at an end of one of them. */
function pointsToEdges(a: PreparedRegion, leafA: number, b: PreparedRegion, leafB: number, best: number): number {
  const points = a.coordinates;
  const edges = b.coordinates;
  let least = best;
  for (let j = b.links[leafB + FIRST]; j < b.links[leafB + LAST]; j += 2) {
    for (let i = a.links[leafA + FIRST]; i <= a.links[leafA + LAST]; i += 2) {
      const squared = squaredDistance(points[i], points[i + 1], edges[j], edges[j + 1], edges[j + 2], edges[j + 3]);
      if (squared < least) least = squared;
    }
  }
  return least;
}
