import RBush from 'rbush';
import { boxOfLines } from '../geometry/box.ts';
import { distanceToEdge } from '../geometry/distance.ts';
import { orient } from '../geometry/orientation.ts';
import type { Realm } from '../geometry/realm.ts';
import type { Box } from '../geometry/types.ts';

/** A chain of vertices from one junction to the next. */
type Arc = number[];

/** Marks the vertices that Douglas-Peucker drops from the chosen arcs, refusing each shortcut that changes the topology. */
export function spareVertices(realm: Realm, tolerance: number, isChosen: (edge: number) => boolean): Uint8Array {
  const shortcuts = new Shortcuts(realm, tolerance);
  const spare = new Uint8Array(realm.x.length);
  for (const arc of arcsOf(realm, isChosen)) {
    for (const pending = [arc]; pending.length > 0;) {
      const chain = pending.pop() ?? [];
      if (chain.length < 3) continue;
      const [farthest, deviation] = shortcuts.farthestOf(chain);
      if (deviation <= tolerance && shortcuts.take(chain)) for (const vertex of chain.slice(1, -1)) spare[vertex] = 1;
      else pending.push(chain.slice(0, farthest + 1), chain.slice(farthest));
    }
  }
  return spare;
}

function arcsOf(realm: Realm, isChosen: (edge: number) => boolean): Arc[] {
  const distinct = realm.distinctEdges();
  const next = realm.cycleWalk(distinct);
  const stackOf = (top: number) => {
    const stack = [top];
    while (realm.isStacked(stack[stack.length - 1])) stack.push(top - stack.length);
    return stack;
  };
  /** An arc goes on only where the same number of rings arrive and leave, and no other edge is there. */
  const endsAfter = (step: number) => {
    const height = stackOf(step >> 1).length;
    return stackOf(next[step] >> 1).length !== height || realm.degree(realm.dominatingVertex(step ^ 1)) !== 2 * height;
  };
  const arcs: Arc[] = [];
  const walk = (start: number) => {
    if (!distinct[start >> 1]) return;
    const arc = [realm.dominatingVertex(start)];
    for (let step = start; distinct[step >> 1]; step = next[step]) {
      distinct[step >> 1] = 0;
      arc.push(realm.dominatingVertex(step ^ 1));
      if (endsAfter(step)) break;
    }
    if (stackOf(start >> 1).some(isChosen)) arcs.push(arc);
  };
  for (let start = 0; start < next.length; start++) if (distinct[start >> 1] && endsAfter(start ^ 1)) walk(start);
  // What remains are rings without a junction.
  for (let start = 0; start < next.length; start += 2) walk(start);
  return arcs;
}

interface PlacedVertex extends Box {
  readonly vertex: number;
}

class Shortcuts {
  private readonly index = new RBush<PlacedVertex>();
  /** Pairs of vertices that an edge or a shortcut already joins. */
  private readonly joined = new Set<number>();

  constructor(
    private readonly realm: Realm,
    private readonly tolerance: number,
  ) {
    const { x, y, left, right } = realm;
    this.index.load(Array.from(x, (_, v) => ({ minX: x[v], minY: y[v], maxX: x[v], maxY: y[v], vertex: v })));
    left.forEach((from, edge) => this.joined.add(this.pairOf(from, right[edge])));
  }

  /** The position of the inner vertex that is farthest from the shortcut, and its distance. */
  farthestOf(chain: Arc): [number, number] {
    const last = chain.length - 1;
    let [farthest, deviation] = [last >> 1, 0];
    for (let i = 1; i < last; i++) {
      const away = this.distanceFrom(chain[0], chain[last], chain[i]);
      if (away > deviation) [farthest, deviation] = [i, away];
    }
    return [farthest, deviation];
  }

  /** Takes the shortcut unless it would flatten a ring, or pass over or through another vertex. */
  take(chain: Arc): boolean {
    const { x, y } = this.realm;
    const [from, to] = [chain[0], chain[chain.length - 1]];
    if (from === to || this.joined.has(this.pairOf(from, to))) return false;
    const own = new Set(chain);
    const isInWay = ({ vertex }: PlacedVertex) =>
      !own.has(vertex) && this.distanceFrom(from, to, vertex) <= 2 * this.tolerance && this.isEnclosed(chain, vertex);
    if (this.index.search(boxOfLines([chain.flatMap((vertex) => [x[vertex], y[vertex]])])).some(isInWay)) return false;
    this.joined.add(this.pairOf(from, to));
    return true;
  }

  /** Whether the chain, closed by its shortcut, winds around the vertex or passes through it. */
  private isEnclosed(chain: Arc, vertex: number): boolean {
    const { x, y } = this.realm;
    let rValue = 0;
    for (const [i, a] of chain.entries()) {
      const b = chain[(i + 1) % chain.length];
      // Vertices are numbered from left to right, so this edge passes over or under the vertex.
      if (a < vertex === b < vertex) continue;
      const side = orient(x[a], y[a], x[b], y[b], x[vertex], y[vertex]);
      if (side === 0) return true;
      if (side > 0 === a < b) rValue += a < b ? 1 : -1;
    }
    return rValue !== 0;
  }

  private distanceFrom(from: number, to: number, vertex: number): number {
    const { x, y } = this.realm;
    return distanceToEdge({ x: x[vertex], y: y[vertex] }, { x: x[from], y: y[from] }, { x: x[to], y: y[to] });
  }

  private pairOf(a: number, b: number): number {
    return Math.min(a, b) * this.realm.x.length + Math.max(a, b);
  }
}
