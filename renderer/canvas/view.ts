import type { Box, Point, YAxis } from '../../core/geometry/types.ts';

/**
 * Which part of the document is on the screen. Screen positions are CSS pixels from the top left corner.
 *
 * A canvas holds its transform and its paths in single precision, which cannot tell two vertices of a UTM parcel
 * apart. So document coordinates never reach it: the centre is subtracted here, in doubles, before scaling.
 */
export interface View {
  readonly center: Point;
  /** Pixels per document unit. */
  readonly scale: number;
  readonly yAxis: YAxis;
  readonly width: number;
  readonly height: number;
}

/** Pixels per document unit along y: negative where y points up. */
export function scaleY(view: View): number {
  return view.yAxis === 'up' ? -view.scale : view.scale;
}

export function toScreen(view: View, { x, y }: Point): Point {
  return {
    x: (x - view.center.x) * view.scale + view.width / 2,
    y: (y - view.center.y) * scaleY(view) + view.height / 2,
  };
}

export function toDocument(view: View, { x, y }: Point): Point {
  return {
    x: (x - view.width / 2) / view.scale + view.center.x,
    y: (y - view.height / 2) / scaleY(view) + view.center.y,
  };
}

export function boxBetween(a: Point, b: Point): Box {
  return { minX: Math.min(a.x, b.x), minY: Math.min(a.y, b.y), maxX: Math.max(a.x, b.x), maxY: Math.max(a.y, b.y) };
}

export function boxToScreen(view: View, box: Box): Box {
  return boxBetween(toScreen(view, { x: box.minX, y: box.minY }), toScreen(view, { x: box.maxX, y: box.maxY }));
}

/** The part of the document that is on the screen or within `margin` pixels of it. */
export function visibleBox(view: View, margin = 0): Box {
  const far = { x: view.width + margin, y: view.height + margin };
  return boxBetween(toDocument(view, { x: -margin, y: -margin }), toDocument(view, far));
}

/** Moves the picture by so many pixels. */
export function panned(view: View, dx: number, dy: number): View {
  return { ...view, center: { x: view.center.x - dx / view.scale, y: view.center.y - dy / scaleY(view) } };
}

/** Zooms so that what is under the screen position `anchor` stays there. */
export function zoomed(view: View, factor: number, anchor: Point): View {
  const fixed = toDocument(view, anchor);
  const scaled = { ...view, scale: limitedScale(view.scale * factor, fixed) };
  const drifted = toScreen(scaled, fixed);
  return panned(scaled, anchor.x - drifted.x, anchor.y - drifted.y);
}

/** Centres the box and lets it fill the screen but for `margin` pixels. A box without extent keeps the scale. */
export function fitted(view: View, box: Box, margin: number): View {
  const center = { x: (box.minX + box.maxX) / 2, y: (box.minY + box.maxY) / 2 };
  const room = (side: number) => Math.max(side - 2 * margin, side / 2, 1);
  const scale = Math.min(room(view.width) / (box.maxX - box.minX), room(view.height) / (box.maxY - box.minY));
  return { ...view, center, scale: limitedScale(Number.isFinite(scale) ? scale : view.scale, center) };
}

/** A pixel always spans many doubles, and no position on the screen overflows. */
function limitedScale(scale: number, around: Point): number {
  const magnitude = Math.max(Math.abs(around.x), Math.abs(around.y), 1e-80);
  return Math.min(Math.max(scale, 1e-97), 1e13 / magnitude);
}
