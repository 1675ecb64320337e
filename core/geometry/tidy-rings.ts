import { crossesAntimeridian, JUMP } from './antimeridian.ts';
import { isAnticlockwise, reversed, turnsLeftAt, withoutRepeats } from './ring.ts';
import { type Geometry, MAX_COORDINATE, type Polygon, type Ring } from './types.ts';

/**
 * The rings without repeated vertices, and with the inside on their left if they are simple. Undefined if anything is
 * malformed or empty, or has to be cut at the antimeridian. What needs no change is not copied.
 */
export function tidyUp(geometry: Geometry, isGlobe: boolean): Geometry | undefined {
  if (!Array.isArray(geometry) || geometry.length === 0) return undefined;
  let tidy: Polygon[] = geometry;
  for (let p = 0; p < geometry.length; p++) {
    const polygon: Polygon = geometry[p];
    if (!Array.isArray(polygon) || polygon.length === 0) return undefined;
    let rings: Ring[] = polygon;
    for (let r = 0; r < polygon.length; r++) {
      const ring = tidyRing(polygon[r], r === 0, isGlobe);
      if (!ring) return undefined;
      if (ring === polygon[r]) continue;
      if (tidy === geometry) tidy = geometry.slice();
      if (rings === polygon) tidy[p] = rings = polygon.slice();
      rings[r] = ring;
    }
  }
  return tidy;
}

function tidyRing(given: Ring, isShell: boolean, isGlobe: boolean): Ring | undefined {
  if (!Array.isArray(given) || given.length < 6 || given.length % 2 === 1) return undefined;
  const found = survey(given);
  if (found === MALFORMED) return undefined;
  const ring = found & REPEATS ? withoutRepeats(given) : given;
  if (ring.length < 6 || (isGlobe && found & JUMPS && crossesAntimeridian(ring))) return undefined;
  const isLeftTurn = ring === given ? turnsLeftAt(ring, found >> FLAG_BITS) : isAnticlockwise(ring);
  return isLeftTurn === isShell ? ring : reversed(ring);
}

const MALFORMED = -1;
const REPEATS = 1;
const JUMPS = 2;
const FLAG_BITS = 2;

/** One pass over a ring gives the offset of its least vertex, above flags for what it needs: usually nothing. */
function survey(ring: readonly unknown[]): number {
  let found = 0;
  let beforeX = Number(ring[ring.length - 2]);
  let beforeY = Number(ring[ring.length - 1]);
  let leastX = Infinity;
  let leastY = Infinity;
  for (let i = 0; i < ring.length; i += 2) {
    const x = ring[i];
    const y = ring[i + 1];
    if (typeof x !== 'number' || typeof y !== 'number') return MALFORMED;
    if (!(x <= MAX_COORDINATE && x >= -MAX_COORDINATE && y <= MAX_COORDINATE && y >= -MAX_COORDINATE)) return MALFORMED;
    const step = x - beforeX;
    found |= (step === 0 && y === beforeY ? REPEATS : 0) | (step > JUMP || step < -JUMP ? JUMPS : 0);
    beforeX = x;
    beforeY = y;
    if (x > leastX || (x === leastX && y >= leastY)) continue;
    leastX = x;
    leastY = y;
    found = (i << FLAG_BITS) | (found & (REPEATS | JUMPS));
  }
  return found;
}
