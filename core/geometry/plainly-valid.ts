/** Quick proofs of validity for the usual region, whose rings touch nothing. In doubt, the full inspection decides. */
import { NONE } from './halfsegments.ts';
import { isShortAndSimple } from './simple-ring.ts';
import { type Star, sweep, type SweepVisitor } from './sweep.ts';
import type { Geometry } from './types.ts';

/** The rings have three vertices or more, no repeats, and the inside on their left if they are simple. */
export function isPlainlyValid(geometry: Geometry): boolean {
  if (geometry.length === 1 && geometry[0].length === 1 && isShortAndSimple(geometry[0][0])) return true;
  sweep.segments.clear();
  geometry.forEach((polygon, source) => polygon.forEach((ring) => sweep.segments.addPath(ring, true, source)));
  const doubt = new Doubt();
  sweep.run(doubt);
  return !doubt.found;
}

/** Stops the sweep at the first contact, or at a ring that is nested wrongly. It builds no realm. */
class Doubt implements SweepVisitor {
  found = false;

  crossing(): boolean {
    return (this.found = true);
  }

  vertex({ incomingCount, outgoing, outgoingCount, below }: Star): boolean {
    if (incomingCount + outgoingCount !== 2) return (this.found = true);
    if (incomingCount > 0) return this.found;
    // Two edges open here. They must open an inside in the outside, or an outside in their own polygon.
    const { segments } = sweep;
    const isInside = below !== NONE && segments.isForward(below);
    const opensInside = segments.isForward(outgoing[0]);
    if (isInside ? opensInside || segments.source[below] !== segments.source[outgoing[0]] : !opensInside)
      this.found = true;
    return this.found;
  }
}
