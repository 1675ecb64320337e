import type { Configuration, Region } from '../../core/document/configuration.ts';
import { boxCovers } from '../../core/geometry/box.ts';
import { locate } from '../../core/geometry/locate.ts';
import { prepare } from '../../core/geometry/prepared.ts';
import type { Box, Point } from '../../core/geometry/types.ts';
import { extentOf, regionsIn } from '../canvas/shapes.ts';
import { boxWithin, nearest } from './nearest.ts';

/**
 * The smallest region at the point, so that one inside another can be reached. Where there is none, a region whose
 * outline is within reach, so that a sliver can be.
 */
export function regionAt(configuration: Configuration, point: Point, reach: number): Region | undefined {
  const near = regionsIn(configuration, boxWithin(point, reach));
  let smallest: Region | undefined;
  let least = Infinity;
  for (const region of near) {
    const prepared = prepare(region.geometry, configuration);
    if (!prepared || prepared.area > least || locate(prepared, point.x, point.y) === 'exterior') continue;
    [smallest, least] = [region, prepared.area];
  }
  const { geographic } = configuration;
  return smallest ?? near.findLast(({ geometry }) => nearest(point, reach, { rings: geometry.flat(), geographic }));
}

export function regionsWithin(configuration: Configuration, box: Box): Region[] {
  return regionsIn(configuration, box).filter(({ geometry }) => boxCovers(box, extentOf(geometry, configuration)));
}
