import { regionOfFaces } from './boundary.ts';
import { checkPath } from './checks.ts';
import { nodePaths } from './noding.ts';
import type { Realm } from './realm.ts';
import type { Geometry, Line } from './types.ts';

export interface Extraction {
  readonly geometry: Geometry;
  /** The segments that bound nothing in `geometry`, split where they met others. */
  readonly rejected: Line[];
}

/**
 * McKenney's region extraction: the valid region among loose lines. Sticks are rejected and, of two adjacent
 * cycles, the leftmost stays. A segment that is given twice counts once.
 */
export function extractRegion(lines: readonly Line[]): Extraction {
  lines.forEach(checkPath);
  const { realm } = nodePaths(lines, false);
  const distinct = realm.distinctEdges();
  const accepted = acceptCycles(realm, distinct);
  const rejected: Line[] = [];
  for (let edge = 0; edge < realm.edgeCount; edge++) {
    const [from, to] = [realm.left[edge], realm.right[edge]];
    if (distinct[edge] && !accepted[edge]) rejected.push([realm.x[from], realm.y[from], realm.x[to], realm.y[to]]);
  }
  const insideAbove = new Uint8Array(realm.rValues((edge) => accepted[edge]).map((crossed) => crossed & 1));
  return { geometry: regionOfFaces(realm, insideAbove), rejected };
}

/**
 * The paper takes the least unprocessed halfsegment, walks the cycle above it and removes what it walked. Removing
 * an edge only ever opens a face to the outside, so it is enough to walk every face once and to mark those opened.
 */
function acceptCycles(realm: Realm, distinct: Uint8Array): Uint8Array {
  const next = realm.cycleWalk(distinct);
  const walkOf = realm.walksOf(distinct, next);
  const isOpen = new Uint8Array(next.length);
  const accepted = new Uint8Array(realm.edgeCount);
  for (let edge = 0; edge < realm.edgeCount; edge++) {
    if (!distinct[edge]) continue;
    const walk = walkOf[2 * edge];
    // Everything before this edge has been removed, so the outside lies under it.
    isOpen[walkOf[2 * edge + 1]] = 1;
    if (isOpen[walk]) continue;
    isOpen[walk] = 1;
    let step = walk;
    do {
      // An edge that the walk passes on both sides is a stick inside the cycle.
      if (walkOf[step ^ 1] !== walk) accepted[step >> 1] = 1;
      isOpen[walkOf[step ^ 1]] = 1;
      step = next[step];
    } while (step !== walk);
  }
  return accepted;
}
