import { sortPoints } from './point-sort.ts';
import type { Line } from './types.ts';

export const NONE = -1;

/**
 * Segments, ordered for a plane sweep. Each has a halfsegment at either end; those with the same dominating point
 * are grouped under one vertex, and vertices are numbered by x and then y. The arrays are reused from one sweep to
 * the next, because most sweeps are tiny and would otherwise spend their time allocating.
 *
 * Segment `s` runs from point `s` to point `s + 1` of the paths as they were added.
 */
export class Halfsegments {
  pointCount = 0;
  vertexCount = 0;
  /** By vertex. */
  x = new Float64Array(0);
  y = new Float64Array(0);
  /** The points at vertex `v` are `points[firstPoint[v]]` up to `points[firstPoint[v + 1]]`. */
  firstPoint = new Int32Array(1);
  points = new Int32Array(0);
  /** By point. */
  vertexOf = new Int32Array(0);
  /** By segment: the caller's number for its path, or NONE after the last point of a path. */
  source = new Int32Array(0);

  private pointX = new Float64Array(0);
  private pointY = new Float64Array(0);

  clear(): void {
    this.pointCount = this.vertexCount = 0;
  }

  /** Starts a path. */
  moveTo(x: number, y: number): void {
    if (this.pointCount === this.source.length) this.grow();
    const point = this.pointCount++;
    this.pointX[point] = x;
    this.pointY[point] = y;
    this.source[point] = NONE;
  }

  lineTo(x: number, y: number, source: number): void {
    this.source[this.pointCount - 1] = source;
    this.moveTo(x, y);
  }

  addPath(path: Line, closed: boolean, source: number): void {
    if (path.length === 0) return;
    this.moveTo(path[0], path[1]);
    for (let i = 2; i < path.length; i += 2) this.lineTo(path[i], path[i + 1], source);
    if (closed) this.lineTo(path[0], path[1], source);
  }

  /** Whether the segment runs from its left end to its right end. */
  isForward(segment: number): boolean {
    return this.vertexOf[segment] < this.vertexOf[segment + 1];
  }

  /** Numbers the vertices. No path may be added after this, until `clear`. */
  sort(): void {
    if (this.vertexCount > 0) return;
    const { pointX, pointY, points, x, y, firstPoint, vertexOf } = this;
    sortPoints(pointX, pointY, points, this.pointCount);
    let last = NONE;
    for (let i = 0; i < this.pointCount; i++) {
      const point = points[i];
      if (i === 0 || pointX[point] !== x[last] || pointY[point] !== y[last]) {
        x[++last] = pointX[point];
        y[last] = pointY[point];
        firstPoint[last] = i;
      }
      vertexOf[point] = last;
    }
    this.vertexCount = last + 1;
    firstPoint[last + 1] = this.pointCount;
  }

  private grow(): void {
    const capacity = Math.max(1024, 2 * this.source.length);
    const { pointX, pointY, source } = this;
    (this.pointX = new Float64Array(capacity)).set(pointX);
    (this.pointY = new Float64Array(capacity)).set(pointY);
    (this.source = new Int32Array(capacity)).set(source);
    this.x = new Float64Array(capacity);
    this.y = new Float64Array(capacity);
    this.firstPoint = new Int32Array(capacity + 1);
    this.points = new Int32Array(capacity);
    this.vertexOf = new Int32Array(capacity);
  }
}
