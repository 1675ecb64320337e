import { traceBorder } from '../../core/editing/trace.ts';
import type { Point } from '../../core/geometry/types.ts';
import { regionsIn } from '../canvas/shapes.ts';
import { currentConfiguration } from '../store/document.ts';
import { boxWithin } from './nearest.ts';
import { type Landing, pixels } from './snapping.ts';

/** The vertices between two points on one region's border. Where two regions have both, that is the border they share. */
export function borderBetween(from: Landing, to: Landing): Point[] {
  if (!from.line || !to.line) return [];
  const ways = regionsIn(currentConfiguration(), boxWithin(to, pixels(1)))
    .map(({ geometry }) => traceBorder(geometry, from, to))
    .filter((way) => way !== undefined);
  return ways.sort((a, b) => a.length - b.length)[0] ?? [];
}
