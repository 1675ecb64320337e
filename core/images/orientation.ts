import type { Affine } from './affine.ts';

/** The EXIF orientation, 1 to 8: how the stored pixels must be turned to stand upright. 1 leaves them alone. */
export type Orientation = number;

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Also gives the stored size from the upright one. */
export function turnedSize({ width, height }: Size, orientation: Orientation): Size {
  return orientation >= 5 ? { width: height, height: width } : { width, height };
}

/** From a place in the upright picture, of the size given, to the same place in the stored one. */
export function uprightToStored({ width, height }: Size, orientation: Orientation): Affine {
  const turns: Affine[] = [
    [1, 0, 0, 1, 0, 0],
    [-1, 0, 0, 1, width, 0],
    [-1, 0, 0, -1, width, height],
    [1, 0, 0, -1, 0, height],
    [0, 1, 1, 0, 0, 0],
    [0, -1, 1, 0, 0, width],
    [0, -1, -1, 0, height, width],
    [0, 1, -1, 0, height, 0],
  ];
  return turns[orientation - 1];
}
