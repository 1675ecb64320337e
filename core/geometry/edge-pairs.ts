/** Exact tests on two edges of edge trees. An edge or a point is known by its offset in the coordinates. */
import { orient } from './orientation.ts';

export function isSame(p: Float64Array, i: number, q: Float64Array, j: number): boolean {
  return p[i] === q[j] && p[i + 1] === q[j + 1];
}

/** Where point `k` of q lies from the line through points `i` and `j` of p. */
export function side(p: Float64Array, i: number, j: number, q: Float64Array, k: number): number {
  const turn = orient(p[i], p[i + 1], p[j], p[j + 1], q[k], q[k + 1]);
  return Number(turn > 0) - Number(turn < 0);
}

/** Whether two edges are apart, or one and the same, or have just one end in common. */
export function shareOnlyEnds(p: Float64Array, i: number, q: Float64Array, j: number): boolean {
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
export function holdsEdge(p: Float64Array, vertex: number, previous: number, q: Float64Array, to: number): boolean {
  if (isSame(p, previous, q, to)) return false;
  if (isSame(p, vertex + 2, q, to)) return true;
  const leftOfNext = side(p, vertex, vertex + 2, q, to) > 0;
  const leftOfPrevious = side(p, previous, vertex, q, to) > 0;
  // Left of just one of the two edges is inside unless the corner is convex.
  return leftOfNext === leftOfPrevious ? leftOfNext : side(p, previous, vertex, p, vertex + 2) <= 0;
}
