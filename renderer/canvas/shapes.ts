import type { Configuration, Region } from '../../core/document/configuration.ts';
import { boxesMeet, boxOf } from '../../core/geometry/box.ts';
import type { Box, Frame, Geometry } from '../../core/geometry/types.ts';
import { validRegion } from '../../core/geometry/valid-region.ts';

function mayCrossAntimeridian(geometry: Geometry, frame: Frame): boolean {
  if (!frame.geographic) return false;
  const { minX, maxX } = boxOf(geometry);
  return maxX - minX > 180;
}

/**
 * The rings that show a region as the reasoner understands it. A canvas fills a lone ring by the same winding rule,
 * so most regions need not wait for repair. One without area is shown as drawn, so that it can be found.
 */
export function shapeOf(geometry: Geometry, frame: Frame): Geometry {
  const loneRing = geometry.length === 1 && geometry[0].length === 1;
  if (loneRing && !mayCrossAntimeridian(geometry, frame)) return geometry;
  const valid = validRegion(geometry, frame);
  return valid.length > 0 ? valid : geometry;
}

/** A box around all that is drawn for a region. */
export function extentOf(geometry: Geometry, frame: Frame): Box {
  return boxOf(mayCrossAntimeridian(geometry, frame) ? shapeOf(geometry, frame) : geometry);
}

const extents = new WeakMap<Configuration, readonly Box[]>();

/** The regions that are not hidden and whose extent meets the box, from the bottom up. */
export function regionsIn(configuration: Configuration, box: Box): Region[] {
  const { regions } = configuration;
  const boxes = extents.get(configuration) ?? regions.map(({ geometry }) => extentOf(geometry, configuration));
  extents.set(configuration, boxes);
  return regions.filter((region, i) => boxesMeet(boxes[i], box) && !region.hidden);
}

export function vertexCount(geometry: Geometry): number {
  let coordinates = 0;
  for (const polygon of geometry) for (const ring of polygon) coordinates += ring.length;
  return coordinates / 2;
}
