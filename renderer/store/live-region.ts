import type { Region } from '../../core/document/configuration.ts';
import { validAfterReshaping } from '../../core/editing/reshaping.ts';
import { prepare, PreparedRegion } from '../../core/geometry/prepared.ts';
import type { Frame, Geometry } from '../../core/geometry/types.ts';
import { validRegion } from '../../core/geometry/valid-region.ts';
import { useLiveGeometry } from './preview.ts';

/** A region that has area, as the reasoner understands it. */
export interface Reasoned {
  readonly valid: Geometry;
  readonly prepared: PreparedRegion;
}

export function reasoned(geometry: Geometry, frame: Frame): Reasoned | undefined {
  const prepared = prepare(geometry, frame);
  return prepared ? { valid: validRegion(geometry, frame), prepared } : undefined;
}

/** The map and the Pair panel both ask in each frame. A preview does not outlive its frame of reference. */
const previews = new WeakMap<Geometry, Reasoned | undefined>();

/** For the region's outline as it is on the screen now. */
export function useLiveRegion(region: Region | undefined, frame: Frame): Reasoned | undefined {
  const live = useLiveGeometry(region);
  if (!region || !live) return undefined;
  if (live === region.geometry) return reasoned(live, frame);
  if (!previews.has(live)) {
    const valid = validAfterReshaping(region.geometry, live, frame);
    previews.set(live, valid.length > 0 ? { valid, prepared: new PreparedRegion(valid, frame.yAxis) } : undefined);
  }
  return previews.get(live);
}
