import type { Box } from '../../core/geometry/types.ts';
import type { Affine } from '../../core/images/affine.ts';
import type { Size } from '../../core/images/orientation.ts';
import { createPixels, type Pixels } from '../../core/images/pixels.ts';
import { type Level, memoryCanvas, type Pyramid, TILE_SIZE } from '../image/pyramid.ts';

/** Whole tiles from one level of a pyramid, which can be sent to a worker. */
export interface Excerpt extends Size {
  readonly tiles: Level;
  /** In pixels of the full image. */
  readonly box: Box;
  /** From its own pixels to those of the full image. */
  readonly toImage: Affine;
}

/** `range` counts tiles, and is the whole level unless given. */
export function excerptOf(pyramid: Pyramid, level: number, range?: Box): Excerpt {
  const { minX = 0, minY = 0, maxX = Infinity, maxY = Infinity } = range ?? {};
  const tiles = pyramid.levels[level].slice(minY, maxY).map((row) => row.slice(minX, maxX));
  const width = tiles[0].reduce((sum, tile) => sum + tile.width, 0);
  const height = tiles.reduce((sum, [tile]) => sum + tile.height, 0);
  const span = TILE_SIZE * 2 ** level;
  const box = {
    minX: minX * span,
    minY: minY * span,
    maxX: Math.min(maxX * span, pyramid.width),
    maxY: Math.min(maxY * span, pyramid.height),
  };
  const toImage: Affine = [(box.maxX - box.minX) / width, 0, 0, (box.maxY - box.minY) / height, box.minX, box.minY];
  return { tiles, width, height, box, toImage };
}

/** Reads tile by tile, because the excerpt may be wider than a canvas can be. Frees the worker's copies of the tiles. */
export function pixelsOf({ tiles, width, height }: Excerpt): Pixels {
  const pixels = createPixels(width, height);
  const context = memoryCanvas(TILE_SIZE, TILE_SIZE);
  context.globalCompositeOperation = 'copy';
  for (const [row, rowOfTiles] of tiles.entries()) {
    for (const [column, tile] of rowOfTiles.entries()) {
      context.drawImage(tile, 0, 0);
      const { data } = context.getImageData(0, 0, tile.width, tile.height);
      for (let y = 0; y < tile.height; y++) {
        const line = data.subarray(4 * y * tile.width, 4 * (y + 1) * tile.width);
        pixels.data.set(line, 4 * ((row * TILE_SIZE + y) * width + column * TILE_SIZE));
      }
      tile.close();
    }
  }
  return pixels;
}
