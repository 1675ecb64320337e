/** Slow, plain methods that share nothing with the sweep, for tests to compare with. */
import { edgesOf } from '../geometry/ring.ts';
import type { Geometry, Line, Ring } from '../geometry/types.ts';

function heightAt([ax, ay, bx, by]: Line, x: number): number {
  return ay + ((by - ay) * (x - ax)) / (bx - ax);
}

function winds(ring: Ring, x: number, y: number): boolean {
  const under = edgesOf(ring).filter((edge) => edge[0] <= x !== edge[2] <= x && heightAt(edge, x) < y);
  return under.reduce((sum, edge) => sum + Math.sign(edge[2] - edge[0]), 0) !== 0;
}

export interface Cell {
  readonly x: number;
  readonly y: number;
  readonly area: number;
}

/** Cuts the plane into trapezoids that no ring passes through, and gives a point in each, with its area. */
export function cellsOf(rings: readonly Ring[]): Cell[] {
  const edges = rings.flatMap(edgesOf);
  const stops = edges.flatMap(([ax, ay, bx, by]) => [
    ax,
    ...edges.map(([cx, cy, dx, dy]) => {
      const along = ((cx - ax) * (dy - cy) - (cy - ay) * (dx - cx)) / ((bx - ax) * (dy - cy) - (by - ay) * (dx - cx));
      return along > 0 && along < 1 ? ax + along * (bx - ax) : ax;
    }),
  ]);
  const xs = [...new Set(stops)].sort((a, b) => a - b);
  return xs.slice(1).flatMap((right, i) => {
    const x = (xs[i] + right) / 2;
    const ys = edges.filter((edge) => edge[0] <= x !== edge[2] <= x).map((edge) => heightAt(edge, x));
    ys.sort((a, b) => a - b);
    const cells = ys.slice(1).map((top, j) => ({ x, y: (ys[j] + top) / 2, area: (top - ys[j]) * (right - xs[i]) }));
    return cells.filter(({ area }) => area > 1e-11);
  });
}

/** The rules for what a geometry covers, spelled out point by point. */
export function coverageOf(geometry: Geometry, cells: readonly Cell[]): boolean[] {
  const polygons = geometry.map(([shell, ...holes]) => {
    const stray = holes.filter((hole) => !cells.some(({ x, y }) => winds(hole, x, y) && winds(shell, x, y)));
    return { shell, holes, stray };
  });
  return cells.map(({ x, y }) =>
    polygons.some(
      ({ shell, holes, stray }) =>
        stray.some((hole) => winds(hole, x, y)) || (winds(shell, x, y) && !holes.some((hole) => winds(hole, x, y))),
    ),
  );
}

export function areaWhere(cells: readonly Cell[], isInside: (index: number) => boolean): number {
  return cells.reduce((sum, { area }, index) => (isInside(index) ? sum + area : sum), 0);
}
