import { orient } from './orientation.ts';
import type { Geometry, Line, Point, Ring } from './types.ts';

/** Positive when the ring runs anticlockwise with y up. Summed from the first vertex, to keep the digits of small rings. */
export function signedArea(ring: Ring): number {
  let sum = 0;
  for (let i = 2; i + 2 < ring.length; i += 2) {
    sum += (ring[i] - ring[0]) * (ring[i + 3] - ring[1]) - (ring[i + 2] - ring[0]) * (ring[i + 1] - ring[1]);
  }
  return sum / 2;
}

/** The area of a valid region, whose holes run against its shells. */
export function areaOf(valid: Geometry): number {
  let sum = 0;
  for (const polygon of valid) for (const ring of polygon) sum += signedArea(ring);
  return sum;
}

/** The same ring the other way round, from the same first vertex. */
export function reversed(ring: Ring): Ring {
  const result = ring.slice();
  for (let i = 2, j = ring.length - 2; j > 0; i += 2, j -= 2) {
    result[i] = ring[j];
    result[i + 1] = ring[j + 1];
  }
  return result;
}

export function verticesOf(path: Line): Point[] {
  return Array.from({ length: path.length / 2 }, (_, i) => ({ x: path[2 * i], y: path[2 * i + 1] }));
}

export function edgesOf(ring: Ring): Line[] {
  return verticesOf(ring).map(({ x, y }, i) => [
    x,
    y,
    ring[(2 * i + 2) % ring.length],
    ring[(2 * i + 3) % ring.length],
  ]);
}

/** Keeps the identity of every polygon, and of the whole, in which no ring changed. */
export function mapRings(geometry: Geometry, change: (ring: Ring) => Ring): Geometry {
  const keepIfSame = <T>(old: readonly T[], items: readonly T[]) =>
    items.every((item, i) => item === old[i]) ? old : items;
  return keepIfSame(
    geometry,
    geometry.map((polygon) => keepIfSame(polygon, polygon.map(change))),
  );
}

/** Drops a last vertex that only repeats the first. */
export function openRing(coordinates: Ring): Ring {
  const n = coordinates.length;
  const closed = n > 2 && coordinates[0] === coordinates[n - 2] && coordinates[1] === coordinates[n - 1];
  return closed ? coordinates.slice(0, -2) : coordinates;
}

/** Drops each vertex that repeats the next one. */
export function withoutRepeats(ring: Ring): Ring {
  let kept: number[] | undefined;
  for (let i = 0; i < ring.length; i += 2) {
    const next = i + 2 < ring.length ? i + 2 : 0;
    if (ring[i] === ring[next] && ring[i + 1] === ring[next + 1]) kept ??= ring.slice(0, i);
    else kept?.push(ring[i], ring[i + 1]);
  }
  return kept ?? ring;
}

/** Exact for a simple ring without repeats, however thin: its least vertex is always convex. */
export function isAnticlockwise(ring: Ring): boolean {
  let least = 0;
  for (let i = 2; i < ring.length; i += 2) {
    if (ring[i] < ring[least] || (ring[i] === ring[least] && ring[i + 1] < ring[least + 1])) least = i;
  }
  return turnsLeftAt(ring, least);
}

export function turnsLeftAt(ring: Ring, at: number): boolean {
  const before = (at || ring.length) - 2;
  const after = (at + 2) % ring.length;
  return orient(ring[before], ring[before + 1], ring[at], ring[at + 1], ring[after], ring[after + 1]) > 0;
}
