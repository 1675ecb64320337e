import type { ImageFormat, ImageHeader } from '../../core/images/header.ts';
import { turnedSize } from '../../core/images/orientation.ts';
import { checkImageSize, decodingError, type Pixels } from '../../core/images/pixels.ts';

/** Each loads its library when it is first needed. */
const DECODERS: Record<ImageFormat, (bytes: Uint8Array, header: ImageHeader) => Promise<Pixels>> = {
  async png(bytes) {
    const { PNG } = (await import('pngjs')).default;
    const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    // The library refuses anything after the last chunk, which viewers ignore.
    const last = file.lastIndexOf('IEND');
    return pixelsOf(PNG.sync.read(last < 0 ? file : file.subarray(0, last + 8)));
  },
  async jpeg(bytes) {
    const { default: jpeg } = await import('jpeg-js');
    // The size has been checked against our own limit.
    return pixelsOf(jpeg.decode(bytes, { useTArray: true, maxResolutionInMP: Infinity, maxMemoryUsageInMB: Infinity }));
  },
  async webp(bytes) {
    const { decodeWebp } = await import('./webp.ts');
    return decodeWebp(bytes);
  },
  async tiff(bytes, header) {
    const { openTiff } = await import('../../core/images/tiff.ts');
    return (await openTiff(bytes))(0, turnedSize(header, header.orientation).height);
  },
};

function pixelsOf({ width, height, data }: { width: number; height: number; data: Uint8Array }): Pixels {
  return { width, height, data: new Uint8ClampedArray(data.buffer as ArrayBuffer, data.byteOffset, data.length) };
}

/** The pixels as they are stored, without EXIF rotation. */
export async function decodeImage(bytes: Uint8Array, header: ImageHeader, file: string): Promise<Pixels> {
  checkImageSize(header, file);
  try {
    return await DECODERS[header.format](bytes, header);
  } catch (error) {
    throw decodingError(error, header, file);
  }
}
