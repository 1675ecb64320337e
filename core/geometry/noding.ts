import { InputError } from '../errors.ts';
import type { Crossing } from './crossing.ts';
import { appendCuts } from './cuts.ts';
import { NONE } from './halfsegments.ts';
import { orient } from './orientation.ts';
import { Realm } from './realm.ts';
import { type Star, sweep, type SweepVisitor } from './sweep.ts';
import type { Line, Point } from './types.ts';

/** A scribble of a few thousand points can cross itself millions of times; past this it would seem to hang. */
const MAX_CROSSINGS = 1_000_000;

const ROUNDS_BEFORE_SNAPPING = 1;
const MAX_ROUNDS = 40;

export class TangleError extends InputError {}

/** A place where two of the given paths cross, or one crosses itself. */
export interface PathCrossing extends Point {
  readonly sources: readonly [number, number];
}

export interface Noding {
  readonly realm: Realm;
  readonly crossings: readonly PathCrossing[];
  /** The paths with a vertex wherever they meet. One that gained none is returned as it was given. */
  paths(): readonly Line[];
}

/**
 * Splits paths wherever they meet, so that they form a realm. Their own vertices never move.
 *
 * A crossing is rounded to the nearest doubles, which bends both edges a little and may make new crossings, so the
 * sweep is repeated until it finds none. Nearly parallel edges can go on like that; later rounds therefore lead an
 * edge through an existing vertex that is only a few units in the last place away.
 */
export function nodePaths(given: readonly Line[], closed: boolean): Noding {
  let paths = given;
  let crossings: readonly PathCrossing[] | undefined;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const noder = new Noder(paths, closed, round < ROUNDS_BEFORE_SNAPPING ? 0 : Number.EPSILON * 2 ** (round - 1));
    sweep.run(noder);
    crossings ??= noder.crossings;
    if (noder.crossings.length === 0) return { realm: noder.realm.finish(), crossings, paths: () => noder.cutPaths() };
    paths = noder.cutPaths();
  }
  throw new TangleError('The outlines cross too finely to be told apart.');
}

/** One round: builds the realm, which is good if nothing crosses, and notes where segments must be cut. */
class Noder implements SweepVisitor {
  readonly crossings: PathCrossing[] = [];
  readonly realm: Realm;
  private readonly cuts = new Map<number, Point[]>();
  private readonly edgeOf: Int32Array;

  constructor(
    private readonly paths: readonly Line[],
    private readonly closed: boolean,
    private readonly snapping: number,
  ) {
    sweep.segments.clear();
    paths.forEach((path, source) => sweep.segments.addPath(path, closed, source));
    sweep.segments.sort();
    this.realm = new Realm(sweep.segments);
    this.edgeOf = new Int32Array(sweep.segments.pointCount);
  }

  vertex({ vertex, incoming, incomingCount, outgoing, outgoingCount, below }: Star): boolean {
    const { realm, edgeOf } = this;
    const { segments } = sweep;
    realm.reserve(realm.edgeCount + outgoingCount);
    let arrivals = realm.firstIn[vertex];
    for (let i = 0; i < incomingCount; i++) {
      const segment = incoming[i];
      realm.right[edgeOf[segment]] = vertex;
      realm.arriving[arrivals++] = edgeOf[segment];
      if (!sweep.endsAt(segment, vertex)) this.cut(segment, { x: segments.x[vertex], y: segments.y[vertex] });
    }
    let under = below === NONE ? NONE : edgeOf[below];
    for (let i = 0; i < outgoingCount; i++) {
      const segment = outgoing[i];
      const edge = (edgeOf[segment] = realm.edgeCount++);
      realm.below[edge] = under;
      realm.left[edge] = vertex;
      realm.source[edge] = segments.sourceOf(segment);
      realm.direction[edge] = segments.isForward(segment) ? 1 : -1;
      under = edge;
    }
    realm.firstIn[vertex + 1] = arrivals;
    realm.firstOut[vertex + 1] = realm.edgeCount;
    return false;
  }

  crossing(lower: number, upper: number, { x, y }: Crossing): boolean {
    const { segments } = sweep;
    const crossing = { x, y, sources: [segments.sourceOf(lower), segments.sourceOf(upper)] as const };
    if (this.crossings.push(crossing) > MAX_CROSSINGS) {
      throw new TangleError(`The outlines cross more than ${MAX_CROSSINGS.toLocaleString('en')} times.`);
    }
    if (this.snapping > 0 && (this.snap(lower, upper) || this.snap(upper, lower))) return false;
    this.cut(lower, crossing);
    this.cut(upper, crossing);
    return false;
  }

  cutPaths(): readonly Line[] {
    let segment = 0;
    return this.paths.map((path) => {
      let result: number[] | undefined;
      for (let i = 0; i < path.length; i += 2) {
        result?.push(path[i], path[i + 1]);
        const cuts = this.cuts.get(segment++);
        if (cuts)
          appendCuts((result ??= path.slice(0, i + 2)), cuts, path[(i + 2) % path.length], path[(i + 3) % path.length]);
      }
      if (this.closed && path.length > 0) segment++;
      return result ?? path;
    });
  }

  /**
   * Leads the segment through an end of the other, if one is within reach. That adds no vertex and leaves two
   * shorter segments, so it cannot go on for ever.
   */
  private snap(segment: number, other: number): boolean {
    const [ax, ay, bx, by] = sweep.endsOf(segment);
    const [cx, cy, dx, dy] = sweep.endsOf(other);
    const size = Math.max(Math.abs(ax), Math.abs(ay), Math.abs(bx), Math.abs(by));
    const reach = this.snapping * size * Math.hypot(bx - ax, by - ay);
    const end = [
      { x: cx, y: cy },
      { x: dx, y: dy },
    ].find(
      ({ x, y }) => (x - ax) * (bx - x) + (y - ay) * (by - y) > 0 && Math.abs(orient(ax, ay, bx, by, x, y)) <= reach,
    );
    if (end) this.cut(segment, end);
    return end !== undefined;
  }

  private cut(segment: number, at: Point): void {
    const cuts = this.cuts.get(segment);
    if (cuts) cuts.push(at);
    else this.cuts.set(segment, [at]);
  }
}
