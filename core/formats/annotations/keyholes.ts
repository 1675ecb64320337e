import type { Polygon, Ring } from '../../geometry/types.ts';

/** Where a hole was let into a ring: its first vertex and its number of vertices. */
export type Keyhole = readonly [start: number, count: number];

function leftmost(ring: Ring): number {
  let least = 0;
  for (let i = 2; i < ring.length; i += 2) if (ring[i] < ring[least]) least = i;
  return least;
}

/** The nearest vertex that is not to the right of a point, so that a cut to it stays out of the point's own hole. */
function nearestOnTheLeft(ring: Ring, x: number, y: number): number {
  let nearest = 0;
  let least = Infinity;
  for (let i = 0; i < ring.length; i += 2) {
    const distance = (ring[i] - x) ** 2 + (ring[i + 1] - y) ** 2;
    if (ring[i] <= x && distance < least) [nearest, least] = [i, distance];
  }
  return nearest;
}

/** One ring for a valid polygon: each hole is joined to the outline by a cut of no width, there and back. */
export function withKeyholes([shell, ...holes]: Polygon): { ring: Ring; keyholes: Keyhole[] } {
  let ring = shell;
  const keyholes: Keyhole[] = [];
  const entries = holes.map((hole) => ({ hole, entry: leftmost(hole) }));
  for (const { hole, entry } of entries.sort((a, b) => a.hole[a.entry] - b.hole[b.entry])) {
    const at = nearestOnTheLeft(ring, hole[entry], hole[entry + 1]);
    ring = ring.slice(0, at + 2).concat(hole.slice(entry), hole.slice(0, entry + 2), ring.slice(at));
    keyholes.push([at / 2 + 1, hole.length / 2]);
  }
  return { ring, keyholes };
}

/** Undoes `withKeyholes`. A ring that has since been edited at its cuts is left whole, which covers the same area. */
export function withoutKeyholes(ring: Ring, keyholes: readonly Keyhole[]): Polygon {
  const shell = ring.slice();
  const holes: Ring[] = [];
  const same = (a: number, b: number) =>
    shell[2 * a] !== undefined && shell[2 * a] === shell[2 * b] && shell[2 * a + 1] === shell[2 * b + 1];
  for (const [start, count] of keyholes.toReversed()) {
    const isWhole = Number.isInteger(start) && Number.isInteger(count) && count > 2;
    if (!isWhole || !same(start, start + count) || !same(start - 1, start + count + 1)) return [ring];
    holes.push(shell.splice(2 * start, 2 * (count + 2)).slice(0, -4));
  }
  return [shell, ...holes.reverse()];
}
