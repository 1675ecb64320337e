import { addSpan, type Spans } from '../formats/mask-outlines.ts';
import type { Box } from '../geometry/types.ts';
import type { Size } from '../images/orientation.ts';
import { floodFill } from './raster.ts';

/** A mask over a part of an image, so that work on a small selection costs little in a large image. */
export interface Patch extends Size {
  readonly left: number;
  readonly top: number;
  readonly mask: Uint8Array;
  /** From a position in the mask to the one in the image. */
  pixelOf(cell: number): number;
}

export function boxOfPixels(pixels: Int32Array, imageWidth: number): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: 0, maxY: 0 };
  for (let i = 0; i < pixels.length; i++) {
    const x = pixels[i] % imageWidth;
    const y = (pixels[i] - x) / imageWidth;
    box.minX = Math.min(box.minX, x);
    box.minY = Math.min(box.minY, y);
    box.maxX = Math.max(box.maxX, x + 1);
    box.maxY = Math.max(box.maxY, y + 1);
  }
  return box;
}

/** The mask of these pixels, over their box and a margin around it. */
export function patchAround(pixels: Int32Array, box: Box, image: Size, margin: number): Patch {
  const [left, top] = [Math.max(0, box.minX - margin), Math.max(0, box.minY - margin)];
  const width = Math.min(image.width, box.maxX + margin) - left;
  const height = Math.min(image.height, box.maxY + margin) - top;
  const mask = new Uint8Array(width * height);
  for (let i = 0; i < pixels.length; i++) {
    mask[(Math.floor(pixels[i] / image.width) - top) * width + (pixels[i] % image.width) - left] = 1;
  }
  const pixelOf = (cell: number) => (top + Math.floor(cell / width)) * image.width + left + (cell % width);
  return { left, top, width, height, mask, pixelOf };
}

/** In the image's coordinates. */
export function spansOf({ left, top, width, height, mask }: Patch): Spans {
  const spans: number[] = [];
  for (let y = 0; y < height; y++) {
    const row = mask.subarray(y * width, (y + 1) * width);
    for (let start = row.indexOf(1), end = 0; start >= 0; start = row.indexOf(1, end)) {
      end = row.indexOf(0, start);
      if (end < 0) end = width;
      addSpan(spans, top + y, left + start, left + end);
    }
  }
  return spans;
}

export function isOnRim({ width, height }: Patch, cell: number): boolean {
  return cell < width || cell >= width * (height - 1) || (cell + 1) % width < 2;
}

/** The connected sets of cells that pass a test. Each list is overwritten by the next. */
export function* piecesOf(patch: Patch, isMember: (cell: number) => boolean): Generator<Int32Array> {
  const fill = floodFill(patch);
  const waiting = new Uint8Array(patch.mask.length);
  for (let cell = 0; cell < waiting.length; cell++) if (isMember(cell)) waiting[cell] = 1;
  const take = (cell: number) => waiting[cell] === 1 && (waiting[cell] = 0) === 0;
  for (let cell = waiting.indexOf(1); cell >= 0; cell = waiting.indexOf(1, cell)) yield fill(cell, take);
}
