import { analyse } from './analysis.ts';
import type { Frame, Geometry } from './types.ts';

/**
 * The OGC-valid region that a geometry stands for, which is also its repair; empty when it has no area.
 * Shells run anticlockwise with y up and holes the other way. Cached for each geometry.
 */
export function validRegion(geometry: Geometry, frame?: Frame): Geometry {
  return analyse(geometry, frame).valid;
}
