import type { Configuration, Region } from '../../core/document/configuration.ts';
import { cutAtAntimeridian } from '../../core/geometry/antimeridian.ts';
import { boxOf } from '../../core/geometry/box.ts';
import { reversed, signedArea } from '../../core/geometry/ring.ts';
import type { Box, Frame, Geometry, Polygon } from '../../core/geometry/types.ts';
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

/** As `shapeOf` without the wait for repair, so a faulty outline may look a little different. For use during a drag. */
export function quickShapeOf(geometry: Geometry, frame: Frame): Geometry {
  const flat = mayCrossAntimeridian(geometry, frame) ? cutAtAntimeridian(geometry).geometry : geometry;
  return flat.map(oriented);
}

const orientedPolygons = new WeakMap<Polygon, Polygon>();

function oriented(polygon: Polygon): Polygon {
  let rings = orientedPolygons.get(polygon);
  if (!rings) {
    rings = polygon.map((ring, i) => (signedArea(ring) > 0 === (i === 0) ? ring : reversed(ring)));
    orientedPolygons.set(polygon, rings);
  }
  return rings;
}

/** A box around all that is drawn for a region. */
export function extentOf(geometry: Geometry, frame: Frame): Box {
  return boxOf(mayCrossAntimeridian(geometry, frame) ? shapeOf(geometry, frame) : geometry);
}

const extents = new WeakMap<Configuration, Float64Array>();

/** Four numbers a region. An index would have to be rebuilt at each edit, and a scan of these is quick enough. */
function extentsOf(configuration: Configuration): Float64Array {
  const known = extents.get(configuration);
  if (known) return known;
  const flat = new Float64Array(4 * configuration.regions.length);
  configuration.regions.forEach(({ geometry }, i) => {
    const box = extentOf(geometry, configuration);
    flat[4 * i] = box.minX;
    flat[4 * i + 1] = box.minY;
    flat[4 * i + 2] = box.maxX;
    flat[4 * i + 3] = box.maxY;
  });
  extents.set(configuration, flat);
  return flat;
}

/** The regions that are not hidden and whose extent meets the box, from the bottom up. */
export function regionsIn(configuration: Configuration, { minX, minY, maxX, maxY }: Box, leastHeight = 0): Region[] {
  const flat = extentsOf(configuration);
  const found: Region[] = [];
  for (let i = 0; i < flat.length; i += 4) {
    if (flat[i] > maxX || flat[i + 1] > maxY || flat[i + 2] < minX || flat[i + 3] < minY) continue;
    const region = configuration.regions[i / 4];
    if (flat[i + 3] - flat[i + 1] >= leastHeight && !region.hidden) found.push(region);
  }
  return found;
}

export function vertexCount(geometry: Geometry): number {
  let coordinates = 0;
  for (const polygon of geometry) for (const ring of polygon) coordinates += ring.length;
  return coordinates / 2;
}
