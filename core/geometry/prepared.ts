import { analyse } from './analysis.ts';
import { PreparedRegion } from './prepared-region.ts';
import type { Box, Frame, Geometry } from './types.ts';

export { PreparedRegion };

/** Null for a geometry without area, which has no relations. Cached for each geometry. */
export function prepare(geometry: Geometry, frame: Frame): PreparedRegion | null {
  const analysis = analyse(geometry, frame);
  if (analysis.valid.length === 0) return null;
  return (analysis[frame.yAxis] ??= new PreparedRegion(analysis.valid, frame.yAxis));
}

/** The region's box in the coordinates of its document. */
export function documentBox({ minX, minY, maxX, maxY, ySign }: PreparedRegion): Box {
  return ySign > 0 ? { minX, minY, maxX, maxY } : { minX, minY: -maxY, maxX, maxY: -minY };
}
