import { fromArrayBuffer, type GeoTIFFImage } from 'geotiff';
import { InputError } from '../errors.ts';
import { createPixels, type Pixels } from './pixels.ts';
import { type Run, type SampleReader, sampleReader } from './tiff-samples.ts';

/** Gives `count` whole rows from `top` on. Reading from the top down decodes each strip or tile once. */
type RowReader = (top: number, count: number) => Promise<Pixels>;

type ColorModel = 'grey' | 'inverted' | 'palette' | 'rgb' | 'ycbcr' | 'cmyk';

interface Range {
  readonly low: number;
  readonly high: number;
}

const MODELS: Readonly<Record<number, ColorModel>> = {
  0: 'inverted',
  1: 'grey',
  2: 'rgb',
  3: 'palette',
  5: 'cmyk',
  6: 'ycbcr',
};
const CHANNELS: Record<ColorModel, number> = { grey: 1, inverted: 1, palette: 1, rgb: 3, ycbcr: 3, cmyk: 4 };
const [UNSIGNED, SIGNED, FLOAT] = [1, 2, 3];
const DEPTHS: Readonly<Record<number, number[]>> = { [SIGNED]: [8, 16, 32], [FLOAT]: [32, 64] };

/** Opens the first image of a TIFF for display: any depth becomes bytes, and "no data" becomes transparent. */
export async function openTiff(bytes: Uint8Array): Promise<RowReader> {
  const whole = bytes.buffer instanceof ArrayBuffer && bytes.byteLength === bytes.buffer.byteLength;
  const image = await (await fromArrayBuffer(whole ? bytes.buffer : new Uint8Array(bytes).buffer)).getImage();
  const directory = image.getFileDirectory();
  const model = colorModelOf(image);
  checkSamples(image);
  const channels = CHANNELS[model];
  const extra = Array.from((await directory.loadValue('ExtraSamples')) ?? []);
  const alphaAt = extra.findIndex((kind) => kind === 1 || kind === 2);
  const alpha = alphaAt < 0 ? undefined : image.getSamplesPerPixel() - extra.length + alphaAt;
  const read = await sampleReader(image, Math.max(channels, (alpha ?? 0) + 1));
  await directory.loadValue('GDAL_NODATA');
  const noData = image.getGDALNoData() ?? NaN;
  const palette = model === 'palette' ? await directory.loadValue('ColorMap') : undefined;
  if (model === 'palette' && !palette) throw new InputError('The TIFF has indexed colours but no palette.');
  const full = { low: 0, high: 2 ** image.getBitsPerSample() - 1 };
  const range = palette ? full : await displayRange(image, read, channels, noData);

  return async (top, count) => {
    const pixels = createPixels(image.getWidth(), count);
    await read(top, top + count, (runs, x, y, length) => {
      const offset = ((y - top) * pixels.width + x) * 4;
      const out = pixels.data.subarray(offset, offset + length * 4);
      if (palette) lookUp(runs[0], palette, out);
      else paint(model, runs, range, out);
      if (alpha === undefined) markPresent(runs.slice(0, channels), noData, out);
      else copyChannel(runs[alpha], image.getSampleFormat() === UNSIGNED ? full : { low: 0, high: 1 }, out, 3);
    });
    return pixels;
  };
}

function colorModelOf(image: GeoTIFFImage): ColorModel {
  const directory = image.getFileDirectory();
  const model = MODELS[directory.getValue('PhotometricInterpretation') ?? 1];
  const samples = image.getSamplesPerPixel();
  if (!model || samples < CHANNELS[model] || (model === 'ycbcr' && directory.getValue('Compression') !== 7)) {
    throw new InputError('The colours of this TIFF cannot be read. Save it as grey, indexed, RGB or CMYK.');
  }
  // The first three bands of a satellite scene or a stack of stains, as GIS programs show them.
  return model === 'grey' && samples >= 3 ? 'rgb' : model;
}

/** Others would come out black, or as noise. */
function checkSamples(image: GeoTIFFImage): void {
  const [format, bits] = [image.getSampleFormat(), image.getBitsPerSample()];
  if (format === UNSIGNED ? bits >= 1 && bits <= 32 && bits !== 24 : DEPTHS[format]?.includes(bits)) return;
  throw new InputError(`The ${bits}-bit samples of this TIFF cannot be read. Save it with 8 or 16-bit whole numbers.`);
}

/** Measurements such as heights or 12-bit counts would look black over their type's range, so they are stretched. */
async function displayRange(image: GeoTIFFImage, read: SampleReader, channels: number, noData: number): Promise<Range> {
  const bits = image.getBitsPerSample();
  const unsigned = image.getSampleFormat() === UNSIGNED;
  const full = { low: 0, high: 2 ** bits - 1 };
  if (unsigned && bits <= 8) return full;
  let [low, high] = [Infinity, -Infinity];
  await read(0, image.getHeight(), (runs, _x, _y, length) => {
    for (const { values, start, step } of runs.slice(0, channels)) {
      for (let i = 0; i < length; i++) {
        const value = values[start + i * step];
        if (value === noData || !Number.isFinite(value)) continue;
        if (value < low) low = value;
        if (value > high) high = value;
      }
    }
  });
  if (unsigned && high > full.high / 2) return full;
  return high > low ? { low, high } : { low: low - 1, high: low + 1 };
}

function copyChannel(
  { values, start, step }: Run,
  { low, high }: Range,
  out: Uint8ClampedArray,
  channel: number,
): void {
  const scale = 255 / (high - low);
  for (let from = start, to = channel; to < out.length; from += step, to += 4) out[to] = (values[from] - low) * scale;
}

function paint(model: ColorModel, runs: readonly Run[], range: Range, out: Uint8ClampedArray): void {
  const shown = model === 'inverted' || model === 'cmyk' ? { low: range.high, high: range.low } : range;
  for (let channel = 0; channel < Math.max(3, CHANNELS[model]); channel++) {
    copyChannel(runs[channel % CHANNELS[model]], shown, out, channel);
  }
  if (model === 'cmyk') {
    for (let i = 0; i < out.length; i++) if (i % 4 < 3) out[i] *= out[i | 3] / 255;
  } else if (model === 'ycbcr') {
    for (let i = 0; i < out.length; i += 4) {
      const [luma, blue, red] = [out[i], out[i + 1] - 128, out[i + 2] - 128];
      out[i] = luma + 1.402 * red;
      out[i + 1] = luma - 0.344136 * blue - 0.714136 * red;
      out[i + 2] = luma + 1.772 * blue;
    }
  }
}

/** A palette lists all its reds, then its greens, then its blues, in 16 bits. */
function lookUp({ values, start, step }: Run, palette: ArrayLike<number>, out: Uint8ClampedArray): void {
  const size = palette.length / 3;
  for (let from = start, to = 0; to < out.length; from += step, to += 4) {
    for (let channel = 0; channel < 3; channel++) out[to + channel] = palette[channel * size + values[from]] >> 8;
  }
}

function markPresent(runs: readonly Run[], noData: number, out: Uint8ClampedArray): void {
  for (let to = 3; to < out.length; to += 4) out[to] = 0;
  for (const { values, start, step } of runs) {
    for (let from = start, to = 3; to < out.length; from += step, to += 4) {
      if (values[from] !== noData && !Number.isNaN(values[from])) out[to] = 255;
    }
  }
}
