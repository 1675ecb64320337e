import { unzlibSync } from 'fflate';
import { BaseDecoder, type GeoTIFFImage, getDecoder } from 'geotiff';
import { InputError } from '../errors.ts';

/** Fills `out` as far as the input goes, and gives the part that it filled. */
type Unpack = (packed: Uint8Array, out: Uint8Array<ArrayBuffer>) => Uint8Array<ArrayBuffer>;

/**
 * The library's own decoders collect bytes in plain arrays without a bound. A scan in one strip overflows them, and
 * damaged LZW sends them round in a circle until the process dies.
 */
const UNPACKERS: Readonly<Record<number, Unpack>> = { 5: unpackLzw, 8: inflate, 32773: unpackBits, 32946: inflate };
const [UNCOMPRESSED, JPEG] = [1, 7];
const UNREADABLE: Readonly<Record<number, string>> = {
  2: 'CCITT fax',
  3: 'CCITT fax',
  4: 'CCITT fax',
  6: 'old-style JPEG',
  33003: 'JPEG 2000',
  33005: 'JPEG 2000',
  34712: 'JPEG 2000',
  34887: 'LERC',
  34925: 'LZMA',
  50000: 'Zstandard',
  50001: 'WebP',
  50002: 'JPEG XL',
};
const FLOATING_POINT_PREDICTOR = 3;

export async function decoderOf(image: GeoTIFFImage): Promise<BaseDecoder> {
  const directory = image.getFileDirectory();
  const compression = directory.getValue('Compression') || UNCOMPRESSED;
  const unpack = UNPACKERS[compression];
  if (!unpack && compression !== UNCOMPRESSED && compression !== JPEG) {
    const name = UNREADABLE[compression] ?? `type ${compression}`;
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
  if (compression === JPEG) return getDecoder(JPEG, parameters);

  const size = image.getBitsPerSample() / 8;
  const samples = image.planarConfiguration === 2 ? 1 : image.getSamplesPerPixel();
  const blockBytes = Math.ceil(parameters.tileWidth * samples * size) * parameters.tileHeight;
  // Bytes must be in the machine's order before the library undoes the predictor.
  const swaps = !image.littleEndian && [2, 4, 8].includes(size) && parameters.predictor !== FLOATING_POINT_PREDICTOR;
  const decoder = new BaseDecoder(parameters);
  decoder.decodeBlock = (buffer) => {
    const packed = new Uint8Array(buffer);
    const bytes = unpack ? unpack(packed, new Uint8Array(blockBytes)) : packed;
    if (swaps) return bytes.map((_, i) => bytes[i ^ (size - 1)]).buffer;
    return bytes.length === bytes.buffer.byteLength ? bytes.buffer : bytes.slice().buffer;
  };
  return decoder;
}

function inflate(packed: Uint8Array, out: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  return out.subarray(0, unzlibSync(packed, { out }).length);
}

function unpackBits(packed: Uint8Array, out: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  let length = 0;
  for (let at = 0; at < packed.length && length < out.length;) {
    const header = packed[at++];
    if (header > 128) out.fill(packed[at++], length, (length += 257 - header));
    else if (header < 128) for (const byte of packed.subarray(at, (at += header + 1))) out[length++] = byte;
  }
  return out.subarray(0, length);
}

const LZW = { clear: 256, end: 257, firstFree: 258, leastBits: 9, mostBits: 12 };

/** Every entry of the dictionary is a stretch of the output so far, so only its place and length are kept. */
function unpackLzw(packed: Uint8Array, out: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const starts = new Uint32Array(2 ** LZW.mostBits + 1);
  let [free, bits, length] = [LZW.firstFree, LZW.leastBits, 0];
  for (let bit = 0; bit + bits <= 8 * packed.length && length < out.length;) {
    const at = Math.floor(bit / 8);
    const window = (packed[at] << 16) | (packed[at + 1] << 8) | packed[at + 2];
    const code = (window >> (24 - (bit % 8) - bits)) & ((1 << bits) - 1);
    bit += bits;
    if (code === LZW.end) break;
    if (code === LZW.clear) {
      [free, bits] = [LZW.firstFree, LZW.leastBits];
      continue;
    }
    if (code >= free) throw new InputError('The pixels of this TIFF are damaged.');
    // The entry that begins here ends with the first byte of the next code.
    if (free < starts.length) starts[free++] = length;
    if (code < LZW.clear) out[length++] = code;
    else for (let from = starts[code], last = starts[code + 1]; from <= last;) out[length++] = out[from++];
    if (free >= 1 << bits && bits < LZW.mostBits) bits++;
  }
  return out.subarray(0, length);
}
