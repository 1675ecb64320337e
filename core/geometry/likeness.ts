/** Where a ring differs from an earlier form of itself. */
import type { Line, Ring } from './types.ts';

/** How many coordinates two rings share at their starts and at their ends. */
export interface Likeness {
  readonly head: number;
  readonly tail: number;
}

export const vertexAt = (ring: Ring, at: number): Line => [ring[at % ring.length], ring[(at + 1) % ring.length]];

export function likenessOf(old: Ring, ring: Ring): Likeness {
  if (old === ring) return { head: ring.length, tail: 0 };
  const most = Math.min(old.length, ring.length);
  const isSame = (i: number, j: number) => old[i] === ring[j] && old[i + 1] === ring[j + 1];
  let [head, tail] = [0, 0];
  while (head < most && isSame(head, head)) head += 2;
  while (head + tail < most && isSame(old.length - tail - 2, ring.length - tail - 2)) tail += 2;
  return { head, tail };
}

/** A line through the vertices of `ring` that are new, and the one on either side; none if nothing has changed. */
export function changedEdges(old: Ring, ring: Ring, { head, tail } = likenessOf(old, ring)): Line[] {
  if (ring.length === 0 || (head === ring.length && head === old.length)) return [];
  const end = ring.length - tail;
  return [vertexAt(ring, head + ring.length - 2).concat(ring.slice(head, end), vertexAt(ring, end))];
}
