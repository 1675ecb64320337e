/**
 * Long edges side by side, as in combs and spirals, have boxes that all meet. Grouped by both their ends instead, they
 * lie close around one segment, and that capsule tells them apart.
 */
import { type EdgeTree, FIRST, isLeaf, LAST, NODE } from '../geometry/edge-tree.ts';
import { orient } from '../geometry/orientation.ts';

const EDGES_PER_LEAF = 8;

type Edge = readonly [ax: number, ay: number, bx: number, by: number];

/** Every edge under it lies within `radius` of the axis. */
interface Capsule {
  readonly axis: Edge;
  readonly radius: number;
  readonly halves: readonly Capsule[];
  readonly edges: readonly Edge[];
}

export function squaredDistance(x: number, y: number, ax: number, ay: number, bx: number, by: number): number {
  const dx = bx - ax;
  const dy = by - ay;
  const along = (x - ax) * dx + (y - ay) * dy;
  if (along <= 0) return (x - ax) ** 2 + (y - ay) ** 2;
  const length = dx * dx + dy * dy;
  return along >= length ? (x - bx) ** 2 + (y - by) ** 2 : (orient(ax, ay, bx, by, x, y) / Math.sqrt(length)) ** 2;
}

/** The least squared distance from a vertex of `a` to an edge of `b`, or `best` if that is less. */
export function verticesToEdges({ coordinates }: EdgeTree, b: EdgeTree, best: number): number {
  const root = capsuleOf(edgesOf(b));
  let least = best;
  for (let i = 0; i < coordinates.length; i += 2) least = search(root, coordinates[i], coordinates[i + 1], least);
  return least;
}

function search({ axis, radius, halves, edges }: Capsule, x: number, y: number, best: number): number {
  if (Math.sqrt(squaredDistance(x, y, ...axis)) - radius >= Math.sqrt(best)) return best;
  let least = best;
  for (const half of halves) least = search(half, x, y, least);
  for (const edge of edges) least = Math.min(least, squaredDistance(x, y, ...edge));
  return least;
}

function edgesOf({ coordinates, links }: EdgeTree): Edge[] {
  const edges: Edge[] = [];
  for (let node = 0; node < links.length; node += NODE) {
    if (!isLeaf(links, node)) continue;
    for (let at = links[node + FIRST]; at < links[node + LAST]; at += 2) {
      edges.push([coordinates[at], coordinates[at + 1], coordinates[at + 2], coordinates[at + 3]]);
    }
  }
  return edges;
}

function capsuleOf(edges: Edge[]): Capsule {
  const [low, high] = [[...edges[0]], [...edges[0]]];
  for (const edge of edges) {
    for (let i = 0; i < 4; i++) {
      low[i] = Math.min(low[i], edge[i]);
      high[i] = Math.max(high[i], edge[i]);
    }
  }
  const middle = (i: number) => (low[i] + high[i]) / 2;
  const reaches = low.map((_, i) => Math.max(middle(i) - low[i], high[i] - middle(i)));
  const axis: Edge = [middle(0), middle(1), middle(2), middle(3)];
  const radius = Math.max(Math.hypot(reaches[0], reaches[1]), Math.hypot(reaches[2], reaches[3]));
  if (edges.length <= EDGES_PER_LEAF) return { axis, radius, halves: [], edges };

  const widest = reaches.indexOf(Math.max(...reaches));
  edges.sort((p, q) => p[widest] - q[widest]);
  const halves = [edges.slice(0, edges.length >> 1), edges.slice(edges.length >> 1)].map(capsuleOf);
  return { axis, radius, halves, edges: [] };
}
