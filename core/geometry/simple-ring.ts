import { orient } from './orientation.ts';
import type { Ring } from './types.ts';

/** Up to here, comparing every pair of edges is quicker than setting up a sweep. */
const MAX_VERTICES = 64;

/** True only for a short ring that is certainly simple, as most parcels and cells are. */
export function isShortAndSimple(ring: Ring): boolean {
  if (ring.length > 2 * MAX_VERTICES) return false;
  if (ring.length === 6) return orient(ring[0], ring[1], ring[2], ring[3], ring[4], ring[5]) !== 0;
  // With four edges or more, one that folds back on its neighbour also touches an edge that is not its neighbour.
  for (let i = 0; i + 4 < ring.length; i += 2) if (mayTouchLaterEdge(ring, i)) return false;
  return true;
}

function mayTouchLaterEdge(ring: Ring, at: number): boolean {
  const ax = ring[at];
  const ay = ring[at + 1];
  const bx = ring[at + 2];
  const by = ring[at + 3];
  const minX = Math.min(ax, bx);
  const maxX = Math.max(ax, bx);
  const minY = Math.min(ay, by);
  const maxY = Math.max(ay, by);
  const end = at === 0 ? ring.length - 2 : ring.length;
  for (let i = at + 4; i < end; i += 2) {
    const next = i + 2 < ring.length ? i + 2 : 0;
    const cx = ring[i];
    const dx = ring[next];
    if ((cx < minX && dx < minX) || (cx > maxX && dx > maxX)) continue;
    const cy = ring[i + 1];
    const dy = ring[next + 1];
    if ((cy < minY && dy < minY) || (cy > maxY && dy > maxY)) continue;
    if (orient(ax, ay, bx, by, cx, cy) * orient(ax, ay, bx, by, dx, dy) > 0) continue;
    if (!(orient(cx, cy, dx, dy, ax, ay) * orient(cx, cy, dx, dy, bx, by) > 0)) return true;
  }
  return false;
}
