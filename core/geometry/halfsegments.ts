import { grown } from '../typed-arrays.ts';
import { sortPoints } from './point-sort.ts';
import type { Line } from './types.ts';

export const NONE = -1;

/** A segment's record. Sweeps visit segments out of order, and together these cost one cache miss instead of four. */
export const RECORD = 4;
/** Its vertices, or NONE if it has no length. */
export const LEFT = 0;
export const RIGHT = 1;
/** Twice the number of its path, plus 1 if it runs from left to right. */
const PATH = 2;
/** Its place in the status, which the sweep keeps here. */
export const SLOT = 3;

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
  records = new Int32Array(0);

  private vertexOf = new Int32Array(0);
  /** By segment: the caller's number for its path, or NONE after the last point of a path. */
  private source = new Int32Array(0);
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
    return (this.records[segment * RECORD + PATH] & 1) === 1;
  }

  sourceOf(segment: number): number {
    return this.records[segment * RECORD + PATH] >> 1;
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
    this.fillRecords();
  }

  private fillRecords(): void {
    const { records, source, vertexOf } = this;
    for (let s = 0, at = 0; s < this.pointCount; s++, at += RECORD) {
      const from = vertexOf[s];
      const to = source[s] === NONE ? from : vertexOf[s + 1];
      records[at + LEFT] = from === to ? NONE : Math.min(from, to);
      records[at + RIGHT] = from === to ? NONE : Math.max(from, to);
      records[at + PATH] = (source[s] << 1) | Number(from < to);
    }
  }

  private grow(): void {
    const needed = Math.max(512, this.source.length);
    this.pointX = grown(this.pointX, needed);
    this.pointY = grown(this.pointY, needed);
    this.source = grown(this.source, needed);
    const capacity = this.source.length;
    this.x = new Float64Array(capacity);
    this.y = new Float64Array(capacity);
    this.firstPoint = new Int32Array(capacity + 1);
    this.points = new Int32Array(capacity);
    this.vertexOf = new Int32Array(capacity);
    this.records = new Int32Array(capacity * RECORD);
  }
}
