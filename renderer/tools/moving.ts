import type { Region } from '../../core/document/configuration.ts';
import { boxOf, unionOfBoxes } from '../../core/geometry/box.ts';
import type { Box, Point } from '../../core/geometry/types.ts';
import { vertexCount } from '../canvas/shapes.ts';
import { scaleY } from '../canvas/view.ts';
import { useViewport } from '../canvas/viewport.ts';
import { distanceBetween, vertexOf } from './nearest.ts';
import { type Landing, snaps, snapTarget, tidy } from './snapping.ts';
import type { Pointer } from './tool.tsx';

/** A shift that takes the point `from` exactly to `to`. */
export interface Shift {
  readonly from: Point;
  readonly to: Landing;
}

const shiftBy = (offset: Point): Shift => ({ from: { x: 0, y: 0 }, to: offset });

/** So many pixels to the right and down. */
export function onScreenShift(right: number, down: number): Shift {
  const view = useViewport.getState();
  return shiftBy(tidy({ x: right / view.scale, y: down / scaleY(view) }));
}

const HEAVY = { regions: 1000, vertices: 40_000 };

/** The box around regions that are too many or too intricate to follow the pointer themselves. */
export function extentIfHeavy(regions: readonly Region[]): Box | undefined {
  const vertices = regions.reduce((sum, { geometry }) => sum + vertexCount(geometry), 0);
  if (regions.length <= HEAVY.regions && (regions.length === 1 || vertices <= HEAVY.vertices)) return undefined;
  return regions.map(({ geometry }) => boxOf(geometry)).reduce(unionOfBoxes);
}

const MAGNETS = 6;

/** The vertices that snap while regions are moved: the few nearest to where they were picked up. */
export function magnetsOf(regions: readonly Region[], grabbed: Point): Point[] {
  const found: { vertex: Point; distance: number }[] = [];
  for (const ring of regions.flatMap(({ geometry }) => geometry.flat())) {
    for (let i = 0; i < ring.length; i += 2) {
      const vertex = vertexOf(ring, i);
      const distance = distanceBetween(vertex, grabbed);
      if (found.length === MAGNETS && distance >= found[MAGNETS - 1].distance) continue;
      found.splice(found.findLastIndex((other) => other.distance <= distance) + 1, 0, { vertex, distance });
      found.length = Math.min(found.length, MAGNETS);
    }
  }
  return found.map(({ vertex }) => vertex);
}

/** The shift for a drag from `grabbed` to the pointer. Shift keeps it level or upright. */
export function dragShift(
  grabbed: Point,
  pointer: Pointer,
  magnets: readonly Point[],
  moved: ReadonlySet<string>,
): Shift {
  const { x, y } = tidy({ x: pointer.at.x - grabbed.x, y: pointer.at.y - grabbed.y });
  if (pointer.shift) return shiftBy(Math.abs(x) > Math.abs(y) ? { x, y: 0 } : { x: 0, y });
  const options = (snaps(pointer) ? magnets : []).flatMap((from) => {
    const to = snapTarget({ x: from.x + x, y: from.y + y }, { except: moved });
    return to ? [{ from, to }] : [];
  });
  return options.find(({ to }) => !to.on) ?? options[0] ?? shiftBy({ x, y });
}
