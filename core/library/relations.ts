/** Relations on plain geometry. Prepared regions and tile bits stay inside, so that they are free to change. */
import { InputError } from '../errors.ts';
import { locate as locateIn, type Position } from '../geometry/locate.ts';
import { prepare, type PreparedRegion } from '../geometry/prepared.ts';
import type { Frame, Geometry } from '../geometry/types.ts';
import { cardinalPercentages as fillPercentages, cardinalRelation as tilesBetween } from '../relations/cardinal.ts';
import { type Direction, directionsOf } from '../relations/directions.ts';
import { distance as distanceBetween } from '../relations/distance.ts';
import { formatCardinal, type Tile } from '../relations/tiles.ts';
import { type Topology, topology as topologyBetween } from '../relations/topology.ts';

/** For answers that do not depend on where north is. */
const PLANE: Frame = { yAxis: 'up' };

function prepared(geometry: Geometry, frame: Frame): PreparedRegion | null {
  // No default: a wrong guess would swap north and south.
  if (frame?.yAxis !== 'up' && frame?.yAxis !== 'down') {
    throw new InputError(
      "The frame must say which way y runs: { yAxis: 'up' } for maps, { yAxis: 'down' } for pixels.",
    );
  }
  const region = prepare(geometry, frame);
  // The coordinates of a GeoJSON polygon would pass for rings of one point each, which have no area.
  if (!region && geometry.some((rings) => rings.length > 2 && rings.every((ring) => ring.length === 2))) {
    throw new InputError('A ring must be a flat list of coordinates, not a list of positions: [x0, y0, x1, y1, …].');
  }
  return region;
}

function relate<T>(a: Geometry, b: Geometry, frame: Frame, ask: (a: PreparedRegion, b: PreparedRegion) => T): T | null {
  const first = prepared(a, frame);
  const second = prepared(b, frame);
  return first && second && ask(first, second);
}

/** The tiles of the reference in which the primary has area, as in `B:N:NE`. Exact. Null if either has no area. */
export function cardinalRelation(primary: Geometry, reference: Geometry, frame: Frame): string | null {
  return relate(primary, reference, frame, (p, q) => formatCardinal(tilesBetween(p, q)));
}

const shares = new Float64Array(9);

/** The primary's share of each tile of the reference, from 0 to 100. Null if either has no area. */
export function cardinalPercentages(primary: Geometry, reference: Geometry, frame: Frame): Record<Tile, number> | null {
  return relate(primary, reference, frame, (p, q) => {
    fillPercentages(p, q, shares);
    const [NW, N, NE, W, B, E, SW, S, SE] = shares;
    return { NW, N, NE, W, B, E, SW, S, SE };
  });
}

/** Every projection direction in which the primary lies of the reference. Null if either has no area. */
export function directions(primary: Geometry, reference: Geometry, frame: Frame): Direction[] | null {
  return relate(primary, reference, frame, directionsOf);
}

/** Which of the eight topological relations a has to b. Exact. Null if either has no area. */
export function topology(a: Geometry, b: Geometry, frame = PLANE): Topology | null {
  return relate(a, b, frame, topologyBetween);
}

/** The least distance in the plane: 0 exactly when the regions are not disjoint. Null if either has no area. */
export function distance(a: Geometry, b: Geometry, frame = PLANE): number | null {
  return relate(a, b, frame, distanceBetween);
}

/** Where a point lies in a region. Exact. */
export function locate(geometry: Geometry, x: number, y: number, frame = PLANE): Position {
  if (!Number.isFinite(x) || !Number.isFinite(y)) throw new InputError(`The point ${x}, ${y} is not two numbers.`);
  const region = prepared(geometry, frame);
  return region ? locateIn(region, x, y) : 'exterior';
}
