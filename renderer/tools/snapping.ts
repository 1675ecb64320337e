import type { SnappedPoint } from '../../core/editing/snapped-point.ts';
import type { Line, Point } from '../../core/geometry/types.ts';
import { regionsIn } from '../canvas/shapes.ts';
import { useViewport } from '../canvas/viewport.ts';
import { currentConfiguration } from '../store/document.ts';
import { boxWithin, nearest, type Nearest } from './nearest.ts';
import { useToolSettings } from './settings.ts';
import type { Pointer } from './tool.tsx';

/** In pixels. */
const SNAP_REACH = 9;

/** Where a point lands. With `line` it has snapped: to a vertex of that line, or else to its edge `on`. */
export interface Landing extends SnappedPoint {
  readonly line?: Line;
}

interface Targets {
  /** Ids of regions not to snap to. */
  readonly except?: ReadonlySet<string>;
  /** Loose lines to snap to as well. */
  readonly lines?: readonly Line[];
}

/** So many pixels, in document units. */
export const pixels = (count: number): number => count / useViewport.getState().scale;

/** Drops the digits below a tenth of a pixel, which the hand did not mean and which would clutter the file. */
export function tidy({ x, y }: Point): Point {
  const decimals = Math.min(Math.max(Math.ceil(-Math.log10(pixels(0.1))), 0), 100);
  return { x: Number(x.toFixed(decimals)) + 0, y: Number(y.toFixed(decimals)) + 0 };
}

export const snaps = (pointer: Pointer): boolean => useToolSettings.getState().snap && !pointer.alt;

export function snapTarget(point: Point, { except, lines }: Targets = {}): Nearest | undefined {
  const configuration = currentConfiguration();
  const reach = pixels(SNAP_REACH);
  const rings = regionsIn(configuration, boxWithin(point, reach))
    .filter(({ id }) => !except?.has(id))
    .flatMap(({ geometry }) => geometry.flat());
  return nearest(point, reach, { rings, lines, geographic: configuration.geographic });
}

export function landing(pointer: Pointer, targets?: Targets): Landing {
  return (snaps(pointer) && snapTarget(pointer.at, targets)) || tidy(pointer.at);
}
