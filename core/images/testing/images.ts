import { readdirSync, readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import { pick, type Random, randomInt } from '../../testing/random.ts';
import { createPixels, type Pixels } from '../pixels.ts';

const FOLDER = new URL('../samples/', import.meta.url);

export const SAMPLES = readdirSync(FOLDER).filter((name) => !name.endsWith('.md'));
export const sample = (name: string) => new Uint8Array(readFileSync(new URL(name, FOLDER)));

/** The colour that the samples have at a pixel. */
export const pattern = (x: number, y: number) => [7 * x, 12 * y, 3 * x + 5 * y];

/** `colorAt` gives red, green and blue, and alpha unless it is opaque. */
export function painted(width: number, height: number, colorAt: (x: number, y: number) => readonly number[]): Pixels {
  const pixels = createPixels(width, height);
  pixels.data.fill(255);
  for (let i = 0; i < width * height; i++) pixels.data.set(colorAt(i % width, Math.floor(i / width)), 4 * i);
  return pixels;
}

export function largestDifference(a: Pixels, b: Pixels): number {
  if (a.width !== b.width || a.height !== b.height) return Infinity;
  return a.data.reduce((most, value, i) => Math.max(most, Math.abs(value - b.data[i])), 0);
}

const exif = (orientation: number) =>
  Buffer.from(`4d4d002a0000000800010112000300000001000${orientation}000000000000`, 'hex');

export function pngChunk(type: string, content: Uint8Array): Buffer {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), content, Buffer.alloc(4)]);
  chunk.writeUInt32BE(content.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

const AFTER_PNG_HEADER = 33;

export function asPng({ width, height, data }: Pixels, orientation?: number): Buffer {
  const file = PNG.sync.write(Object.assign(new PNG(), { width, height, data: Buffer.from(data) }), { filterType: 2 });
  if (!orientation) return file;
  const chunk = pngChunk('eXIf', exif(orientation));
  return Buffer.concat([file.subarray(0, AFTER_PNG_HEADER), chunk, file.subarray(AFTER_PNG_HEADER)]);
}

export function asJpeg(pixels: Pixels, orientation = 1): Buffer {
  const file = jpeg.encode(pixels, 92).data;
  const segment = Buffer.concat([Buffer.from('\xff\xe1\0\0Exif\0\0', 'latin1'), exif(orientation)]);
  segment.writeUInt16BE(segment.length - 2, 2);
  return Buffer.concat([file.subarray(0, 2), segment, file.subarray(2)]);
}

/** Wraps the lossless sample in the extended form of WebP, which alone can hold EXIF. */
export function webpSample(orientation: number): Buffer {
  const header = Buffer.from('RIFF\0\0\0\0WEBPVP8X\x0a\0\0\0\x08\0\0\0\x24\0\0\x14\0\0', 'latin1');
  const tail = Buffer.concat([Buffer.from('EXIF\x1a\0\0\0'), exif(orientation)]);
  const file = Buffer.concat([header, sample('lossless.webp').subarray(12), tail]);
  file.writeUInt32LE(file.length - 8, 4);
  return file;
}

/** A PNG that claims a size and holds one pixel. */
export function pngClaiming(width: number, height: number): Buffer {
  const file = asPng(createPixels(1, 1));
  const fields = Buffer.from(file.subarray(16, 29));
  fields.writeUInt32BE(width, 0);
  fields.writeUInt32BE(height, 4);
  return Buffer.concat([file.subarray(0, 8), pngChunk('IHDR', fields), file.subarray(AFTER_PNG_HEADER)]);
}

/** Changes a few bytes, most often those of the header, or cuts the file short. */
export function damaged(random: Random, bytes: Uint8Array): Uint8Array {
  if (random() < 0.15) return bytes.slice(0, randomInt(random, 0, bytes.length - 1));
  const copy = bytes.slice();
  for (let edits = pick(random, [1, 1, 2, 6]); edits > 0; edits--) {
    const at = randomInt(random, 0, Math.min(pick(random, [40, 250, Infinity]), bytes.length - 1));
    copy[at] = pick(random, [0, 1, 127, 255, copy[at] + 1, randomInt(random, 0, 255)]);
  }
  return copy;
}
