import { type EdgeTree, FIRST, isLeaf, LAST, MAX_X, MAX_Y, MIN_X, MIN_Y, NODE, SKIP } from './edge-tree.ts';
import { orient } from './orientation.ts';
import type { PreparedRegion } from './prepared-region.ts';

export type Position = 'interior' | 'boundary' | 'exterior';

/** Where a point of the document lies in a region. Exact. */
export function locate(region: PreparedRegion, x: number, y: number): Position {
  const value = rValue(region, x, y * region.ySign, true);
  return Number.isNaN(value) ? 'boundary' : value === 0 ? 'exterior' : 'interior';
}

/** Whether the region holds the points just east, and very slightly north, of a point given with north up. */
export function holdsBeside(region: EdgeTree, x: number, y: number): boolean {
  return rValue(region, x, y, false) !== 0;
}

/**
 * Sums the signed crossings of the ray that goes east from the point, over the edges under `root`. With `tellBoundary`,
 * NaN on the boundary.
 */
export function rValue(
  { coordinates, runs, links }: EdgeTree,
  x: number,
  y: number,
  tellBoundary: boolean,
  root = 0,
): number {
  let sum = 0;
  for (let node = root; node < links[root + SKIP];) {
    const first = links[node + FIRST];
    const last = links[node + LAST];
    if (runs[node + MAX_X] < x || runs[node + MIN_Y] > y || runs[node + MAX_Y] < y) {
      node = links[node + SKIP];
    } else if (runs[node + MIN_X] > x) {
      // The crossings of a run that lies wholly east of the point cancel, but for what its ends say.
      sum += Number(coordinates[last + 1] > y) - Number(coordinates[first + 1] > y);
      node = links[node + SKIP];
    } else {
      if (isLeaf(links, node)) {
        for (let i = first; i < last; i += 2) sum += crossingOfEdge(coordinates, i, x, y, tellBoundary);
      }
      node += NODE;
    }
  }
  return sum;
}

function crossingOfEdge(coordinates: Float64Array, at: number, x: number, y: number, tellBoundary: boolean): number {
  const ay = coordinates[at + 1];
  const by = coordinates[at + 3];
  if ((ay > y && by > y) || (ay < y && by < y)) return 0;
  const ax = coordinates[at];
  const bx = coordinates[at + 2];
  const side = orient(ax, ay, bx, by, x, y);
  if (side === 0) return tellBoundary && Math.min(ax, bx) <= x && x <= Math.max(ax, bx) ? NaN : 0;
  const rise = Number(by > y) - Number(ay > y);
  return rise * side > 0 ? rise : 0;
}
