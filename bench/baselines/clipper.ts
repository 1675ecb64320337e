import { boxOfLines } from '../../core/geometry/box.ts';
import type { Box, Geometry } from '../../core/geometry/types.ts';

/** A valid region as the clippers want it: flat rings, its box and its area, all worked out once. */
export class FlatRegion implements Box {
  declare readonly minX: number;
  declare readonly minY: number;
  declare readonly maxX: number;
  declare readonly maxY: number;
  declare readonly area: number;
  declare readonly rings: readonly Float64Array[];

  constructor(valid: Geometry) {
    const box = boxOfLines(valid.flat());
    this.minX = box.minX;
    this.minY = box.minY;
    this.maxX = box.maxX;
    this.maxY = box.maxY;
    this.rings = valid.flat().map(copyOf);
    this.area = this.rings.reduce((sum, ring) => sum + shoelace(ring, ring.length), 0);
  }
}

function copyOf(ring: readonly number[]): Float64Array {
  const copy = new Float64Array(ring.length);
  for (let i = 0; i < ring.length; i++) copy[i] = ring[i];
  return copy;
}

/** Adds the area of a ring in each tile to `areas`, and returns how many edges its pieces have. */
export type Clipper = (ring: Float64Array, primary: Box, reference: Box, areas: Float64Array) => number;

/** Room for the largest ring of the maps with all that clipping adds to it. */
export function ringBuffer(): Float64Array {
  return new Float64Array(1 << 18);
}

export function shoelace(ring: Float64Array, length: number): number {
  if (length < 6) return 0;
  const origin = ring[0];
  let x = ring[length - 2] - origin;
  let y = ring[length - 1];
  let sum = 0;
  for (let i = 0; i < length; i += 2) {
    sum += (x + (x = ring[i] - origin)) * (ring[i + 1] - y);
    y = ring[i + 1];
  }
  return sum / 2;
}

/** Fills `out` with percentages, and returns the number of edges after clipping. */
export function clipRegion(clip: Clipper, primary: FlatRegion, reference: Box, out: Float64Array): number {
  let edges = 0;
  for (let tile = 0; tile < 9; tile++) out[tile] = 0;
  for (const ring of primary.rings) edges += clip(ring, primary, reference, out);
  const scale = 100 / primary.area;
  for (let tile = 0; tile < 9; tile++) out[tile] *= scale;
  return edges;
}
