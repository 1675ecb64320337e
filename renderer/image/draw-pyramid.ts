import type { Box, Point } from '../../core/geometry/types.ts';
import { type Affine, invert, transformBox, transformPoint } from '../../core/images/affine.ts';
import { scaleY, toScreen, type View } from '../canvas/view.ts';
import { type Pyramid, type Tile, tilesWithin } from './pyramid.ts';

/** From this many device pixels to an image pixel on, pixels are drawn as squares, so that outlines can follow them. */
const SQUARE_PIXELS = 6;

/** Takes the transform from the image's pixels to the document. */
export function imageToScreen([a, b, c, d, x, y]: Affine, view: View): Affine {
  const origin = toScreen(view, { x, y });
  return [a * view.scale, b * scaleY(view), c * view.scale, d * scaleY(view), origin.x, origin.y];
}

/** Draws the part of the image that falls on the canvas. `toDevice` leads from its pixels to the canvas's own. */
export function drawPyramid(context: CanvasRenderingContext2D, pyramid: Pyramid, toDevice: Affine): void {
  const [a, b, c, d] = toDevice;
  const magnification = Math.max(Math.hypot(a, b), Math.hypot(c, d));
  const level = Math.min(Math.max(Math.floor(-Math.log2(magnification)), 0), pyramid.levels.length - 1);
  const { width, height } = context.canvas;
  const visible = transformBox(invert(toDevice), { minX: 0, minY: 0, maxX: width, maxY: height });
  context.save();
  context.imageSmoothingEnabled = magnification < SQUARE_PIXELS;
  for (const tile of tilesWithin(pyramid, level, visible)) drawTile(context, tile, visible, toDevice);
  context.restore();
}

/** Only the pixels in view are drawn, because a canvas computes in single precision. */
function drawTile(context: CanvasRenderingContext2D, { bitmap, box }: Tile, visible: Box, toDevice: Affine): void {
  const stepX = (box.maxX - box.minX) / bitmap.width;
  const stepY = (box.maxY - box.minY) / bitmap.height;
  const left = Math.max(0, Math.floor((visible.minX - box.minX) / stepX) - 1);
  const top = Math.max(0, Math.floor((visible.minY - box.minY) / stepY) - 1);
  const right = Math.min(bitmap.width, Math.ceil((visible.maxX - box.minX) / stepX) + 1);
  const bottom = Math.min(bitmap.height, Math.ceil((visible.maxY - box.minY) / stepY) + 1);
  if (left >= right || top >= bottom) return;

  // Tiles that end between two device pixels show seams: upright ones are rounded to meet, slanted ones overlap.
  const slanted = toDevice[0] * toDevice[1] !== 0 || toDevice[2] * toDevice[3] !== 0;
  const corner = (x: number, y: number): Point => {
    const at = transformPoint(toDevice, box.minX + x * stepX, box.minY + y * stepY);
    return slanted ? at : { x: Math.round(at.x), y: Math.round(at.y) };
  };
  const origin = corner(left, top);
  const side = (end: Point, x: number, y: number): Point => {
    // A side never shrinks to nothing, or a long thin image would vanish when it fits the window.
    const length = Math.max(Math.hypot(end.x - origin.x, end.y - origin.y), 1) + (slanted ? 1 : 0);
    return { x: (x / Math.hypot(x, y)) * length, y: (y / Math.hypot(x, y)) * length };
  };
  const across = side(corner(right, top), toDevice[0], toDevice[1]);
  const down = side(corner(left, bottom), toDevice[2], toDevice[3]);
  context.setTransform(across.x, across.y, down.x, down.y, origin.x, origin.y);
  context.drawImage(bitmap, left, top, right - left, bottom - top, 0, 0, 1, 1);
}
