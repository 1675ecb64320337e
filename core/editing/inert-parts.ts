/** The parts of an outline that have no say in its repair, as long as no edit comes near them. */
import RBush from 'rbush';
import { boxOf, boxOfLines } from '../geometry/box.ts';
import { buildEdgeTree, type EdgeTree } from '../geometry/edge-tree.ts';
import { vertexAt } from '../geometry/likeness.ts';
import { holdsBeside } from '../geometry/locate.ts';
import { nodePaths, TangleError } from '../geometry/noding.ts';
import { verticesOf } from '../geometry/ring.ts';
import type { Box, Geometry, Ring } from '../geometry/types.ts';
import { validRegion } from '../geometry/valid-region.ts';
import { spareVertices } from './spare-vertices.ts';

/**
 * Edges of a ring, from the position `first` to `last`, with no other vertex between them and their shortcut. That
 * holds for each run alone, so any choice of shortcuts keeps the topology.
 */
export interface Run {
  readonly box: Box;
  readonly ring: Ring;
  readonly first: number;
  readonly last: number;
}

/** What the shortcuts do with a vertex: end at it, or pass it by in one ring or in several. */
type Role = 'kept' | 'spare' | 'shared';

/** A polygon of one ring that touches no other, and neither holds one nor lies in one. */
interface Island {
  readonly box: Box;
  readonly valid: Geometry;
}

/** Both lists are by ring. */
interface InertParts {
  readonly runs: readonly (readonly Run[])[];
  readonly islands: readonly (Island | undefined)[];
}

/** How far a shortcut may stray, as a share of the region's size. Longer ones are slow to find and seldom free. */
const STRAY = 1 / 16;

const known = new WeakMap<Geometry, InertParts>();

export function inertParts(geometry: Geometry): InertParts {
  let parts = known.get(geometry);
  if (!parts) known.set(geometry, (parts = findInertParts(geometry)));
  return parts;
}

function findInertParts(geometry: Geometry): InertParts {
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
    const touchesNothing = (ring: Ring) =>
      verticesOf(ring).every(({ x, y }) => realm.degree(realm.vertexAt(x, y)) === 2);
    // Noding bends an edge that it cuts, round after round, and must find around it all that it found here.
    return {
      runs: rings.map((ring) => runsOfRing(ring, roleOf).filter((run) => !cut.collides(run.box))),
      islands: islandsOf(geometry, (ring, box) => !cut.collides(box) && touchesNothing(ring)),
    };
  } catch (error) {
    if (error instanceof TangleError) return { runs: rings.map(() => []), islands: [] };
    throw error;
  }
}

function islandsOf(geometry: Geometry, isUntouched: (ring: Ring, box: Box) => boolean): (Island | undefined)[] {
  const boxed = geometry.flatMap((polygon) => polygon.map((ring) => ({ ...boxOfLines([ring]), ring, polygon })));
  const index = new RBush<(typeof boxed)[number]>().load(boxed.filter(({ ring }) => ring.length > 0));
  const trees = new Map<Ring, EdgeTree>();
  function windsAround(ring: Ring, [x, y]: Ring): boolean {
    if (!trees.has(ring)) trees.set(ring, buildEdgeTree([ring], false));
    return holdsBeside(trees.get(ring)!, x, y);
  }
  return boxed.map((box) => {
    const { ring, polygon } = box;
    if (polygon.length > 1 || ring.length < 6 || !isUntouched(ring, box)) return undefined;
    const mayNest = index
      .search(box)
      .some((other) => other !== box && (windsAround(ring, other.ring) || windsAround(other.ring, ring)));
    return mayNest ? undefined : { box, valid: validRegion([polygon]) };
  });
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
