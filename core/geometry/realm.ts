import { grown } from '../typed-arrays.ts';
import { type Halfsegments, NONE } from './halfsegments.ts';

const NO_EDGES = new Int32Array(0);
const BY_EDGE = ['arriving', 'left', 'right', 'source', 'direction', 'below'] as const;

/**
 * A planar graph whose edges meet only at their ends. Vertices are numbered by x and then y, and edges in
 * halfsegment order: by left vertex, then from the bottom up. "Above" means towards greater y, or left of an upright edge.
 *
 * Where paths run over each other, each keeps its own edge. Such edges are consecutive and form a stack.
 */
export class Realm {
  /** By vertex. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The edges that leave vertex `v` rightwards are `firstOut[v]` up to `firstOut[v + 1]`. */
  readonly firstOut: Int32Array;
  /** Those that arrive, from the bottom up, are `arriving[firstIn[v]]` up to `arriving[firstIn[v + 1]]`. */
  readonly firstIn: Int32Array;
  arriving = NO_EDGES;

  edgeCount = 0;
  /** By edge. */
  left = NO_EDGES;
  right = NO_EDGES;
  /** The position of its path in the input. */
  source = NO_EDGES;
  /** Its r-value: 1 where the path runs rightwards, -1 where leftwards. */
  direction = NO_EDGES;
  /** The edge just under its left end, or NONE. The face under this edge is the face above that one. */
  below = NO_EDGES;

  /** Has the vertices of the sorted segments, and no edges yet. */
  constructor({ x, y, vertexCount, pointCount }: Halfsegments) {
    this.x = x.slice(0, vertexCount);
    this.y = y.slice(0, vertexCount);
    this.firstOut = new Int32Array(vertexCount + 1);
    this.firstIn = new Int32Array(vertexCount + 1);
    this.reserve(pointCount);
  }

  reserve(edges: number): void {
    if (edges <= this.left.length) return;
    const half = Math.max(Math.ceil(edges / 2), this.left.length);
    for (const name of BY_EDGE) this[name] = grown(this[name], half);
  }

  /** Drops the room that was reserved and not used. */
  finish(): this {
    for (const name of BY_EDGE) this[name] = this[name].subarray(0, this.edgeCount);
    return this;
  }

  /** Whether the edge lies on the one before it. */
  isStacked(edge: number): boolean {
    return edge > 0 && this.right[edge] === this.right[edge - 1] && this.left[edge] === this.left[edge - 1];
  }

  /** Whether a face with area lies above the edge, and not the next edge of a stack. */
  isTop(edge: number): boolean {
    return edge + 1 === this.edgeCount || !this.isStacked(edge + 1);
  }

  /** Chooses one edge of every stack. */
  distinctEdges(): Uint8Array {
    return new Uint8Array(this.edgeCount).map((_, edge) => Number(this.isTop(edge)));
  }

  /** The vertex at a point that is one. */
  vertexAt(x: number, y: number): number {
    let first = 0;
    for (let last = this.x.length - 1; first < last;) {
      const middle = (first + last) >> 1;
      if ((this.x[middle] - x || this.y[middle] - y) < 0) first = middle + 1;
      else last = middle;
    }
    return first;
  }

  degree(vertex: number): number {
    return this.firstOut[vertex + 1] - this.firstOut[vertex] + this.firstIn[vertex + 1] - this.firstIn[vertex];
  }

  /** Edge `e` is halfsegment `2e` seen from its left end and `2e + 1` from its right. These are in anticlockwise order. */
  halfsegmentsAt(vertex: number, into: number[] = []): number[] {
    into.length = 0;
    for (let edge = this.firstOut[vertex]; edge < this.firstOut[vertex + 1]; edge++) into.push(2 * edge);
    for (let i = this.firstIn[vertex + 1] - 1; i >= this.firstIn[vertex]; i--) into.push(2 * this.arriving[i] + 1);
    return into;
  }

  dominatingVertex(halfsegment: number): number {
    return halfsegment & 1 ? this.right[halfsegment >> 1] : this.left[halfsegment >> 1];
  }

  /** For each halfsegment of the chosen edges, the one that follows it around the face on its left. */
  cycleWalk(chosen: Uint8Array): Int32Array {
    const next = new Int32Array(2 * this.edgeCount);
    const around: number[] = [];
    for (let vertex = 0; vertex < this.x.length; vertex++) {
      let first = NONE;
      let previous = NONE;
      for (const halfsegment of this.halfsegmentsAt(vertex, around)) {
        if (!chosen[halfsegment >> 1]) continue;
        if (first === NONE) first = halfsegment;
        else next[halfsegment ^ 1] = previous;
        previous = halfsegment;
      }
      if (first !== NONE) next[first ^ 1] = previous;
    }
    return next;
  }

  /** For each halfsegment of the chosen edges, the first halfsegment of its cycle walk; NONE for the others. */
  walksOf(chosen: Uint8Array, next = this.cycleWalk(chosen)): Int32Array {
    const walkOf = new Int32Array(next.length).fill(NONE);
    for (let start = 0; start < next.length; start++) {
      if (!chosen[start >> 1]) continue;
      for (let step = start; walkOf[step] === NONE; step = next[step]) walkOf[step] = start;
    }
    return walkOf;
  }

  /** For each edge, the R-value above it: the sum of the weighted r-values of the edges under that face. */
  rValues(weightOf: (edge: number) => number): Int32Array {
    const values = new Int32Array(this.edgeCount);
    for (let edge = 0; edge < values.length; edge++) {
      values[edge] = (this.below[edge] === NONE ? 0 : values[this.below[edge]]) + weightOf(edge);
    }
    return values;
  }

  /**
   * Visits the face above every edge, for R-values that are kept ring by ring. `cross` is told of each step over an
   * edge, up (1) and back down (-1), so the caller's counts are right whenever `face` is called.
   */
  visitFaces(cross: (edge: number, step: number) => void, face: (edge: number) => void): void {
    const { below, edgeCount } = this;
    const firstAbove = new Int32Array(edgeCount + 1).fill(NONE);
    const sibling = new Int32Array(edgeCount);
    for (let edge = edgeCount - 1; edge >= 0; edge--) {
      sibling[edge] = firstAbove[below[edge] + 1];
      firstAbove[below[edge] + 1] = edge;
    }
    for (let edge = firstAbove[0]; edge !== NONE;) {
      cross(edge, 1);
      if (this.isTop(edge)) face(edge);
      let next = firstAbove[edge + 1];
      for (; next === NONE && edge !== NONE; edge = below[edge]) {
        cross(edge, -1);
        next = sibling[edge];
      }
      edge = next;
    }
  }
}
