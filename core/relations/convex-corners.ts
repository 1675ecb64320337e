/** Boxes, parcels and grid cells are convex, and a convex region lies wholly within each of its corners. */
import { isSame, side } from '../geometry/edge-pairs.ts';
import type { PreparedRegion } from '../geometry/prepared-region.ts';

/** True if two convex regions have a vertex in common and their corners there lie apart. False proves nothing. */
export function meetAtCorner(a: PreparedRegion, b: PreparedRegion): boolean {
  const p = a.coordinates;
  const q = b.coordinates;
  const lastP = 2 * a.edgeCount;
  const lastQ = 2 * b.edgeCount;
  for (let i = 0; i < lastP; i += 2) {
    for (let j = 0; j < lastQ; j += 2) {
      if (!isSame(p, i, q, j)) continue;
      const beforeI = (i || lastP) - 2;
      const beforeJ = (j || lastQ) - 2;
      return (
        excludes(p, i, q, beforeJ, j + 2) ||
        excludes(p, beforeI, q, beforeJ, j + 2) ||
        excludes(q, j, p, beforeI, i + 2) ||
        excludes(q, beforeJ, p, beforeI, i + 2)
      );
    }
  }
  return false;
}

/** Whether a corner of q, given by the ends of its arms, is right of an edge of p. With both in line it could be left. */
function excludes(p: Float64Array, edge: number, q: Float64Array, oneEnd: number, otherEnd: number): boolean {
  const one = side(p, edge, edge + 2, q, oneEnd);
  if (one > 0) return false;
  const other = side(p, edge, edge + 2, q, otherEnd);
  return other <= 0 && one + other < 0;
}
