/** Proves validity by comparing a region's edge tree with itself, which for natural outlines is far quicker than a sweep. */
import { holdsEdge, isSame, shareOnlyEnds } from './edge-pairs.ts';
import { FIRST, isLeaf, LAST, MAX_X, MAX_Y, MIN_X, MIN_Y, NODE, RING, runsMeet, SKIP } from './edge-tree.ts';
import { rValue } from './locate.ts';
import { orient } from './orientation.ts';
import type { PreparedRegion } from './prepared-region.ts';
import type { Geometry } from './types.ts';

/** The boxes of combs, spirals and nested rings all meet each other, so the work is cut off at this many steps an edge. */
const PATIENCE = 12;
/** What comparing two leaves, or placing a point in a ring, counts for. */
const LONG_STEP = 8;
/** What the exact test of two edges counts for. Among slanted teeth, two leaves need it for all their 64 pairs. */
const EXACT_STEP = 3;

/**
 * True if the rings are simple, nest rightly, and touch at most at common vertices with their insides apart. False
 * leaves the verdict to the inspection, and undefined means that the work was cut off.
 */
export function isValidByTree(geometry: Geometry, region: PreparedRegion): boolean | undefined {
  const check = new TreeCheck(region);
  if (check.isClearWithin(0) && (region.ringCount === 1 || check.nestsRightly(geometry))) return true;
  return check.stepsLeft < 0 ? undefined : false;
}

class TreeCheck {
  stepsLeft: number;
  private readonly region: PreparedRegion;
  /** By ring: its topmost node. */
  private readonly roots: number[];

  constructor(region: PreparedRegion) {
    this.region = region;
    this.stepsLeft = PATIENCE * region.edgeCount + 1000;
    this.roots = region.ringCount === 1 ? [0] : rootsOf(region);
  }

  isClearWithin(node: number): boolean {
    const { links } = this.region;
    if (isLeaf(links, node)) return this.isLeafClear(node);
    const a = node + NODE;
    const b = links[a + SKIP];
    return this.isClearWithin(a) && this.isClearWithin(b) && this.areClear(a, b);
  }

  /**
   * Every shell must lie outside all else, and every hole inside its own polygon and no other. The rings do not
   * cross, so one vertex speaks for each.
   */
  nestsRightly(geometry: Geometry): boolean {
    let first = 0;
    return geometry.every((polygon) => {
      const shell = first;
      first += polygon.length;
      return polygon.every((_, r) => this.liesAtDepth(shell + r, r === 0 ? 0 : 1, shell, first));
    });
  }

  /** Whether the other rings wind so many times around this one, both all of them and those from `own` to `ownEnd`. */
  private liesAtDepth(ring: number, depth: number, own: number, ownEnd: number): boolean {
    const { coordinates, runs, links } = this.region;
    const root = this.roots[ring];
    for (let at = links[root + FIRST]; at < links[root + LAST]; at += 2) {
      const x = coordinates[at];
      const y = coordinates[at + 1];
      let byAll = 0;
      let byOwn = 0;
      for (let node = 0; node < links.length && --this.stepsLeft >= 0;) {
        const other = links[node + RING];
        const holds =
          runs[node + MIN_X] <= x && x <= runs[node + MAX_X] && runs[node + MIN_Y] <= y && y <= runs[node + MAX_Y];
        if (holds && other >= 0 && other !== ring) {
          const winding = rValue(this.region, x, y, true, node);
          byAll += winding;
          if (other >= own && other < ownEnd) byOwn += winding;
          this.stepsLeft -= LONG_STEP + ((links[node + SKIP] - node) >> 10);
        }
        node = holds && other < 0 ? node + NODE : links[node + SKIP];
      }
      if (this.stepsLeft < 0) break;
      // A vertex on another ring tells nothing.
      if (!Number.isNaN(byAll)) return byAll === depth && byOwn === depth;
    }
    return false;
  }

  /** `a` comes before `b`. */
  private areClear(a: number, b: number): boolean {
    const { runs, links } = this.region;
    if (--this.stepsLeft < 0) return false;
    if (!runsMeet(runs, a, runs, b)) return true;
    const sizeA = links[a + SKIP] - a;
    const sizeB = links[b + SKIP] - b;
    if (sizeA > sizeB) return this.areClear(a + NODE, b) && this.areClear(links[a + NODE + SKIP], b);
    if (sizeB > NODE) return this.areClear(a, b + NODE) && this.areClear(a, links[b + NODE + SKIP]);
    this.stepsLeft -= LONG_STEP;
    return this.areEdgesClear(a, b);
  }

  private isLeafClear(leaf: number): boolean {
    const { coordinates: p, links } = this.region;
    const at = links[leaf + FIRST];
    // With four edges or more, one that folds back on its neighbour also touches an edge that is not its neighbour.
    if (links[leaf + LAST] - at !== 6 || leaf !== this.roots[links[leaf + RING]]) return this.areEdgesClear(leaf, leaf);
    return orient(p[at], p[at + 1], p[at + 2], p[at + 3], p[at + 4], p[at + 5]) !== 0;
  }

  /** Compares each edge of one leaf with the later edges of another, or of the same. */
  private areEdgesClear(a: number, b: number): boolean {
    const { coordinates: p, runs, links } = this.region;
    const first = links[b + FIRST];
    const last = links[b + LAST];
    for (let i = links[a + FIRST]; i < links[a + LAST]; i += 2) {
      const minX = p[i] < p[i + 2] ? p[i] : p[i + 2];
      const maxX = p[i] < p[i + 2] ? p[i + 2] : p[i];
      if (maxX < runs[b + MIN_X] || minX > runs[b + MAX_X]) continue;
      const minY = p[i + 1] < p[i + 3] ? p[i + 1] : p[i + 3];
      const maxY = p[i + 1] < p[i + 3] ? p[i + 3] : p[i + 1];
      if (maxY < runs[b + MIN_Y] || minY > runs[b + MAX_Y]) continue;
      for (let j = first > i + 2 ? first : i + 4; j < last; j += 2) {
        if ((p[j] < minX && p[j + 2] < minX) || (p[j] > maxX && p[j + 2] > maxX)) continue;
        if ((p[j + 1] < minY && p[j + 3] < minY) || (p[j + 1] > maxY && p[j + 3] > maxY)) continue;
        if (!this.isPairClear(i, links[a + RING], j, links[b + RING])) return false;
      }
    }
    return true;
  }

  private isPairClear(i: number, ringI: number, j: number, ringJ: number): boolean {
    const p = this.region.coordinates;
    if (ringI === ringJ && this.previous(i, ringI) === j) return true;
    this.stepsLeft -= EXACT_STEP;
    if (!shareOnlyEnds(p, i, p, j)) return false;
    // A common vertex is judged once, by the two edges that leave it.
    if (!isSame(p, i, p, j)) return true;
    const beforeI = this.previous(i, ringI);
    const beforeJ = this.previous(j, ringJ);
    if (ringI === ringJ || isSame(p, beforeI, p, j + 2) || isSame(p, beforeJ, p, i + 2)) return false;
    return !holdsEdge(p, i, beforeI, p, j + 2) && !holdsEdge(p, j, beforeJ, p, i + 2);
  }

  private previous(at: number, ring: number): number {
    const { links } = this.region;
    const root = this.roots[ring];
    return (at === links[root + FIRST] ? links[root + LAST] : at) - 2;
  }
}

function rootsOf({ links, ringCount }: PreparedRegion): number[] {
  const roots = Array.from({ length: ringCount }, () => 0);
  for (let node = 0; node < links.length; node = links[node + RING] < 0 ? node + NODE : links[node + SKIP]) {
    if (links[node + RING] >= 0) roots[links[node + RING]] = node;
  }
  return roots;
}
