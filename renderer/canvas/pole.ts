import polylabel from 'polylabel';
import { signedArea } from '../../core/geometry/ring.ts';
import type { Point, Ring } from '../../core/geometry/types.ts';

/** Rings for placing text need no finer detail than this, in pixels. */
export const POLE_TOLERANCE = 2;

function pairs(ring: Ring): number[][] {
  return Array.from({ length: ring.length / 2 }, (_, i) => [ring[2 * i], ring[2 * i + 1]]);
}

/** The point deepest inside the largest part. The rings are in screen pixels, and holes run against their shells. */
export function poleOf(rings: readonly Ring[]): (Point & { readonly depth: number }) | undefined {
  if (rings.length === 0) return undefined;
  const areas = rings.map(signedArea);
  const largest = areas.reduce((best, area, i) => (Math.abs(area) > Math.abs(areas[best]) ? i : best), 0);
  const holes = rings.filter((_, i) => areas[i] * areas[largest] < 0);
  const pole = polylabel([rings[largest], ...holes].map(pairs), 1.5);
  return { x: pole[0], y: pole[1], depth: pole.distance };
}

const poles = new WeakMap<Ring, { rings: readonly Ring[]; pole: Point | undefined }>();

/** As `poleOf`, and at once if the rings are the very ones that it has seen. */
export function steadyPoleOf(rings: readonly Ring[]): Point | undefined {
  if (rings.length === 0) return undefined;
  let known = poles.get(rings[0]);
  if (known?.rings.length !== rings.length || known.rings.some((ring, i) => ring !== rings[i])) {
    poles.set(rings[0], (known = { rings, pole: poleOf(rings) }));
  }
  return known.pole;
}

/** How far the band of this height around `at` runs left and right before it meets an edge. */
export function roomAround(rings: readonly Ring[], at: Point, height: number): { left: number; right: number } {
  const [top, bottom] = [at.y - height / 2, at.y + height / 2];
  let [left, right] = [-Infinity, Infinity];
  for (const ring of rings) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const [ax, ay, bx, by] = [ring[j], ring[j + 1], ring[i], ring[i + 1]];
      if (Math.max(ay, by) < top || Math.min(ay, by) > bottom) continue;
      const xAt = (y: number) => ax + ((bx - ax) * (Math.min(Math.max(y, top), bottom) - ay)) / (by - ay);
      const [x0, x1] = ay === by ? [ax, bx] : [xAt(ay), xAt(by)];
      if (Math.min(x0, x1) <= at.x) left = Math.max(left, Math.min(Math.max(x0, x1), at.x));
      if (Math.max(x0, x1) >= at.x) right = Math.min(right, Math.max(Math.min(x0, x1), at.x));
    }
  }
  return left > -Infinity && right < Infinity ? { left, right } : { left: at.x, right: at.x };
}

export function isInside(rings: readonly Ring[], { x, y }: Point): boolean {
  let inside = false;
  for (const ring of rings) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const [ax, ay, bx, by] = [ring[j], ring[j + 1], ring[i], ring[i + 1]];
      if (ay > y !== by > y && x < ax + ((bx - ax) * (y - ay)) / (by - ay)) inside = !inside;
    }
  }
  return inside;
}
