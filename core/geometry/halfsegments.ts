export const NONE = -1;

/** Above this many points in a bucket, insertion sort loses to the general sort. */
const SMALL_BUCKET = 24;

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
    this.pointCount = 0;
  }

  /** Adds the path through the coordinates from `start` up to `end`. */
  addPath(coordinates: ArrayLike<number>, start: number, end: number, closed: boolean, source: number): void {
    if (end <= start) return;
    this.reserve(this.pointCount + (end - start) / 2 + 1);
    const { pointX, pointY } = this;
    let n = this.pointCount;
    for (let i = start; i < end; i += 2, n++) {
      pointX[n] = coordinates[i];
      pointY[n] = coordinates[i + 1];
      this.source[n] = source;
    }
    if (closed) {
      pointX[n] = coordinates[start];
      pointY[n++] = coordinates[start + 1];
    }
    this.source[n - 1] = NONE;
    this.pointCount = n;
  }

  /** Whether the segment runs from its left end to its right end. */
  isForward(segment: number): boolean {
    return this.vertexOf[segment] < this.vertexOf[segment + 1];
  }

  sort(): void {
    this.sortPoints();
    const { pointX, pointY, points, x, y, firstPoint, vertexOf } = this;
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

  /** Deals the points into as many buckets by x, which leaves little to sort in each. */
  private sortPoints(): void {
    const { pointX, points, pointCount: n, firstPoint: bucketEnd, vertexOf: bucketOf } = this;
    let min = Infinity;
    let max = -Infinity;
    for (let i = 0; i < n; i++) {
      if (pointX[i] < min) min = pointX[i];
      if (pointX[i] > max) max = pointX[i];
    }
    const scale = Math.min((n - 1) / (max - min), Number.MAX_VALUE);
    bucketEnd.fill(0, 0, n + 1);
    for (let i = 0; i < n; i++) bucketEnd[(bucketOf[i] = ((pointX[i] - min) * scale) | 0) + 1]++;
    for (let i = 1; i < n; i++) bucketEnd[i] += bucketEnd[i - 1];
    for (let i = 0; i < n; i++) points[bucketEnd[bucketOf[i]]++] = i;
    for (let bucket = 0, start = 0; start < n; start = bucketEnd[bucket++]) {
      if (bucketEnd[bucket] - start > 1) this.sortBucket(start, bucketEnd[bucket]);
    }
  }

  private sortBucket(start: number, end: number): void {
    const { pointX, pointY, points } = this;
    if (end - start > SMALL_BUCKET) {
      points.subarray(start, end).sort(this.comparePoints);
      return;
    }
    for (let i = start + 1; i < end; i++) {
      const point = points[i];
      const x = pointX[point];
      let j = i;
      for (; j > start; j--) {
        const other = points[j - 1];
        if (pointX[other] < x || (pointX[other] === x && pointY[other] <= pointY[point])) break;
        points[j] = other;
      }
      points[j] = point;
    }
  }

  private readonly comparePoints = (a: number, b: number): number =>
    this.pointX[a] - this.pointX[b] || this.pointY[a] - this.pointY[b];

  private reserve(count: number): void {
    if (count <= this.source.length) return;
    const capacity = Math.max(count, 2 * this.source.length);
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
