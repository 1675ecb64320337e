import { InputError } from '../errors.ts';
import { type Georeference, geoTiffReference } from './georeference.ts';
import { type Orientation, type Size, turnedSize } from './orientation.ts';
import { readTiffTags } from './tiff-tags.ts';

/** Also the media subtype: `image/${format}`. */
export type ImageFormat = 'png' | 'jpeg' | 'webp' | 'tiff';

export const IMAGE_EXTENSIONS = ['png', 'jpg', 'jpeg', 'webp', 'tif', 'tiff'];

/** The size is that of the upright picture, after any EXIF rotation. */
export interface ImageHeader extends Size {
  readonly format: ImageFormat;
  readonly orientation: Orientation;
  /** From a GeoTIFF's own tags. */
  readonly georeference?: Georeference;
}

interface Stored extends Size {
  /** A view into the file, from the start of its EXIF block on. */
  readonly exif?: Uint8Array;
}

const TAGS = { width: 256, height: 257, orientation: 274 };
const EXIF_PREFIX = 'Exif\0\0';

function has(bytes: Uint8Array, at: number, text: string): boolean {
  return [...text].every((character, i) => bytes[at + i] === character.charCodeAt(0));
}

/** By content: the first 12 bytes decide. */
export function imageFormatOf(bytes: Uint8Array): ImageFormat | undefined {
  if (has(bytes, 0, '\x89PNG\r\n\x1a\n')) return 'png';
  if (has(bytes, 0, '\xff\xd8\xff')) return 'jpeg';
  if (has(bytes, 0, 'RIFF') && has(bytes, 8, 'WEBP')) return 'webp';
  return ['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].some((magic) => has(bytes, 0, magic)) ? 'tiff' : undefined;
}

/** Decodes no pixels, but needs the whole file: TIFF and WebP may keep their tags at the end. */
export function readImageHeader(bytes: Uint8Array, file: string): ImageHeader {
  const format = imageFormatOf(bytes);
  if (!format) throw new InputError('This is not a PNG, JPEG, WebP or TIFF image.', { file });
  try {
    const stored = readStored(format, bytes);
    if ([stored.width, stored.height].every((side) => Number.isInteger(side) && side > 0)) {
      const orientation = stored.exif ? orientationIn(stored.exif) : 1;
      const georeference = format === 'tiff' ? geoTiffReference(readTiffTags(bytes)) : undefined;
      return { format, ...turnedSize(stored, orientation), orientation, ...(georeference && { georeference }) };
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw new InputError(`The header of this ${format.toUpperCase()} image is damaged or cut short.`, { file });
}

/**
 * Spoils the EXIF block in place, so that a decoder gives the pixels as they are stored. Browsers rotate some formats
 * and not others, and cannot be told to leave it.
 */
export function eraseExif(bytes: Uint8Array, format: Exclude<ImageFormat, 'tiff'>): void {
  readStored(format, bytes).exif?.fill(0, 0, 4);
}

function readStored(format: ImageFormat, bytes: Uint8Array): Stored {
  return READERS[format](bytes, new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength));
}

function orientationIn(exif: Uint8Array): Orientation {
  try {
    const block = has(exif, 0, EXIF_PREFIX) ? exif.subarray(EXIF_PREFIX.length) : exif;
    if (imageFormatOf(block) !== 'tiff') return 1;
    const [tag] = readTiffTags(block)(TAGS.orientation);
    return Number.isInteger(tag) && tag >= 1 && tag <= 8 ? tag : 1;
  } catch {
    // A damaged EXIF block says nothing about the pixels, so the picture still opens.
    return 1;
  }
}

function readPng(bytes: Uint8Array, view: DataView): Stored {
  if (!has(bytes, 12, 'IHDR')) return { width: 0, height: 0 };
  const size = { width: view.getUint32(16), height: view.getUint32(20) };
  for (let at = 8; at + 8 <= bytes.length && !has(bytes, at + 4, 'IDAT'); at += view.getUint32(at) + 12) {
    if (has(bytes, at + 4, 'eXIf')) return { ...size, exif: bytes.subarray(at + 8) };
  }
  return size;
}

function readJpeg(bytes: Uint8Array, view: DataView): Stored {
  let size = { width: 0, height: 0 };
  let exif: Uint8Array | undefined;
  for (let at = 2; at + 1 < bytes.length;) {
    const marker = bytes[at + 1];
    if (bytes[at] !== 0xff || marker === 0xff || marker === 0) {
      at++;
      continue;
    }
    if (marker === 0xda) break;
    const end = at + 2 + view.getUint16(at + 2);
    const startsFrame = marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (startsFrame) size = { width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
    if (marker === 0xe1 && has(bytes, at + 4, EXIF_PREFIX)) exif ??= bytes.subarray(at + 4, end);
    at = end;
  }
  return { ...size, exif };
}

function readWebp(bytes: Uint8Array, view: DataView): Stored {
  if (has(bytes, 12, 'VP8 ')) {
    return { width: view.getUint16(26, true) & 0x3fff, height: view.getUint16(28, true) & 0x3fff };
  }
  if (has(bytes, 12, 'VP8L')) {
    const bits = view.getUint32(21, true);
    return { width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1 };
  }
  if (!has(bytes, 12, 'VP8X')) return { width: 0, height: 0 };
  const size = { width: (view.getUint32(23, true) >>> 8) + 1, height: (view.getUint32(26, true) >>> 8) + 1 };
  for (let at = 12; at + 8 <= bytes.length; at += 8 + 2 * Math.ceil(view.getUint32(at + 4, true) / 2)) {
    if (has(bytes, at, 'EXIF')) return { ...size, exif: bytes.subarray(at + 8) };
  }
  return size;
}

function readTiff(bytes: Uint8Array): Stored {
  const tags = readTiffTags(bytes);
  return { width: tags(TAGS.width)[0] ?? 0, height: tags(TAGS.height)[0] ?? 0, exif: bytes };
}

const READERS: Record<ImageFormat, (bytes: Uint8Array, view: DataView) => Stored> = {
  png: readPng,
  jpeg: readJpeg,
  webp: readWebp,
  tiff: readTiff,
};
