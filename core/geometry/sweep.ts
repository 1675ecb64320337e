import { Crossing } from './crossing.ts';
import { Halfsegments, LEFT, NONE, RECORD, RIGHT, SLOT } from './halfsegments.ts';
import { orient } from './orientation.ts';
import { SweepStatus } from './sweep-status.ts';

/** Growing a list in the middle of a sweep would throw away its optimised code. */
const roomForSegments = () => Array.from({ length: 16 }, () => NONE);

/** The segments at one vertex, each list from the bottom up. One that passes through is in both. */
export class Star {
  vertex = 0;
  readonly incoming = roomForSegments();
  incomingCount = 0;
  readonly outgoing = roomForSegments();
  outgoingCount = 0;
  /** The nearest segment under the vertex, or NONE. */
  below = NONE;
}

/** Either method returns true to stop the sweep. */
export interface SweepVisitor {
  vertex(star: Star): boolean;
  /** Two segments cross away from every vertex. A pair may be reported more than once. */
  crossing(lower: number, upper: number, at: Crossing): boolean;
}

/**
 * The plane sweep behind validity, extraction, set operations and topology. Every decision is exact.
 *
 * Crossings are never compared with each other. Each is filed under the first vertex after it, and all those due
 * are swapped, in any order, before that vertex is handled: the status is then right wherever it is searched.
 */
class Sweep {
  readonly segments = new Halfsegments();
  private readonly status = new SweepStatus();
  private readonly star = new Star();
  private segmentIn = new Int32Array(0);
  private records = this.segments.records;
  private readonly swapsDue = new Map<number, number[]>();
  private stopped = false;

  /** Sweeps the paths in `segments`. */
  run(visitor: SweepVisitor): void {
    this.start();
    for (let vertex = 0; vertex < this.segments.vertexCount && !this.stopped; vertex++) {
      if (this.swapsDue.size > 0) this.swapBefore(vertex, visitor);
      this.pass(vertex, visitor);
    }
  }

  /** Whether two segments lie on one line. */
  coincide(a: number, b: number): boolean {
    return this.side(a, this.left(b)) === 0 && this.side(a, this.right(b)) === 0;
  }

  /** Whether the segment has an end at the vertex, as opposed to passing through it. */
  endsAt(segment: number, vertex: number): boolean {
    return this.left(segment) === vertex || this.right(segment) === vertex;
  }

  endsOf(segment: number): number[] {
    const { x, y } = this.segments;
    return [x[this.left(segment)], y[this.left(segment)], x[this.right(segment)], y[this.right(segment)]];
  }

  private start(): void {
    this.segments.sort();
    const capacity = this.segments.points.length;
    this.records = this.segments.records;
    if (this.segmentIn.length < capacity) this.segmentIn = new Int32Array(capacity);
    this.status.clear(capacity);
    if (this.swapsDue.size > 0) this.swapsDue.clear();
    this.stopped = false;
  }

  private left(segment: number): number {
    return this.records[segment * RECORD + LEFT];
  }

  private right(segment: number): number {
    return this.records[segment * RECORD + RIGHT];
  }

  /** Positive when the vertex lies above the line of the segment. */
  private side(segment: number, vertex: number): number {
    const { x, y } = this.segments;
    const a = this.left(segment);
    const b = this.right(segment);
    return orient(x[a], y[a], x[b], y[b], x[vertex], y[vertex]);
  }

  /** As `side`, for a segment that the sweep line meets at this vertex; heights alone usually decide. */
  private sideInStatus(slot: number, vertex: number): number {
    const segment = this.segmentIn[slot];
    if (this.right(segment) === vertex) return 0;
    const { y } = this.segments;
    const height = y[vertex];
    const a = y[this.left(segment)];
    const b = y[this.right(segment)];
    if (height > a && height > b) return 1;
    if (height < a && height < b) return -1;
    return Math.sign(this.side(segment, vertex)) | 0;
  }

  private pass(vertex: number, visitor: SweepVisitor): void {
    const { star, status, segmentIn, records } = this;
    const { incoming, outgoing } = star;
    const ending = this.gatherHalfsegments(vertex);
    let under = ending === NONE ? this.searchBelow(vertex) : status.below[records[ending * RECORD + SLOT]];
    while (under !== NONE && this.sideInStatus(under, vertex) === 0) under = status.below[under];

    let over = status.next(under);
    star.incomingCount = 0;
    for (; over !== NONE && this.sideInStatus(over, vertex) === 0; over = status.above[over]) {
      const segment = (incoming[star.incomingCount++] = segmentIn[over]);
      if (this.right(segment) !== vertex) outgoing[star.outgoingCount++] = segment;
    }
    if (star.outgoingCount > 1) this.sortOutgoing();

    let top = under;
    for (let i = 0; i < star.outgoingCount; i++) {
      top = i < star.incomingCount ? status.next(top) : status.insertAbove(top);
      segmentIn[top] = outgoing[i];
      records[outgoing[i] * RECORD + SLOT] = top;
    }
    for (let i = star.outgoingCount; i < star.incomingCount; i++) status.remove(status.next(top));

    star.vertex = vertex;
    star.below = under === NONE ? NONE : segmentIn[under];
    if (visitor.vertex(star)) this.stopped = true;
    this.checkNeighbours(under, status.next(under), visitor);
    if (top !== under) this.checkNeighbours(top, over, visitor);
  }

  /** Lists the segments that start at the vertex, and returns one that ends there, or NONE. */
  private gatherHalfsegments(vertex: number): number {
    const { firstPoint, points } = this.segments;
    const { star } = this;
    let ending = NONE;
    star.outgoingCount = 0;
    for (let i = firstPoint[vertex]; i < firstPoint[vertex + 1]; i++) {
      for (let segment = Math.max(points[i] - 1, 0); segment <= points[i]; segment++) {
        if (this.left(segment) === vertex) star.outgoing[star.outgoingCount++] = segment;
        else if (this.right(segment) === vertex) ending = segment;
      }
    }
    return ending;
  }

  private searchBelow(vertex: number): number {
    const { lower, upper } = this.status;
    let found = NONE;
    for (let slot = this.status.root; slot !== NONE;) {
      if (this.sideInStatus(slot, vertex) > 0) slot = upper[(found = slot)];
      else slot = lower[slot];
    }
    return found;
  }

  /** Segments that lie on each other keep the order in which they were added. */
  private readonly compareOutgoing = (a: number, b: number): number => this.side(b, this.right(a)) || a - b;

  private sortOutgoing(): void {
    const { outgoing, outgoingCount } = this.star;
    if (outgoingCount > 8) {
      const sorted = outgoing.slice(0, outgoingCount).sort(this.compareOutgoing);
      for (let i = 0; i < outgoingCount; i++) outgoing[i] = sorted[i];
      return;
    }
    for (let i = 1; i < outgoingCount; i++) {
      const segment = outgoing[i];
      let j = i;
      for (; j > 0 && this.compareOutgoing(outgoing[j - 1], segment) > 0; j--) outgoing[j] = outgoing[j - 1];
      outgoing[j] = segment;
    }
  }

  private checkNeighbours(lowerSlot: number, upperSlot: number, visitor: SweepVisitor): void {
    if (lowerSlot === NONE || upperSlot === NONE) return;
    const { y } = this.segments;
    const lower = this.segmentIn[lowerSlot];
    const upper = this.segmentIn[upperSlot];
    if (this.right(lower) === this.right(upper)) return;
    if (Math.max(y[this.left(lower)], y[this.right(lower)]) <= Math.min(y[this.left(upper)], y[this.right(upper)]))
      return;
    // They are in order now, so they cross exactly if they are out of order where the first of them ends.
    const excess =
      this.right(lower) < this.right(upper)
        ? this.side(upper, this.right(lower))
        : -this.side(lower, this.right(upper));
    if (excess > 0) this.schedule(lower, upper, visitor);
  }

  private schedule(lower: number, upper: number, visitor: SweepVisitor): void {
    const { x, y } = this.segments;
    const at = new Crossing(this.endsOf(lower).concat(this.endsOf(upper)));
    let first = this.star.vertex;
    for (let last = Math.min(this.right(lower), this.right(upper)); first < last;) {
      const middle = (first + last) >> 1;
      if (at.compareTo(x[middle], y[middle]) > 0) first = middle + 1;
      else last = middle;
    }
    // At a vertex, passing it puts them in their new order.
    if (at.compareTo(x[first], y[first]) === 0) return;
    const due = this.swapsDue.get(first);
    if (due) due.push(lower, upper);
    else this.swapsDue.set(first, [lower, upper]);
    if (visitor.crossing(lower, upper, at)) this.stopped = true;
  }

  private swapBefore(vertex: number, visitor: SweepVisitor): void {
    const due = this.swapsDue.get(vertex);
    if (!due) return;
    const { status, records, segmentIn } = this;
    for (let i = 0; i < due.length && !this.stopped; i += 2) {
      const lowerSlot = records[due[i] * RECORD + SLOT];
      const upperSlot = records[due[i + 1] * RECORD + SLOT];
      // A pair that has been parted is filed again when it next meets.
      if (status.above[lowerSlot] !== upperSlot) continue;
      records[(segmentIn[lowerSlot] = due[i + 1]) * RECORD + SLOT] = lowerSlot;
      records[(segmentIn[upperSlot] = due[i]) * RECORD + SLOT] = upperSlot;
      this.checkNeighbours(status.below[lowerSlot], lowerSlot, visitor);
      this.checkNeighbours(upperSlot, status.above[upperSlot], visitor);
    }
    this.swapsDue.delete(vertex);
  }
}

/** One sweep serves all callers, for the sake of its buffers. A visitor must not start another. */
export const sweep = new Sweep();
