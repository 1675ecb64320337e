import { alongEdge, distanceToEdge } from '../geometry/distance.ts';
import { verticesOf } from '../geometry/ring.ts';
import type { Geometry, Point } from '../geometry/types.ts';
import type { Size } from '../images/orientation.ts';
import { Mesh } from './mesh.ts';

const ROUNDS = 3;
/** A vertex is held to its place as by this many points, so that it does not run along a nearly straight border. */
const INERTIA = 0.5;

/** The points that an edge stands for, with the vertex at its other end. */
interface Stretch {
  readonly end: number;
  readonly points: readonly Point[];
}

/**
 * A simplified outline cuts across every bend, and so shrinks what is round. This moves its vertices to where its edges
 * fit the `traced` points best, by least squares. None of those ends further off than the tolerance.
 */
export function fitOutlines(
  simplified: readonly Geometry[],
  traced: readonly Geometry[],
  tolerance: number,
  { width, height }: Size,
): Geometry[] {
  const mesh = new Mesh(simplified);
  const stretches = stretchesOf(mesh, simplified, traced);
  const goals = mesh.copyOfPlaces();
  const goalOf = (v: number): Point => ({ x: goals.x[v], y: goals.y[v] });
  const isInside = ({ x, y }: Point) => x > 0 && y > 0 && x < width && y < height;
  for (let round = 0; round < ROUNDS; round++) {
    for (const [v, sides] of stretches.entries()) {
      if (sides.length !== 2 || !isInside(goalOf(v))) continue;
      const edges = sides.map(({ end, points }) => ({ end: goalOf(end), points }));
      const best = bestPlace(goalOf(v), edges);
      const fits = edges.every(({ end, points }) =>
        points.every((point) => distanceToEdge(point, best, end) <= tolerance),
      );
      if (fits && isInside(best)) [goals.x[v], goals.y[v]] = [best.x, best.y];
    }
  }
  mesh.slideTo(goals);
  return mesh.outlines();
}

/** By vertex, one for each of its edges. A simplified ring is its traced ring with some points left out. */
function stretchesOf(mesh: Mesh, simplified: readonly Geometry[], traced: readonly Geometry[]): Stretch[][] {
  const stretches = mesh.neighbours.map((): Stretch[] => []);
  const tracedRings = traced.flat(2);
  for (const [r, ring] of simplified.flat(2).entries()) {
    const all = verticesOf(tracedRings[r]);
    let at = 0;
    const kept = verticesOf(ring).map(({ x, y }) => {
      while (all[at].x !== x || all[at].y !== y) at++;
      return { at, v: mesh.vertexAt(x, y) };
    });
    for (const [i, to] of kept.entries()) {
      const from = kept.at(i - 1)!;
      if (stretches[from.v].some(({ end }) => end === to.v)) continue;
      const points = i > 0 ? all.slice(from.at, to.at + 1) : [...all.slice(from.at), ...all.slice(0, to.at + 1)];
      stretches[from.v].push({ end: to.v, points });
      stretches[to.v].push({ end: from.v, points });
    }
  }
  return stretches;
}

function bestPlace(vertex: Point, edges: readonly { end: Point; points: readonly Point[] }[]): Point {
  let [xx, xy, yy, x, y] = [INERTIA, 0, INERTIA, 0, 0];
  for (const { end, points } of edges) {
    const length = Math.hypot(end.x - vertex.x, end.y - vertex.y);
    const [acrossX, acrossY] = [(end.y - vertex.y) / length, (vertex.x - end.x) / length];
    for (const point of points) {
      const lever = 1 - alongEdge(point, vertex, end);
      const off = (point.x - vertex.x) * acrossX + (point.y - vertex.y) * acrossY;
      xx += (lever * acrossX) ** 2;
      xy += lever * lever * acrossX * acrossY;
      yy += (lever * acrossY) ** 2;
      x += lever * acrossX * off;
      y += lever * acrossY * off;
    }
  }
  const determinant = xx * yy - xy * xy;
  return { x: vertex.x + (yy * x - xy * y) / determinant, y: vertex.y + (xx * y - xy * x) / determinant };
}
