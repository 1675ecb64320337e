import { type GeoTIFFImage, getDecoder, type TypedArray } from 'geotiff';
import { InputError } from '../errors.ts';

/** One sample of some pixels of one row: `values[start]`, `values[start + step]`, … */
export interface Run {
  readonly values: TypedArray;
  readonly start: number;
  readonly step: number;
}

/** `runs` holds one entry for each sample of the `length` pixels from (x, y) on. */
export type RunVisitor = (runs: readonly Run[], x: number, y: number, length: number) => void;

/** Visits every pixel of the rows from `top` up to `bottom`. */
export type SampleReader = (top: number, bottom: number, visit: RunVisitor) => Promise<void>;

type Decoder = Awaited<ReturnType<typeof getDecoder>>;

const UNREADABLE_COMPRESSIONS: Readonly<Record<number, string>> = {
  2: 'CCITT fax',
  3: 'CCITT fax',
  4: 'CCITT fax',
  6: 'old-style JPEG',
  33003: 'JPEG 2000',
  33005: 'JPEG 2000',
  34712: 'JPEG 2000',
  34887: 'LERC',
  50000: 'Zstandard',
  50001: 'WebP',
};
const READABLE_COMPRESSIONS = [1, 5, 7, 8, 32773, 32946];
const FLOATING_POINT_PREDICTOR = 3;

/**
 * Reads strips or tiles as the library decodes them. Its `readRasters` makes a call for each sample, and decodes a
 * strip again for each window that meets it.
 */
export async function sampleReader(image: GeoTIFFImage, sampleCount: number): Promise<SampleReader> {
  const decoder = await decoderOf(image);
  const [blockWidth, blockHeight] = [image.getTileWidth(), image.getTileHeight()];
  if (!(blockWidth > 0 && blockHeight > 0)) throw new InputError('The TIFF gives its strips or tiles no size.');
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

async function decoderOf(image: GeoTIFFImage): Promise<Decoder> {
  const directory = image.getFileDirectory();
  const compression = directory.getValue('Compression') || 1;
  if (!READABLE_COMPRESSIONS.includes(compression)) {
    const name = UNREADABLE_COMPRESSIONS[compression] ?? `type ${compression}`;
    throw new InputError(`TIFF with ${name} compression cannot be read. Save it with LZW, Deflate, JPEG or none.`);
  }
  const parameters = {
    tileWidth: image.getTileWidth(),
    tileHeight: image.getTileHeight(),
    planarConfiguration: image.planarConfiguration,
    bitsPerSample: (await directory.loadValue('BitsPerSample')) ?? [1],
    predictor: (await directory.loadValue('Predictor')) || 1,
    JPEGTables: await directory.loadValue('JPEGTables'),
  };
  const decoder = await getDecoder(compression, parameters);
  const size = image.getBitsPerSample() / 8;
  if (!image.littleEndian && [2, 4, 8].includes(size) && parameters.predictor !== FLOATING_POINT_PREDICTOR) {
    // Bytes must be in the machine's order before the library undoes the predictor.
    const decodeBlock = decoder.decodeBlock.bind(decoder);
    decoder.decodeBlock = async (buffer) => withBytesSwapped(await decodeBlock(buffer), size);
  }
  return decoder;
}

function withBytesSwapped(buffer: ArrayBufferLike, size: number): ArrayBuffer {
  const bytes = new Uint8Array(buffer);
  return bytes.map((_, i) => bytes[i ^ (size - 1)]).buffer;
}
