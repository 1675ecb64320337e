import type { Box } from '../../core/geometry/types.ts';
import type { Size } from '../../core/images/orientation.ts';

export const TILE_SIZE = 512;

/** Rows of tiles. Those of the last row and column are cut to the image. */
export type Level = readonly (readonly ImageBitmap[])[];

/** An image as stored, then at half its size again and again until one tile holds it. */
export interface Pyramid extends Size {
  readonly levels: readonly Level[];
}

export interface Tile {
  readonly bitmap: ImageBitmap;
  /** In pixels of the full image. */
  readonly box: Box;
}

/** The tiles of a level that meet an area of the full image, row by row. */
export function tilesWithin({ width, height, levels }: Pyramid, level: number, area: Box): Tile[] {
  const span = TILE_SIZE * 2 ** level;
  const tiles: Tile[] = [];
  const first = (low: number) => Math.max(0, Math.floor(low / span)) * span;
  for (let y = first(area.minY); y < Math.min(height, area.maxY); y += span) {
    for (let x = first(area.minX); x < Math.min(width, area.maxX); x += span) {
      const box = { minX: x, minY: y, maxX: Math.min(width, x + span), maxY: Math.min(height, y + span) };
      tiles.push({ bitmap: levels[level][y / span][x / span], box });
    }
  }
  return tiles;
}

/** Frees the pixels at once: the garbage collector does not feel their weight. */
export function closePyramid({ levels }: Pyramid): void {
  for (const bitmap of levels.flat(2)) bitmap.close();
}

/** A canvas in main memory, so that a large image does not fill the graphics card's. */
export function memoryCanvas(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('no canvas could be made');
  return context;
}
