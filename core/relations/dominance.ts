import { type EdgeTree, FIRST, isLeaf, LAST, MAX_X, MAX_Y, MIN_X, MIN_Y, NODE, SKIP } from '../geometry/edge-tree.ts';
import { signOf, toIntegers } from '../geometry/exact.ts';

/** The signs of x and y in a diagonal direction: north-east is (1, 1). */
export interface Quadrant {
  readonly x: number;
  readonly y: number;
}

/** Both ends of an edge, mirrored so that the quadrant at hand is north-east. */
type Edge = [ax: number, ay: number, bx: number, by: number];

/**
 * Whether every point of p lies strictly in that quadrant of some point of q. Exact.
 *
 * The comments speak of north-east. The shadow of an edge of q is all that lies north-east of a point on it, and
 * each edge of p must stay within those shadows. Most runs of p lie in the shadow of a single vertex.
 */
export function liesInShadow(p: EdgeTree, q: EdgeTree, quadrant: Quadrant): boolean {
  for (let node = 0; node < p.links.length;) {
    if (hasVertexBehind(q, quadrant, backX(p, node, quadrant), backY(p, node, quadrant))) {
      node = p.links[node + SKIP];
      continue;
    }
    if (isLeaf(p.links, node) && !edgesOf(p, node, quadrant).every((edge) => isShadowed(edge, q, quadrant)))
      return false;
    node += NODE;
  }
  return true;
}

function backX({ runs }: EdgeTree, node: number, quadrant: Quadrant): number {
  return quadrant.x > 0 ? runs[node + MIN_X] : -runs[node + MAX_X];
}

function backY({ runs }: EdgeTree, node: number, quadrant: Quadrant): number {
  return quadrant.y > 0 ? runs[node + MIN_Y] : -runs[node + MAX_Y];
}

function edgesOf({ coordinates: c, links }: EdgeTree, leaf: number, { x, y }: Quadrant): Edge[] {
  const edges: Edge[] = [];
  for (let i = links[leaf + FIRST]; i < links[leaf + LAST]; i += 2) {
    edges.push([x * c[i], y * c[i + 1], x * c[i + 2], y * c[i + 3]]);
  }
  return edges;
}

/** Whether `test` holds for some leaf of q whose box reaches south-west of the point. */
function someLeafBehind(
  q: EdgeTree,
  quadrant: Quadrant,
  x: number,
  y: number,
  test: (leaf: number) => boolean,
): boolean {
  for (let node = 0; node < q.links.length;) {
    if (backX(q, node, quadrant) >= x || backY(q, node, quadrant) >= y) node = q.links[node + SKIP];
    else if (isLeaf(q.links, node) && test(node)) return true;
    else node += NODE;
  }
  return false;
}

function hasVertexBehind(q: EdgeTree, quadrant: Quadrant, x: number, y: number): boolean {
  return someLeafBehind(q, quadrant, x, y, (leaf) => {
    for (let i = q.links[leaf + FIRST]; i < q.links[leaf + LAST]; i += 2) {
      if (quadrant.x * q.coordinates[i] < x && quadrant.y * q.coordinates[i + 1] < y) return true;
    }
    return false;
  });
}

function isShadowed(edge: Edge, q: EdgeTree, quadrant: Quadrant): boolean {
  const [ax, ay, bx, by] = edge;
  if (hasVertexBehind(q, quadrant, Math.min(ax, bx), Math.min(ay, by))) return true;
  // A rising edge is in shadow if its back end is, which spares looking at the edges behind the rest of it.
  const isRising = ax === bx || ay === by || ax < bx === ay < by;
  const part: Edge = isRising ? [Math.min(ax, bx), Math.min(ay, by), Math.min(ax, bx), Math.min(ay, by)] : edge;
  const [x, y] = [Math.max(part[0], part[2]), Math.max(part[1], part[3])];
  const spans: Span[] = [];
  someLeafBehind(q, quadrant, x, y, (leaf) => {
    for (const caster of edgesOf(q, leaf, quadrant)) {
      if (Math.min(caster[0], caster[2]) < x && Math.min(caster[1], caster[3]) < y)
        spans.push(spanInShadow(part, caster));
    }
    return false;
  });
  return coverWholeEdge(spans);
}

/** A place along an edge, 0 at its start and 1 at its end. The denominator is positive. */
type Fraction = readonly [numerator: bigint, denominator: bigint];
/** Open at both ends, and empty unless `from` is less than `to`. */
type Span = { from: Fraction; to: Fraction };

const BEFORE_START: Fraction = [-1n, 1n];
const PAST_END: Fraction = [2n, 1n];

function compare(a: Fraction, b: Fraction): number {
  return signOf(a[0] * b[1] - b[0] * a[1]);
}

function spanInShadow(edge: Edge, caster: Edge): Span {
  const westFirst = caster[0] <= caster[2] ? caster : [caster[2], caster[3], caster[0], caster[1]];
  const [ax, ay, bx, by, cx, cy, dx, dy] = toIntegers([...edge, ...westFirst]).integers;
  const span = { from: BEFORE_START, to: PAST_END };
  /** Keeps the part of the span where a linear quantity, given at both ends of the edge, is positive. */
  const keepPositive = (atStart: bigint, atEnd: bigint) => {
    const zero: Fraction = atEnd > atStart ? [-atStart, atEnd - atStart] : [atStart, atStart - atEnd];
    if (atEnd === atStart) span.to = atStart > 0n ? span.to : BEFORE_START;
    else if (atEnd > atStart) span.from = compare(zero, span.from) > 0 ? zero : span.from;
    else span.to = compare(zero, span.to) < 0 ? zero : span.to;
  };
  const south = cy < dy ? cy : dy;
  keepPositive(ax - cx, bx - cx);
  keepPositive(ay - south, by - south);
  if (cx < dx && cy > dy) {
    keepPositive((dx - cx) * (ay - cy) - (dy - cy) * (ax - cx), (dx - cx) * (by - cy) - (dy - cy) * (bx - cx));
  }
  return span;
}

function coverWholeEdge(spans: Span[]): boolean {
  let uncovered: Fraction = [0n, 1n];
  for (const { from, to } of spans.sort((a, b) => compare(a.from, b.from))) {
    if (compare(from, uncovered) >= 0) break;
    if (compare(to, uncovered) > 0) uncovered = to;
  }
  return uncovered[0] > uncovered[1];
}
