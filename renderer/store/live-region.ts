import type { Region } from '../../core/document/configuration.ts';
import { validAfterReshaping } from '../../core/editing/reshaping.ts';
import { isPlainlyValid } from '../../core/geometry/analysis.ts';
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
  if (!previews.has(live)) previews.set(live, reasonedInDrag(region.geometry, live, frame));
  return previews.get(live);
}

/** Outlines that have needed repair in their drag. Setting that up takes many frames' time, and most drags never do. */
const tangled = new WeakSet<Geometry>();

function reasonedInDrag(before: Geometry, live: Geometry, frame: Frame): Reasoned | undefined {
  if (!tangled.has(before) && isPlainlyValid(live, frame)) return reasoned(live, frame);
  tangled.add(before);
  const valid = validAfterReshaping(before, live, frame);
  return valid.length > 0 ? { valid, prepared: new PreparedRegion(valid, frame.yAxis) } : undefined;
}
