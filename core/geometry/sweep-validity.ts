/** A proof of validity whose cost does not depend on the shape. It builds no realm; in doubt, the full inspection decides. */
import { NONE } from './halfsegments.ts';
import { type Star, sweep, type SweepVisitor } from './sweep.ts';
import type { Geometry } from './types.ts';

/** The rings have three vertices or more, no repeats, and the inside on their left if they are simple. */
export function isValidBySweep(geometry: Geometry): boolean {
  sweep.segments.clear();
  geometry.forEach((polygon, source) => polygon.forEach((ring) => sweep.segments.addPath(ring, true, source)));
  const doubt = new Doubt();
  sweep.run(doubt);
  return !doubt.found;
}

/** Stops the sweep at a crossing, at a ring that is nested wrongly, or at a contact of any but the plainest kind. */
class Doubt implements SweepVisitor {
  found = false;

  crossing(): boolean {
    return (this.found = true);
  }

  vertex(star: Star): boolean {
    const { incomingCount, outgoingCount } = star;
    if (incomingCount + outgoingCount !== 2 && !isCornerToCorner(star)) this.found = true;
    else if (incomingCount === 0 && !isNestedRightly(star)) this.found = true;
    return this.found;
  }
}

/** Where edges only start, they must open an inside in the outside, or an outside in their own polygon. */
function isNestedRightly({ outgoing, below }: Star): boolean {
  const { segments } = sweep;
  const opensInside = segments.isForward(outgoing[0]);
  if (below === NONE || !segments.isForward(below)) return opensInside;
  return !opensInside && segments.sourceOf(below) === segments.sourceOf(outgoing[0]);
}

/** Whether two polygons touch here with an outside between them on either hand, as islands do. */
function isCornerToCorner({ incoming, incomingCount, outgoing, outgoingCount }: Star): boolean {
  if (incomingCount + outgoingCount !== 4) return false;
  for (let i = 1; i < outgoingCount; i++) if (sweep.coincide(outgoing[i - 1], outgoing[i])) return false;
  const { segments } = sweep;
  // Anticlockwise, one enters a polygon at the edge that leaves the vertex.
  const around = [...outgoing.slice(0, outgoingCount), ...incoming.slice(0, incomingCount).reverse()];
  const enters = around.map((segment, i) => segments.isForward(segment) === i < outgoingCount);
  if (enters.some((entering, i) => entering === enters[(i + 1) % 4])) return false;
  const [a, b, c, d] = around.map((_, i) => segments.sourceOf(around[(enters[0] ? i : i + 1) % 4]));
  return a === b && c === d && a !== c;
}
