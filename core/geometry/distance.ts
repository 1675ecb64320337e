import type { Point } from './types.ts';

/** Where along the edge from `a` to `b` a point is nearest, from 0 to 1. */
export function alongEdge(point: Point, a: Point, b: Point): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  return Math.min(Math.max(((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy) || 0, 0), 1);
}

export function distanceToEdge(point: Point, a: Point, b: Point): number {
  const along = alongEdge(point, a, b);
  return Math.hypot(point.x - a.x - along * (b.x - a.x), point.y - a.y - along * (b.y - a.y));
}
