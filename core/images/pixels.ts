import { InputError, messageOf } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { Size } from './orientation.ts';

/** Rows of red, green, blue and alpha bytes. Always as stored: rotation is applied to coordinates, never to pixels. */
export interface Pixels extends Size {
  readonly data: Uint8ClampedArray<ArrayBuffer>;
}

export function createPixels(width: number, height: number): Pixels {
  return { width, height, data: new Uint8ClampedArray(width * height * 4) };
}

const count = (value: number): string => value.toLocaleString('en');

/** Called before decoding, because a small file can declare any size. */
export function checkImageSize({ width, height }: Size, file: string): void {
  if (width * height <= LIMITS.imagePixels && Math.max(width, height) <= LIMITS.imageSide) return;
  const limit = `${count(LIMITS.imagePixels)} pixels in all and ${count(LIMITS.imageSide)} on a side`;
  throw new InputError(`The image is ${count(width)} × ${count(height)} pixels. The limit is ${limit}.`, { file });
}

/** What to tell the user when a decoder throws. */
export function decodingError(error: unknown, { width, height }: Size, file: string): InputError {
  if (error instanceof InputError) return new InputError(error.reason, { file });
  const what = `The image of ${count(width)} × ${count(height)} pixels could not be decoded`;
  return new InputError(`${what}: it is damaged, or memory ran out (${messageOf(error).replace(/\.$/, '')}).`, {
    file,
  });
}
