/** Most neighbours touch only at vertices that both have. With few edges near, that is seen sooner without a sweep. */
import { holdsEdge, isSame, shareOnlyEnds } from '../geometry/edge-pairs.ts';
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
