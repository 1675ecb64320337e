import { verticesOf } from '../geometry/ring.ts';
import type { Geometry, Point } from '../geometry/types.ts';
import type { SnappedPoint } from './snapped-point.ts';

/**
 * The vertices that lie between two points of one ring, the shorter way round unless `longWay`.
 * Undefined when no ring of the geometry has both.
 */
export function traceBorder(
  geometry: Geometry,
  from: SnappedPoint,
  to: SnappedPoint,
  longWay = false,
): Point[] | undefined {
  for (const ring of geometry.flat()) {
    const vertices = verticesOf(ring);
    const [start, end] = [placeOn(vertices, from), placeOn(vertices, to)];
    if (start === undefined || end === undefined) continue;
    const ways = [between(vertices, start, end), between(vertices, end, start).reverse()];
    const [forward, backward] = ways.map((way) => lengthOf([from, ...way, to]));
    return ways[forward <= backward === longWay ? 1 : 0];
  }
  return undefined;
}

const isSame = (a: Point, b: Point) => a.x === b.x && a.y === b.y;
const gap = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

/** The index of a vertex, plus the share of the following edge. */
function placeOn(vertices: readonly Point[], point: SnappedPoint): number | undefined {
  const { on } = point;
  for (const [i, a] of vertices.entries()) {
    const b = vertices[(i + 1) % vertices.length];
    if (isSame(a, point)) return i;
    if (
      on &&
      !isSame(b, point) &&
      ((isSame(a, on.from) && isSame(b, on.to)) || (isSame(a, on.to) && isSame(b, on.from)))
    ) {
      return i + gap(a, point) / gap(a, b);
    }
  }
  return undefined;
}

function between(vertices: readonly Point[], start: number, end: number): Point[] {
  const [first, stop] = [Math.floor(start) + 1, Math.ceil(end)];
  return start <= end ? vertices.slice(first, stop) : vertices.slice(first).concat(vertices.slice(0, stop));
}

function lengthOf(points: readonly Point[]): number {
  return points.reduce((sum, point, i) => (i > 0 ? sum + gap(points[i - 1], point) : 0), 0);
}
