import { side } from './edge-pairs.ts';
import { AREA, buildEdgeTree, type EdgeTree, MAX_X, MAX_Y, MIN_X, MIN_Y } from './edge-tree.ts';
import type { Box, Geometry, YAxis } from './types.ts';

const FEW_EDGES = 12;

/**
 * A valid region, indexed for reasoning. This is the one place where the y axis is resolved: all its coordinates,
 * its box among them, have north up, and its rings have the inside on their left.
 */
export class PreparedRegion implements Box, EdgeTree {
  // Declared, not defined: a field that starts as undefined would lose its number type in the engine.
  declare readonly minX: number;
  declare readonly minY: number;
  declare readonly maxX: number;
  declare readonly maxY: number;
  declare readonly area: number;
  declare readonly edgeCount: number;
  declare readonly ringCount: number;
  /** One convex ring, with so few edges that trying every vertex is cheap. */
  declare readonly isSmallConvex: boolean;
  /** Multiplies a y of the document into one with north up, and back. */
  declare readonly ySign: number;
  declare readonly coordinates: Float64Array;
  declare readonly runs: Float64Array;
  declare readonly links: Int32Array;

  /** `valid` is a result of `validRegion`, and not empty. */
  constructor(valid: Geometry, yAxis: YAxis) {
    const rings = valid.length === 1 ? valid[0] : valid.flat();
    const { coordinates, runs, links } = buildEdgeTree(rings, yAxis === 'down');
    this.minX = runs[MIN_X];
    this.minY = runs[MIN_Y];
    this.maxX = runs[MAX_X];
    this.maxY = runs[MAX_Y];
    // Rounding must not take all the area from a sliver: shares are divided by it.
    this.area = Math.max(runs[AREA], Number.MIN_VALUE);
    this.edgeCount = coordinates.length / 2 - rings.length;
    this.ringCount = rings.length;
    this.isSmallConvex = rings.length === 1 && this.edgeCount <= FEW_EDGES && neverTurnsRight(coordinates);
    this.ySign = yAxis === 'down' ? -1 : 1;
    this.coordinates = coordinates;
    this.runs = runs;
    this.links = links;
  }
}

/** Going round one short ring is quicker than the wrong guesses of walking its tree. */
export function isShortRing({ edgeCount, ringCount }: PreparedRegion): boolean {
  return edgeCount <= 32 && ringCount === 1;
}

function neverTurnsRight(ring: Float64Array): boolean {
  const last = ring.length - 2;
  for (let at = 0; at < last; at += 2) if (side(ring, (at || last) - 2, at, ring, at + 2) < 0) return false;
  return true;
}
