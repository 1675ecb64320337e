/**
 * The valid region of an outline that differs from an earlier one in a few edges, as it does in each frame of a drag.
 *
 * Repair depends only on how the rings cross and nest. So islands are set aside, runs of edges that touch nothing are
 * replaced by shortcuts, what is left goes through the full method, and both are put back.
 */
import { boxOf } from '../geometry/box.ts';
import { buildEdgeTree, type EdgeTree } from '../geometry/edge-tree.ts';
import { changedEdges, type Likeness, likenessOf } from '../geometry/likeness.ts';
import { holdsBeside } from '../geometry/locate.ts';
import { reversed, withoutRepeats } from '../geometry/ring.ts';
import type { Frame, Geometry, Line, Ring } from '../geometry/types.ts';
import { validRegion } from '../geometry/valid-region.ts';
import { inertParts, type Run } from './inert-parts.ts';
import { reachOf } from './reach.ts';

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
  const isAllNew = ({ head, tail }: Likeness, r: number) => head + tail === 0 && old[r].length + rings[r].length > 0;
  if (likenesses.some(isAllNew)) return validRegion(after, frame);
  const reach = reachOf(changes, rings, likenesses);
  // An island that the edges have passed over may now be inland.
  const swept = rings.flatMap((ring, r) => areaSwept(old[r], ring, likenesses[r]));

  const inert = inertParts(before);
  const islands = inert.islands.map((island, r) => {
    if (!island || likenesses[r].head < Math.max(old[r].length, rings[r].length)) return undefined;
    const isTouched = reach.meets(island.box) && reach.touches(r);
    return isTouched || swept.some((area) => holdsBeside(area, old[r][0], old[r][1])) ? undefined : island.valid;
  });
  const runs = inert.runs.map((all, r) => {
    if (islands[r]) return [];
    const { head, tail } = likenesses[r];
    return all.filter((run) => (run.last < head || run.first >= old[r].length - tail) && !reach.meets(run.box));
  });
  let r = -1;
  const skeleton = after
    .map((polygon) => polygon.flatMap((ring) => (islands[++r] ? [] : [withShortcuts(ring, runs[r], likenesses[r])])))
    .filter((polygon) => polygon.length > 0);
  return withRuns(validRegion(skeleton), runs.flat()).concat(islands.flatMap((island) => island ?? []));
}

/** Winds around the points that the ring winds around differently than before. */
function areaSwept(old: Ring, ring: Ring, likeness: Likeness): EdgeTree[] {
  const [there] = changedEdges(old, ring, likeness);
  const [back] = changedEdges(ring, old, likeness);
  return there ? [buildEdgeTree([there.concat(reversed(back))], false)] : [];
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
