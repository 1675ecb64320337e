import type { Polygon, Ring } from '../../geometry/types.ts';

/** Where a hole was let into a ring: the positions of its first vertex, and of the return to that vertex. */
export type Keyhole = readonly [first: number, last: number];

interface Vertex {
  readonly x: number;
  readonly y: number;
  /** The holes whose cuts start here. */
  readonly holes: Vertex[][];
}

function verticesOf(ring: Ring): Vertex[] {
  return Array.from({ length: ring.length / 2 }, (_, i) => ({ x: ring[2 * i], y: ring[2 * i + 1], holes: [] }));
}

function fromLeftmost(vertices: Vertex[]): Vertex[] {
  const first = vertices.reduce((least, { x }, i) => (x < vertices[least].x ? i : least), 0);
  return [...vertices.slice(first), ...vertices.slice(0, first)];
}

/** Hangs each hole on the nearest vertex to the left of it, so that no cut runs through its own hole. */
function hang(holes: readonly Vertex[][], shell: readonly Vertex[]): void {
  // The sort is stable, so that a hole's first vertex comes before its others, and after one of the shell.
  const byX = [...shell, ...holes.flat()].sort((a, b) => a.x - b.x);
  const byEntry = new Map(holes.map((hole) => [hole[0], hole]));
  byX.forEach((entry, position) => {
    const hole = byEntry.get(entry);
    if (!hole) return;
    let nearest = shell[0];
    let least = Infinity;
    for (let i = position - 1; i >= 0 && (entry.x - byX[i].x) ** 2 < least; i--) {
      const distance = (entry.x - byX[i].x) ** 2 + (entry.y - byX[i].y) ** 2;
      if (distance < least) [nearest, least] = [byX[i], distance];
    }
    nearest.holes.push(hole);
  });
}

/** One ring for a valid polygon: each hole is joined to the outline by a cut of no width, there and back. */
export function withKeyholes(polygon: Polygon): { ring: Ring; keyholes: Keyhole[] } {
  const [shell, ...holes] = polygon.map(verticesOf);
  hang(holes.map(fromLeftmost), shell);
  const ring: number[] = [];
  const keyholes: Keyhole[] = [];
  // Holes hang on holes to any depth, so the walk keeps its own stack.
  const open = [{ vertices: shell, next: 0, first: 0 }];
  for (;;) {
    const walk = open[open.length - 1];
    const hole = walk.vertices[walk.next - 1]?.holes.pop();
    if (hole) open.push({ vertices: hole, next: 0, first: ring.length / 2 });
    else if (walk.next < walk.vertices.length) {
      const { x, y } = walk.vertices[walk.next++];
      ring.push(x, y);
    } else if (open.pop() && open.length > 0) {
      const [entry, anchor] = [2 * walk.first, 2 * walk.first - 2];
      keyholes.push([walk.first, ring.length / 2]);
      ring.push(ring[entry], ring[entry + 1], ring[anchor], ring[anchor + 1]);
    } else return { ring, keyholes };
  }
}

/** Undoes `withKeyholes`. A ring that has since been edited at its cuts is left whole, which covers the same area. */
export function withoutKeyholes(ring: Ring, keyholes: readonly Keyhole[]): Polygon {
  const same = (a: number, b: number) =>
    ring[2 * a] !== undefined && ring[2 * a] === ring[2 * b] && ring[2 * a + 1] === ring[2 * b + 1];
  const isCut = ([first, last]: Keyhole) => last > first + 2 && same(first, last) && same(first - 1, last + 1);
  if (keyholes.length === 0 || !keyholes.every(isCut)) return [ring];
  const lastByFirst = new Map(keyholes);
  const rings: number[][] = [[]];
  const open = [{ vertices: rings[0], last: Infinity }];
  for (let at = 0; at < ring.length / 2; at++) {
    const last = lastByFirst.get(at);
    if (last !== undefined) open.push({ vertices: rings[rings.push([]) - 1], last });
    const walk = open[open.length - 1];
    if (at === walk.last) {
      open.pop();
      at++;
    } else walk.vertices.push(ring[2 * at], ring[2 * at + 1]);
  }
  return open.length === 1 ? rings : [ring];
}
