import type { GeoTIFFImage, TypedArray } from 'geotiff';
import { InputError } from '../errors.ts';
import { decoderOf } from './tiff-compression.ts';

/** One sample of some pixels of one row: `values[start]`, `values[start + step]`, … */
export interface Run {
  readonly values: TypedArray;
  readonly start: number;
  readonly step: number;
}

/** `runs` holds one entry for each sample of the `length` pixels from (x, y) on. */
type RunVisitor = (runs: readonly Run[], x: number, y: number, length: number) => void;

/** Visits every pixel of the rows from `top` up to `bottom`. */
export type SampleReader = (top: number, bottom: number, visit: RunVisitor) => Promise<void>;

/** Tiles may be larger than their image, but no program makes them larger than this as well. */
const LARGEST_TILE = 4096;

/**
 * Reads strips or tiles as the library decodes them. Its `readRasters` makes a call for each sample, and decodes a
 * strip again for each window that meets it.
 */
export async function sampleReader(image: GeoTIFFImage, sampleCount: number): Promise<SampleReader> {
  const [blockWidth, blockHeight] = [image.getTileWidth(), image.getTileHeight()];
  const mostPixels = Math.max(2 * image.getWidth() * image.getHeight(), LARGEST_TILE ** 2);
  if (!(blockWidth > 0 && blockHeight > 0 && blockWidth * blockHeight <= mostPixels)) {
    throw new InputError(`The TIFF is damaged: it gives its strips or tiles a size of ${blockWidth} × ${blockHeight}.`);
  }
  const decoder = await decoderOf(image);
  const planar = image.planarConfiguration === 2;
  const step = planar ? 1 : image.getSamplesPerPixel();
  let held = { row: -1, blocks: [] as TypedArray[][] };

  async function readBlock(column: number, row: number): Promise<TypedArray[]> {
    const planes: TypedArray[] = [];
    for (let plane = 0; plane < (planar ? sampleCount : 1); plane++) {
      const { data } = await image.getTileOrStrip(column, row, plane, decoder);
      const values = image.getArrayForSample(plane, data);
      const rows = Math.min(blockHeight, image.getHeight() - row * blockHeight);
      if (values.length < rows * blockWidth * step) throw new InputError('The pixels of this TIFF are cut short.');
      planes.push(values);
    }
    return planes;
  }

  return async (top, bottom, visit) => {
    for (let y = top; y < bottom; y++) {
      const row = Math.floor(y / blockHeight);
      if (held.row !== row) {
        held = { row, blocks: [] };
        for (let x = 0; x < image.getWidth(); x += blockWidth) held.blocks.push(await readBlock(x / blockWidth, row));
      }
      const start = (y % blockHeight) * blockWidth * step;
      for (const [column, planes] of held.blocks.entries()) {
        const runs = Array.from({ length: sampleCount }, (_, sample) =>
          planar ? { values: planes[sample], start, step } : { values: planes[0], start: start + sample, step },
        );
        visit(runs, column * blockWidth, y, Math.min(blockWidth, image.getWidth() - column * blockWidth));
      }
    }
  };
}
