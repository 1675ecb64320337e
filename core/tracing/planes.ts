import type { Rgb } from '../document/color.ts';
import type { Size } from '../images/orientation.ts';
import type { Pixels } from '../images/pixels.ts';

/** Luma and two colour differences, as JPEG keeps them: its edges are sharp in the first and smeared in the others. */
export type Color = readonly [luma: number, blue: number, red: number];

export interface Planes extends Size {
  readonly luma: Int16Array;
  readonly blue: Int16Array;
  readonly red: Int16Array;
}

/** Transparent pixels get this luma, far from every colour, so that they form areas of their own. */
const TRANSPARENT = -400;

/** How much a colour difference counts near an edge, where it may have bled from the other side. */
export const CHROMA_AT_EDGES = 0.25;
/** Within one pixel it counts only where the luma says next to nothing. */
const CHROMA_IN_BLENDS = 0.05;
/** JPEG's ripples go this far past either colour. Cutting them off would bias a sum. */
const RIPPLE = 0.2;

export function isTransparent([luma]: Color): boolean {
  return luma < TRANSPARENT / 2;
}

export function colorOf([r, g, b]: Rgb): Color {
  const luma = 0.299 * r + 0.587 * g + 0.114 * b;
  return [luma, 0.564 * (b - luma), 0.713 * (r - luma)];
}

export function planesOf({ width, height, data }: Pixels): Planes {
  const [luma, blue, red] = [0, 1, 2].map(() => new Int16Array(width * height));
  for (let i = 0; i < luma.length; i++) {
    if (data[4 * i + 3] < 128) {
      luma[i] = TRANSPARENT;
      continue;
    }
    const y = 0.299 * data[4 * i] + 0.587 * data[4 * i + 1] + 0.114 * data[4 * i + 2];
    luma[i] = Math.round(y);
    blue[i] = Math.round(0.564 * (data[4 * i + 2] - y));
    red[i] = Math.round(0.713 * (data[4 * i] - y));
  }
  return { width, height, luma, blue, red };
}

/** Each value becomes the mean of the 3 × 3 around it, which calms the ripples that JPEG leaves beside edges. */
export function blurred({ width, height, luma, blue, red }: Planes): Planes {
  const sums = new Int16Array(width);
  const blur = (plane: Int16Array) => {
    const result = new Int16Array(plane.length);
    for (let y = 0, row = 0; y < height; y++, row += width) {
      const above = y > 0 ? row - width : row;
      const below = y < height - 1 ? row + width : row;
      for (let x = 0; x < width; x++) sums[x] = plane[above + x] + plane[row + x] + plane[below + x];
      for (let x = 0; x < width; x++) {
        result[row + x] = Math.round((sums[x > 0 ? x - 1 : x] + sums[x] + sums[x < width - 1 ? x + 1 : x]) / 9);
      }
    }
    return result;
  };
  return { width, height, luma: blur(luma), blue: blur(blue), red: blur(red) };
}

export function colorAt({ luma, blue, red }: Planes, pixel: number): Color {
  return [luma[pixel], blue[pixel], red[pixel]];
}

export function blend(a: Color, b: Color, share: number): Color {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]), a[2] + share * (b[2] - a[2])];
}

/** Black to white is 255. */
export function difference(luma: number, blue: number, red: number, chroma = 1): number {
  return Math.sqrt(luma * luma + chroma * (blue * blue + red * red));
}

export function colorDistance(a: Color, b: Color, chroma = 1): number {
  return difference(a[0] - b[0], a[1] - b[1], a[2] - b[2], chroma);
}

export function distanceAt({ luma, blue, red }: Planes, pixel: number, color: Color, chroma = 1): number {
  return difference(luma[pixel] - color[0], blue[pixel] - color[1], red[pixel] - color[2], chroma);
}

/** How far a pixel is from being a blend of two colours. A blend lies between them, and has no detour. */
export function detourAt(planes: Planes, pixel: number, a: Color, b: Color): number {
  const toA = distanceAt(planes, pixel, a, CHROMA_AT_EDGES);
  const toB = distanceAt(planes, pixel, b, CHROMA_AT_EDGES);
  return (toA + toB - colorDistance(a, b, CHROMA_AT_EDGES)) / 2;
}

/** How much of `other` a pixel holds, if it is a blend of that and `own`. */
export function shareAt({ luma, blue, red }: Planes, pixel: number, own: Color, other: Color): number {
  const dLuma = other[0] - own[0];
  const dBlue = other[1] - own[1];
  const dRed = other[2] - own[2];
  const chroma = (blue[pixel] - own[1]) * dBlue + (red[pixel] - own[2]) * dRed;
  const along = (luma[pixel] - own[0]) * dLuma + CHROMA_IN_BLENDS * chroma;
  return Math.min(Math.max(along / (dLuma ** 2 + CHROMA_IN_BLENDS * (dBlue ** 2 + dRed ** 2)), -RIPPLE), 1 + RIPPLE);
}

export function meanColor({ luma, blue, red }: Planes, pixels: readonly number[]): Color {
  const mean = (plane: Int16Array) => pixels.reduce((sum, pixel) => sum + plane[pixel], 0) / pixels.length;
  return [mean(luma), mean(blue), mean(red)];
}
