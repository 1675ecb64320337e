import type { Line, Point } from '../geometry/types.ts';

/** A point that the user placed. One that was snapped to a vertex simply has that vertex's coordinates. */
export interface SnappedPoint extends Point {
  /** The exact ends of the edge that it was snapped onto. */
  readonly on?: { readonly from: Point; readonly to: Point };
}

export function coordinatesOf(points: readonly Point[]): Line {
  return points.flatMap(({ x, y }) => [x, y]);
}

/** Each edge that was snapped onto, as a line from its start through the point to its end. */
export function bendsOf(points: readonly SnappedPoint[]): Line[] {
  return points.flatMap((point) => (point.on ? [coordinatesOf([point.on.from, point, point.on.to])] : []));
}
