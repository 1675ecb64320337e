/**
 * The valid region of an outline that differs from an earlier one in a few edges, as it does in each frame of a drag.
 *
 * Repair depends only on how the rings cross and nest. So islands are set aside, runs of edges that touch nothing are
 * replaced by shortcuts, what is left goes through the full method, and both are put back.
 */
import { boxesMeet, boxOf, boxOfLines, EMPTY_BOX, unionOfBoxes } from '../geometry/box.ts';
import { withoutRepeats } from '../geometry/ring.ts';
import type { Box, Frame, Geometry, Line, Ring } from '../geometry/types.ts';
import { validRegion } from '../geometry/valid-region.ts';
import { inertParts, type Run, vertexAt } from './inert-parts.ts';

/** How many coordinates two rings share at their starts and at their ends. */
interface Likeness {
  readonly head: number;
  readonly tail: number;
}

/** With a greater share of new vertices, too few runs are left to be worth finding. */
const MOST_CHANGED = 1 / 4;

const lengthOf = (lines: readonly Line[]) => lines.reduce((sum, line) => sum + line.length, 0);

/** The same rings as `validRegion(after, frame)`, perhaps in another order and from other first vertices. */
export function validAfterReshaping(before: Geometry, after: Geometry, frame: Frame): Geometry {
  const { minX, maxX } = boxOf(after);
  const sameRings = before.length === after.length && before.every((rings, p) => rings.length === after[p].length);
  if (!sameRings || (frame.geographic && maxX - minX > 180)) return validRegion(after, frame);

  const [old, rings] = [before.flat(), after.flat()];
  const likenesses = rings.map((ring, r) => likenessOf(old[r], ring));
  const changes = rings.flatMap((ring, r) => changedEdges(old[r], ring, likenesses[r]));
  if (lengthOf(changes) > MOST_CHANGED * lengthOf(rings)) return validRegion(after, frame);
  const changed = boxOfLines(changes);
  // An edge that is crossed anew bends a little, all along its length.
  const reach = rings.map((ring) => boxOfEdgesMeeting(ring, changed)).reduce(unionOfBoxes, changed);
  // An island that the edges have passed over may now be inland.
  const swept = unionOfBoxes(reach, boxOfLines(old.flatMap((ring, r) => changedEdges(rings[r], ring, likenesses[r]))));

  const inert = inertParts(before);
  const islands = inert.islands.map((island) => (island && !boxesMeet(island.box, swept) ? island.valid : undefined));
  const runs = inert.runs.map((all, r) => {
    if (islands[r]) return [];
    const { head, tail } = likenesses[r];
    return all.filter((run) => (run.last < head || run.first >= old[r].length - tail) && !boxesMeet(run.box, reach));
  });
  let r = -1;
  const skeleton = after
    .map((polygon) => polygon.flatMap((ring) => (islands[++r] ? [] : [withShortcuts(ring, runs[r], likenesses[r])])))
    .filter((polygon) => polygon.length > 0);
  return withRuns(validRegion(skeleton), runs.flat()).concat(islands.flatMap((island) => island ?? []));
}

function likenessOf(old: Ring, ring: Ring): Likeness {
  if (old === ring) return { head: ring.length, tail: 0 };
  const most = Math.min(old.length, ring.length);
  const isSame = (i: number, j: number) => old[i] === ring[j] && old[i + 1] === ring[j + 1];
  let [head, tail] = [0, 0];
  while (head < most && isSame(head, head)) head += 2;
  while (head + tail < most && isSame(old.length - tail - 2, ring.length - tail - 2)) tail += 2;
  return { head, tail };
}

/** The vertices that are new, and the one on either side. */
function changedEdges(old: Ring, ring: Ring, { head, tail }: Likeness): Line[] {
  if (ring.length === 0 || (head === ring.length && head === old.length)) return [];
  const end = ring.length - tail;
  return [vertexAt(ring, head + ring.length - 2), ring.slice(head, end), vertexAt(ring, end)];
}

function boxOfEdgesMeeting(ring: Ring, { minX, minY, maxX, maxY }: Box): Box {
  let box = EMPTY_BOX;
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    if ((ring[i] < minX && ring[j] < minX) || (ring[i] > maxX && ring[j] > maxX)) continue;
    if ((ring[i + 1] < minY && ring[j + 1] < minY) || (ring[i + 1] > maxY && ring[j + 1] > maxY)) continue;
    box = unionOfBoxes(box, boxOfLines([[ring[j], ring[j + 1], ring[i], ring[i + 1]]]));
  }
  return box;
}

function withShortcuts(ring: Ring, runs: readonly Run[], { head }: Likeness): Ring {
  const kept: number[] = [];
  let at = 0;
  for (const run of runs) {
    const shift = run.last < head ? 0 : ring.length - run.ring.length;
    while (at < run.first + shift + 2) kept.push(ring[at++]);
    at = run.last + shift;
  }
  while (at < ring.length) kept.push(ring[at++]);
  return kept;
}

function withRuns(skeleton: Geometry, runs: readonly Run[]): Geometry {
  /** Each run both ways round, by the x at which it sets out. */
  const ways = new Map<number, { ring: Ring; from: number; to: number }[]>();
  const add = (ring: Ring, from: number, to: number) =>
    ways.get(ring[from])?.push({ ring, from, to }) ?? ways.set(ring[from], [{ ring, from, to }]);
  for (const { ring, first, last } of runs) {
    add(ring, first, last);
    add(ring, last, first);
  }

  function restored(short: Ring): Ring {
    const whole: number[] = [];
    for (let i = 0; i < short.length; i += 2) {
      const next = (i + 2) % short.length;
      whole.push(short[i], short[i + 1]);
      for (const { ring, from, to } of ways.get(short[i]) ?? []) {
        if (ring[from + 1] !== short[i + 1] || ring[to] !== short[next] || ring[to + 1] !== short[next + 1]) continue;
        const step = from < to ? 2 : -2;
        for (let at = from + step; at !== to; at += step) whole.push(ring[at], ring[at + 1]);
      }
    }
    return withoutRepeats(whole);
  }
  return skeleton.map((polygon) => polygon.map(restored));
}
