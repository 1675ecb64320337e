import type { Box, Line, Point } from '../../core/geometry/types.ts';

/** What the map is drawn from, in screen pixels. One list of marks gives the screen, the PNG and the SVG. */
export type Mark = PathMark | PlateMark | TextMark;

export interface Paint {
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  readonly dash?: readonly number[];
  /** The colour of diagonal lines across the inside. */
  readonly hatch?: string;
}

/** Rings fill what they wind around. */
export interface PathMark extends Paint {
  readonly kind: 'path';
  readonly lines: readonly Line[];
  readonly open?: boolean;
}

/** A rectangle with round corners. */
export interface PlateMark extends Omit<Paint, 'hatch'> {
  readonly kind: 'plate';
  readonly box: Box;
  readonly radius: number;
}

export interface Font {
  readonly size: number;
  readonly weight: number;
}

export interface TextMark extends Font {
  readonly kind: 'text';
  readonly text: string;
  /** The middle of the text, or of its left end. */
  readonly at: Point;
  readonly align?: 'left';
  readonly color: string;
  readonly halo?: string;
}

export const FONT_FAMILY = "'Inter Variable', Inter, Helvetica, Arial, sans-serif";
export const HALO_WIDTH = 3;
export const HATCH_SPACING = 8;
/** How far the baseline lies below the middle of a capital letter, in font sizes. */
export const BASELINE_DROP = 0.36;

export function boxAround({ x, y }: Point, width: number, height: number): Box {
  return { minX: x - width / 2, minY: y - height / 2, maxX: x + width / 2, maxY: y + height / 2 };
}
