import type { SnappedPoint } from '../../core/editing/snapped-point.ts';
import { boxesMeet } from '../../core/geometry/box.ts';
import type { Box, Line, Point } from '../../core/geometry/types.ts';
import { boxOfRing } from '../canvas/screen-rings.ts';

/** A vertex, or else a point on the edge `on`. */
export interface Nearest extends SnappedPoint {
  /** The ring or line that has it. */
  readonly line: Line;
}

interface Search {
  readonly rings?: readonly Line[];
  readonly lines?: readonly Line[];
  /** An edge that spans most of the globe really goes the other way round, and is not where it seems. */
  readonly geographic?: boolean;
}

export const vertexOf = (line: Line, index: number): Point => ({ x: line[index], y: line[index + 1] });
export const samePoint = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;
export const distanceBetween = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export function boxWithin({ x, y }: Point, reach: number): Box {
  return { minX: x - reach, minY: y - reach, maxX: x + reach, maxY: y + reach };
}

/** The nearest vertex within reach or, failing that, the nearest point of an edge. Among equals the last wins. */
export function nearest(point: Point, reach: number, search: Search): Nearest | undefined {
  const box = boxWithin(point, reach);
  const [rings, lines] = [search.rings ?? [], search.lines ?? []].map((all) =>
    all.filter((line) => boxesMeet(boxOfRing(line), box)),
  );
  const paths = [...rings.map((line) => ({ line, closed: true })), ...lines.map((line) => ({ line, closed: false }))];
  return nearestVertex(point, reach, paths) ?? nearestOnEdge(point, reach, paths, search.geographic ? 270 : Infinity);
}

type Paths = readonly { readonly line: Line; readonly closed: boolean }[];

function nearestVertex({ x, y }: Point, reach: number, paths: Paths): Nearest | undefined {
  let best: Nearest | undefined;
  let least = reach * reach;
  for (const { line } of paths) {
    for (let index = 0; index < line.length; index += 2) {
      const squared = (line[index] - x) ** 2 + (line[index + 1] - y) ** 2;
      if (squared > least) continue;
      least = squared;
      best = { ...vertexOf(line, index), line };
    }
  }
  return best;
}

function nearestOnEdge({ x, y }: Point, reach: number, paths: Paths, widest: number): Nearest | undefined {
  let best: Nearest | undefined;
  let least = reach * reach;
  for (const { line, closed } of paths) {
    for (let index = 0; index < line.length - (closed ? 0 : 2); index += 2) {
      const next = index + 2 < line.length ? index + 2 : 0;
      const dx = line[next] - line[index];
      const dy = line[next + 1] - line[index + 1];
      const along = ((x - line[index]) * dx + (y - line[index + 1]) * dy) / (dx * dx + dy * dy);
      if (!(along > 0 && along < 1) || Math.abs(dx) > widest) continue;
      const footX = line[index] + along * dx;
      const footY = line[index + 1] + along * dy;
      const squared = (footX - x) ** 2 + (footY - y) ** 2;
      if (squared > least) continue;
      least = squared;
      best = { x: footX, y: footY, on: { from: vertexOf(line, index), to: vertexOf(line, next) }, line };
    }
  }
  return best;
}
