/** Most neighbours touch only at vertices that both have. With few edges near, that is seen sooner without a sweep. */
import { orient } from '../geometry/orientation.ts';
import type { NearEdges } from './near-edges.ts';

const MOST_PAIRS = 2500;

/**
 * True if the boundaries have nothing in common but whole edges and vertices of both, and the interiors are apart at
 * each. Calls `touch` with the rings of those vertices. False means only that the sweep must decide.
 */
export function touchOnlyAtVertices(
  a: NearEdges,
  b: NearEdges,
  touch: (ringA: number, ringB: number) => void,
): boolean {
  if (a.count * b.count > MOST_PAIRS) return false;
  const p = a.coordinates;
  const q = b.coordinates;
  for (let i = 0; i < a.count; i++) {
    const at = a.start[i];
    const minX = Math.min(p[at], p[at + 2]);
    const maxX = Math.max(p[at], p[at + 2]);
    const minY = Math.min(p[at + 1], p[at + 3]);
    const maxY = Math.max(p[at + 1], p[at + 3]);
    for (let j = 0; j < b.count; j++) {
      const other = b.start[j];
      if ((q[other] < minX && q[other + 2] < minX) || (q[other] > maxX && q[other + 2] > maxX)) continue;
      if ((q[other + 1] < minY && q[other + 3] < minY) || (q[other + 1] > maxY && q[other + 3] > maxY)) continue;
      if (!shareOnlyEnds(p, at, q, other)) return false;
      if (!isSame(p, at, q, other)) continue;
      if (holdsEdge(p, at, a.previous[i], q, other + 2) || holdsEdge(q, other, b.previous[j], p, at + 2)) return false;
      touch(a.ring[i], b.ring[j]);
    }
  }
  return true;
}

function isSame(p: Float64Array, i: number, q: Float64Array, j: number): boolean {
  return p[i] === q[j] && p[i + 1] === q[j + 1];
}

/** Where point `k` of q lies from the line through points `i` and `j` of p. */
function side(p: Float64Array, i: number, j: number, q: Float64Array, k: number): number {
  const turn = orient(p[i], p[i + 1], p[j], p[j + 1], q[k], q[k + 1]);
  return Number(turn > 0) - Number(turn < 0);
}

/** Whether two edges are apart, or one and the same, or have just one end in common. */
function shareOnlyEnds(p: Float64Array, i: number, q: Float64Array, j: number): boolean {
  for (let end = 0; end <= 2; end += 2) {
    const far = isSame(p, i + end, q, j) ? j + 2 : isSame(p, i + end, q, j + 2) ? j : -1;
    if (far < 0) continue;
    const near = i + end;
    const own = i + 2 - end;
    if (isSame(p, own, q, far) || side(p, near, own, q, far) !== 0) return true;
    const axis = p[own] === p[near] ? 1 : 0;
    return p[own + axis] > p[near + axis] !== q[far + axis] > p[near + axis];
  }
  return (
    side(p, i, i + 2, q, j) * side(p, i, i + 2, q, j + 2) > 0 ||
    side(q, j, j + 2, p, i) * side(q, j, j + 2, p, i + 2) > 0
  );
}

/** Whether the way from a vertex of p to point `to` of q runs along the edge that leaves it, or into the inside. */
function holdsEdge(p: Float64Array, vertex: number, previous: number, q: Float64Array, to: number): boolean {
  if (isSame(p, previous, q, to)) return false;
  if (isSame(p, vertex + 2, q, to)) return true;
  const leftOfNext = side(p, vertex, vertex + 2, q, to) > 0;
  const leftOfPrevious = side(p, previous, vertex, q, to) > 0;
  // Left of just one of the two edges is inside unless the corner is convex.
  return leftOfNext === leftOfPrevious ? leftOfNext : side(p, previous, vertex, p, vertex + 2) <= 0;
}
