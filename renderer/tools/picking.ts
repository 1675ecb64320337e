import type { Configuration, Region } from '../../core/document/configuration.ts';
import { boxCovers } from '../../core/geometry/box.ts';
import { locate } from '../../core/geometry/locate.ts';
import { prepare } from '../../core/geometry/prepared.ts';
import type { Box, Point } from '../../core/geometry/types.ts';
import { extentOf, regionsIn, shapeOf } from '../canvas/shapes.ts';
import { boxWithin, nearest } from './nearest.ts';

export interface Hit {
  readonly region: Region;
  /** A pointer is almost never exactly on a boundary, so within reach of one counts. */
  readonly position: 'interior' | 'boundary';
}

/**
 * The regions at a point from the smallest up, so that one inside another can be reached. After them come those whose
 * outline is merely within reach, so that a sliver can be.
 */
export function hitsAt(configuration: Configuration, point: Point, reach: number): Hit[] {
  const { geographic } = configuration;
  return regionsIn(configuration, boxWithin(point, reach))
    .reverse()
    .flatMap((region) => {
      const prepared = prepare(region.geometry, configuration);
      const exact = prepared ? locate(prepared, point.x, point.y) : 'exterior';
      const rings = shapeOf(region.geometry, configuration).flat();
      const position = nearest(point, reach, { rings, geographic }) ? 'boundary' : exact;
      const rank = prepared && exact !== 'exterior' ? prepared.area : Number.MAX_VALUE;
      return position === 'exterior' ? [] : { region, position, rank };
    })
    .sort((a, b) => a.rank - b.rank);
}

export function regionsWithin(configuration: Configuration, box: Box): Region[] {
  return regionsIn(configuration, box).filter(({ geometry }) => boxCovers(box, extentOf(geometry, configuration)));
}
