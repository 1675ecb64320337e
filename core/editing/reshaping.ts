/**
 * The valid region of an outline that differs from an earlier one in a few edges, as it does in each frame of a drag.
 *
 * Repair depends only on how the rings cross and nest. So runs of edges that touch nothing are replaced by shortcuts,
 * what is left goes through the full method, and the runs are put back. The shortcuts are found once for the drag.
 */
import RBush from 'rbush';
import { boxesMeet, boxOf, boxOfLines, EMPTY_BOX, unionOfBoxes } from '../geometry/box.ts';
import { nodePaths, TangleError } from '../geometry/noding.ts';
import { withoutRepeats } from '../geometry/ring.ts';
import type { Box, Frame, Geometry, Line, Ring } from '../geometry/types.ts';
import { validRegion } from '../geometry/valid-region.ts';
import { spareVertices } from './spare-vertices.ts';

/**
 * Edges of a ring, from the position `first` to `last`, with no other vertex between them and their shortcut. That
 * holds for each run alone, so any choice of shortcuts keeps the topology.
 */
interface Run {
  readonly box: Box;
  readonly ring: Ring;
  readonly first: number;
  readonly last: number;
}

/** What the shortcuts do with a vertex: end at it, or pass it by in one ring or in several. */
type Role = 'kept' | 'spare' | 'shared';

/** How many coordinates two rings share at their starts and at their ends. */
interface Likeness {
  readonly head: number;
  readonly tail: number;
}

/** How far a shortcut may stray, as a share of the region's size. Longer ones are slow to find and seldom free. */
const STRAY = 1 / 16;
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

  const runs = runsOf(before).map((all, r) => {
    const { head, tail } = likenesses[r];
    return all.filter((run) => (run.last < head || run.first >= old[r].length - tail) && !boxesMeet(run.box, reach));
  });
  let r = -1;
  const skeleton = after.map((polygon) => polygon.map((ring) => withShortcuts(ring, runs[++r], likenesses[r])));
  return withRuns(validRegion(skeleton), runs.flat());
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

const vertexAt = (ring: Ring, at: number): Line => [ring[at % ring.length], ring[(at + 1) % ring.length]];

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

const knownRuns = new WeakMap<Geometry, Run[][]>();

/** By ring. */
function runsOf(geometry: Geometry): Run[][] {
  let runs = knownRuns.get(geometry);
  if (!runs) knownRuns.set(geometry, (runs = findRuns(geometry)));
  return runs;
}

function findRuns(geometry: Geometry): Run[][] {
  const rings = geometry.flat();
  try {
    const noding = nodePaths(rings, true);
    const { realm } = noding;
    const { minX, minY, maxX, maxY } = boxOf(geometry);
    const spare = spareVertices(realm, STRAY * Math.max(maxX - minX, maxY - minY), () => true);
    const cut = new RBush<Box>().load(noding.paths().flatMap((noded, r) => cutEdges(rings[r], noded)));
    const roleOf = (x: number, y: number): Role => {
      const vertex = realm.vertexAt(x, y);
      return !spare[vertex] ? 'kept' : realm.degree(vertex) === 2 ? 'spare' : 'shared';
    };
    // Noding bends an edge that it cuts, round after round, and must find around it all that it found here.
    return rings.map((ring) => runsOfRing(ring, roleOf).filter((run) => !cut.collides(run.box)));
  } catch (error) {
    if (error instanceof TangleError) return rings.map(() => []);
    throw error;
  }
}

function cutEdges(ring: Ring, noded: Ring): Box[] {
  const boxes: Box[] = [];
  for (let i = 0, at = 0; i < noded.length && noded !== ring; i += 2) {
    if (noded[i] === ring[at] && noded[i + 1] === ring[at + 1]) at += 2;
    else boxes.push(boxOfLines([ring.slice(at - 2, at), vertexAt(ring, at), vertexAt(noded, i)]));
  }
  return boxes;
}

/** Leaves out the runs that two rings share, or that one passes twice. */
function runsOfRing(ring: Ring, roleOf: (x: number, y: number) => Role): Run[] {
  const runs: Run[] = [];
  let first: number | undefined;
  for (let at = 0; at < ring.length; at += 2) {
    const role = roleOf(ring[at], ring[at + 1]);
    if (role === 'kept' && first !== undefined && at - first > 2) {
      runs.push({ box: boxOfLines([ring.slice(first, at + 2)]), ring, first, last: at });
    }
    if (role !== 'spare') first = role === 'kept' ? at : undefined;
  }
  return runs;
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
