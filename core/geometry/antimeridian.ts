import type { Geometry, Point, Polygon, Ring } from './types.ts';

/** An edge this long is taken to go the short way round. Shorter ones may be honest edges of a wide rectangle. */
export const JUMP = 270;

/** The cut runs along the rim of the map, so problems found there are of its making. */
export function isOnRim({ x, y }: Point): boolean {
  return Math.abs(x) === 180 || Math.abs(y) === 90;
}

/**
 * Reroutes each edge that jumps the antimeridian: to the rim, along it past a pole, and back in on the other side.
 * The detours of a ring cancel, or enclose the pole that it goes around, so repair leaves the pieces on either side.
 * No vertex is shifted by 360°, which would round it and part it from its neighbours.
 */
export function cutAtAntimeridian(geometry: Geometry): { geometry: Geometry; places: Point[] } {
  const places: Point[] = [];
  const cut = geometry.map((polygon) => {
    const jumps = polygon.map(jumpsOf);
    if (jumps.every((list) => list.length === 0)) return polygon;
    const pole = poleOf(polygon, jumps);
    return polygon.map((ring, r) => reroute(ring, jumps[r], pole, places));
  });
  return { geometry: places.length > 0 ? cut : geometry, places };
}

export function crossesAntimeridian(ring: Ring): boolean {
  return jumpsOf(ring).length > 0;
}

/** The positions of the vertices at which a jump starts. */
function jumpsOf(ring: Ring): number[] {
  const jumps: number[] = [];
  for (let i = 0; i < ring.length; i += 2) {
    if (Math.abs(ring[i + 2 < ring.length ? i + 2 : 0] - ring[i]) > JUMP) jumps.push(i);
  }
  return jumps.length > 0 && isPlanar(ring, jumps) ? [] : jumps;
}

/** A box or band around the whole world, or a polar cap that is already closed along the pole. */
function isPlanar(ring: Ring, jumps: readonly number[]): boolean {
  const latitudes = ring.filter((_, i) => i % 2 === 1);
  if (ring.length === 8 && jumps.length === 2 && Math.max(...latitudes) - Math.min(...latitudes) > 90) return true;
  return jumps.every((i) => runsAlongRim(ring, i, -2) && runsAlongRim(ring, (i + 2) % ring.length, 2));
}

/** Whether the ring goes from this vertex straight up or down the rim, as it does at the corner of a planar shape. */
function runsAlongRim(ring: Ring, at: number, step: number): boolean {
  return Math.abs(ring[at]) === 180 && ring[(at + step + ring.length) % ring.length] === ring[at];
}

function meanLatitude(ring: Ring): number {
  return ring.reduce((sum, value, i) => (i % 2 ? sum + value : sum), 0) / (ring.length / 2);
}

/** The nearer pole, unless a hole goes around the globe as the shell does: then the shell must enclose that hole. */
function poleOf(polygon: Polygon, jumps: readonly number[][]): number {
  const circlesGlobe = (r: number) => jumps[r].length % 2 === 1;
  const hole = circlesGlobe(0) ? polygon.find((_, r) => r > 0 && circlesGlobe(r)) : undefined;
  const towards = hole ? meanLatitude(hole) - meanLatitude(polygon[0]) : meanLatitude(polygon[0]);
  return towards > 0 ? 90 : -90;
}

function reroute(ring: Ring, jumps: readonly number[], pole: number, places: Point[]): Ring {
  const pieces: Ring[] = [];
  let done = 0;
  for (const i of jumps) {
    const from = { x: ring[i], y: ring[i + 1] };
    const to = { x: ring[(i + 2) % ring.length], y: ring[(i + 3) % ring.length] };
    const rim = from.x > 0 ? 180 : -180;
    const y = from.x > 0 ? latitudeAtRim(from, to) : latitudeAtRim(to, from);
    pieces.push(ring.slice(done, (done = i + 2)), [rim, y, rim, pole, -rim, pole, -rim, y]);
    if (i === jumps[0]) places.push({ x: rim, y });
  }
  return [...pieces, ring.slice(done)].flat();
}

/** Always worked out from the east, so that two neighbours cut their shared edge at the same point. */
function latitudeAtRim(east: Point, west: Point): number {
  const [before, after] = [180 - east.x, west.x + 180];
  if (before === 0) return east.y;
  return after === 0 ? west.y : east.y + ((west.y - east.y) * before) / (before + after);
}
