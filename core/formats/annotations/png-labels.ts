import { decode, type PngDataArray } from 'fast-png';
import { Unzlib } from 'fflate';
import { InputError, messageOf, type Place } from '../../errors.ts';
import { readImageHeader } from '../../images/header.ts';
import { checkLimit } from '../../limits.ts';

interface LabelGrid {
  readonly labels: PngDataArray;
  readonly width: number;
  readonly height: number;
  readonly palette?: readonly (readonly number[])[];
}

const SIGNATURE_BYTES = 8;
const [DEPTH, COLOR_TYPE, INTERLACE] = [24, 25, 28];
const [GREY, INDEXED] = [0, 3];

/** The palette indices or grey values of a PNG. `what` names it in errors. */
export function decodeLabels(png: Uint8Array, what: string, place: Place): LabelGrid {
  const { width, height } = readImageHeader(png, place.file ?? what);
  checkLimit('maskPixels', width * height, place);
  const depth = png[DEPTH];
  if (png[COLOR_TYPE] !== GREY && png[COLOR_TYPE] !== INDEXED) {
    const advice = 'Open it as an image and use "Detect regions" (cardirect detect).';
    throw new InputError(`${what} is in full colour, but a mask is indexed or grey. ${advice}`, place);
  }
  if (png[INTERLACE] && depth < 8) {
    throw new InputError(`${what} is interlaced with ${depth} bits a pixel. Save it without interlacing.`, place);
  }
  try {
    const rowBytes = Math.ceil((width * depth) / 8);
    const image = decode(pixelChunks(png, rowBytes, height));
    const labels = depth < 8 ? unpack(image.data, width, height, depth) : image.data;
    return { labels, width, height, palette: png[COLOR_TYPE] === INDEXED ? image.palette : undefined };
  } catch (error) {
    throw new InputError(`${what} is a damaged PNG: ${messageOf(error)}.`, place);
  }
}

/** The PNG with only the chunks that hold pixels, once these are known to inflate to the declared size. */
function pixelChunks(png: Uint8Array, rowBytes: number, height: number): Uint8Array {
  const view = new DataView(png.buffer, png.byteOffset, png.length);
  const kept = new Uint8Array(png.length);
  kept.set(png.subarray(0, SIGNATURE_BYTES));
  let length = SIGNATURE_BYTES;
  let inflated = 0;
  const inflater = new Unzlib((data) => {
    // Each row has a filter byte, and up to four when interlaced.
    if ((inflated += data.length) > (rowBytes + 4) * height) throw new Error('it holds more pixels than it declares');
  });
  for (let at = SIGNATURE_BYTES, type = ''; type !== 'IEND';) {
    const end = at + 12 > png.length ? Infinity : at + 12 + view.getUint32(at);
    if (end > png.length) throw new Error('it is cut short');
    type = String.fromCharCode(...png.subarray(at + 4, at + 8));
    for (let from = at + 8; type === 'IDAT' && from < end - 4; from += 16384) {
      inflater.push(png.subarray(from, Math.min(from + 16384, end - 4)));
    }
    if ((type === 'IHDR') !== (at === SIGNATURE_BYTES)) throw new Error('its header is misplaced');
    if (['IHDR', 'PLTE', 'IDAT', 'IEND'].includes(type)) {
      kept.set(png.subarray(at, end), length);
      length += end - at;
    }
    at = end;
  }
  if (inflated < (rowBytes + 1) * height) throw new Error('it holds fewer pixels than it declares');
  return kept.subarray(0, length);
}

function unpack(packed: ArrayLike<number>, width: number, height: number, depth: number): Uint8Array {
  const labels = new Uint8Array(width * height);
  const rowBytes = Math.ceil((width * depth) / 8);
  for (let y = 0; y < height; y++) {
    for (let x = 0, bit = 0; x < width; x++, bit += depth) {
      labels[y * width + x] = (packed[y * rowBytes + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
    }
  }
  return labels;
}
