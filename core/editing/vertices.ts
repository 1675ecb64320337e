/** Edits of single vertices. A vertex is known by its place, so it is one vertex in every region that has it. */
import { type Configuration, labelOf } from '../document/configuration.ts';
import type { Edit } from '../document/edits.ts';
import { InputError } from '../errors.ts';
import { mapRings } from '../geometry/ring.ts';
import type { Line, Point, Ring } from '../geometry/types.ts';
import { Draft } from './draft.ts';
import { bendsOf, coordinatesOf, type SnappedPoint } from './snapped-point.ts';

/** Moves the vertex in the given regions; by default, in all that have it and are not locked. */
export function moveVertex(configuration: Configuration, from: Point, to: SnappedPoint, ids?: readonly string[]): Edit {
  return move(new Draft(configuration), from, to, ids);
}

/** Inserts a vertex at a point snapped onto an edge, into every region that has the edge, then moves it if asked. */
export function insertVertex(
  configuration: Configuration,
  at: SnappedPoint,
  to?: SnappedPoint,
  ids?: readonly string[],
): Edit {
  const draft = new Draft(configuration);
  draft.weld(bendsOf([at]));
  return to ? move(draft, at, to, ids) : draft.changes();
}

/** A hole or part that is left with two vertices goes too. */
export function deleteVertex(configuration: Configuration, at: Point, ids?: readonly string[]): Edit {
  const draft = new Draft(configuration);
  for (const position of weldedHolders(draft, at, ids)) {
    const before = draft.geometries[position];
    const after = mapRings(before, (ring) => replaced(ring, at, []));
    const isKept = (p: number, r: number) => after[p][r].length >= 6 || after[p][r] === before[p][r];
    const kept = after.flatMap((polygon, p) => (isKept(p, 0) ? [polygon.filter((_, r) => isKept(p, r))] : []));
    if (kept.length === 0)
      throw new InputError(`"${labelOf(configuration.regions[position])}" needs at least three vertices.`);
    draft.geometries[position] = kept;
  }
  return draft.changes();
}

/** Shifts whole regions by the way from one point to the other. A vertex at `from` lands exactly on `to`. */
export function moveRegions(configuration: Configuration, ids: readonly string[], from: Point, to: SnappedPoint): Edit {
  const draft = new Draft(configuration);
  const positions = ids.map((id) => draft.positionOf(id));
  draft.weld(bendsOf([to]));
  const shift = (value: number, i: number) => {
    const axis = i % 2 ? 'y' : 'x';
    return value === from[axis] ? to[axis] : value + (to[axis] - from[axis]);
  };
  for (const position of positions)
    draft.geometries[position] = mapRings(draft.geometries[position], (ring) => ring.map(shift));
  return draft.changes();
}

function move(draft: Draft, from: Point, to: SnappedPoint, ids?: readonly string[]): Edit {
  draft.weld(bendsOf([to]));
  for (const position of weldedHolders(draft, from, ids)) {
    draft.geometries[position] = mapRings(draft.geometries[position], (ring) => replaced(ring, from, [to.x, to.y]));
  }
  return draft.changes();
}

/** A neighbour may run along the edges at the vertex without having their ends: it gets them first, and so follows. */
function weldedHolders(draft: Draft, at: Point, ids?: readonly string[]): number[] {
  const { regions } = draft.configuration;
  const holders = draft
    .near({ minX: at.x, minY: at.y, maxX: at.x, maxY: at.y })
    .filter((position) => ids?.includes(regions[position].id) ?? !regions[position].locked);
  if (holders.length > 1)
    draft.weld(holders.flatMap((position) => draft.geometries[position].flat().flatMap((ring) => edgesAt(ring, at))));
  return holders;
}

function indicesOf(ring: Ring, { x, y }: Point): number[] {
  const indices: number[] = [];
  for (let i = 0; i < ring.length; i += 2) if (ring[i] === x && ring[i + 1] === y) indices.push(i);
  return indices;
}

function edgesAt(ring: Ring, at: Point): Line[] {
  const vertex = (i: number) => ({ x: ring[i % ring.length], y: ring[(i + 1) % ring.length] });
  return indicesOf(ring, at).flatMap((i) =>
    [i + 2, i + ring.length - 2].map((end) => coordinatesOf([at, vertex(end)])),
  );
}

function replaced(ring: Ring, at: Point, coordinates: readonly number[]): Ring {
  // `toSpliced` is many times as slow on a long ring.
  const splice = (result: Ring, i: number) => result.slice(0, i).concat(coordinates, result.slice(i + 2));
  return indicesOf(ring, at).reduceRight(splice, ring);
}
