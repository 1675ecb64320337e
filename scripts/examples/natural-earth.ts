import { world } from '../../bench/maps.ts';
import type { Region } from '../../core/document/configuration.ts';
import { boxesMeet, boxOfLines } from '../../core/geometry/box.ts';
import { combine } from '../../core/geometry/overlay.ts';
import type { Box, Geometry, Point, Ring } from '../../core/geometry/types.ts';
import { validRegion } from '../../core/geometry/valid-region.ts';

export type Projection = (longitude: number, latitude: number) => Point;

export function outlineOfBox({ minX, minY, maxX, maxY }: Box): Geometry {
  return [[[minX, minY, maxX, minY, maxX, maxY, minX, maxY]]];
}

/** Natural Earth's countries at 1:10m, in longitude and latitude, cut to a box. */
export function countriesWithin(box: Box): Region[] {
  const map = world();
  return map.regions.flatMap((country) => {
    const near = validRegion(country.geometry, map).filter((polygon) => boxesMeet(boxOfLines(polygon), box));
    const geometry = combine('intersection', [near, outlineOfBox(box)]);
    return geometry.length > 0 ? [{ ...country, geometry }] : [];
  });
}

/** Projects and rounds. Vertices that two outlines share stay shared. */
export function projected(geometry: Geometry, project: Projection, decimals: number): Geometry {
  const move = (ring: Ring) =>
    ring.flatMap((value, i) => {
      if (i % 2 === 1) return [];
      const { x, y } = project(value, ring[i + 1]);
      return [Number(x.toFixed(decimals)), Number(y.toFixed(decimals))];
    });
  return validRegion(geometry.map((polygon) => polygon.map(move)));
}
