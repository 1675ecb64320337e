import { eraseExif, type ImageHeader } from '../../core/images/header.ts';
import { type Size, turnedSize } from '../../core/images/orientation.ts';
import { type Level, memoryCanvas, type Pyramid, TILE_SIZE } from './pyramid.ts';

type Report = (fraction: number) => void;

export async function buildPyramid(
  bytes: Uint8Array<ArrayBuffer>,
  { format, orientation, ...upright }: ImageHeader,
  report: Report,
): Promise<Pyramid> {
  const size = turnedSize({ width: upright.width, height: upright.height }, orientation);
  let level: Level;
  if (format === 'tiff') {
    const readRows = await (await import('../../core/images/tiff.ts')).openTiff(bytes);
    level = await cutTiles(size, report, async (top, height) => {
      const { data } = await readRows(top, height);
      return { source: new ImageData(data, size.width, height), top: 0 };
    });
  } else {
    eraseExif(bytes, format);
    const whole = await createImageBitmap(new Blob([bytes]));
    level = await cutTiles(size, report, async (top) => ({ source: whole, top }));
    whole.close();
  }
  const levels = [level];
  while (level.length > 1 || level[0].length > 1) levels.push((level = halved(level)));
  return { ...size, levels };
}

async function cutTiles(
  size: Size,
  report: Report,
  band: (top: number, height: number) => Promise<{ source: ImageBitmapSource; top: number }>,
): Promise<Level> {
  const rows: ImageBitmap[][] = [];
  for (let y = 0; y < size.height; y += TILE_SIZE) {
    const height = Math.min(TILE_SIZE, size.height - y);
    const { source, top } = await band(y, height);
    const row: ImageBitmap[] = [];
    for (let x = 0; x < size.width; x += TILE_SIZE) {
      row.push(await createImageBitmap(source, x, top, Math.min(TILE_SIZE, size.width - x), height));
    }
    rows.push(row);
    report((y + height) / size.height);
  }
  return rows;
}

function inPairs<T>(items: readonly T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / 2) }, (_, i) => items.slice(2 * i, 2 * i + 2));
}

function halved(level: Level): Level {
  return inPairs(level).map((rows) => {
    const pairs = rows.map(inPairs);
    return pairs[0].map((_, column) => shrunk(pairs.map((row) => row[column])));
  });
}

/** Joins up to two rows of up to two tiles into one. */
function shrunk(block: Level): ImageBitmap {
  const half = (length: number) => Math.ceil(length / 2);
  const width = block[0].reduce((sum, tile) => sum + half(tile.width), 0);
  const height = block.reduce((sum, [tile]) => sum + half(tile.height), 0);
  const context = memoryCanvas(width, height);
  for (const [row, tiles] of block.entries()) {
    for (const [column, tile] of tiles.entries()) {
      context.drawImage(tile, (column * TILE_SIZE) / 2, (row * TILE_SIZE) / 2, half(tile.width), half(tile.height));
    }
  }
  return context.canvas.transferToImageBitmap();
}
