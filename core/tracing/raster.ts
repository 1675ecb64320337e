import type { Size } from '../images/orientation.ts';

/** What one pixel along a row or column counts for in `distancesTo`. A diagonal step counts 4. */
export const STEP = 3;

/** Traced vertices lie on this many steps of a pixel, since round figures keep the files short. */
export const GRID = 20;
export const onGrid = (value: number) => Math.round(value * GRID) / GRID;

/** How far each pixel is from the nearest target, up to 255. The edge of the image is no target. */
export function distancesTo({ width, height }: Size, isTarget: (pixel: number) => boolean): Uint8Array {
  const distances = new Uint8Array(width * height);
  for (let i = 0; i < distances.length; i++) distances[i] = isTarget(i) ? 0 : 255;
  for (const sense of [1, -1]) {
    for (let row = 0; row < height; row++) {
      let pixel = sense > 0 ? row * width : (height - row) * width - 1;
      for (let column = 0; column < width; column++, pixel += sense) {
        let least = distances[pixel];
        if (least === 0) continue;
        if (column > 0) least = Math.min(least, distances[pixel - sense] + STEP);
        if (row > 0) {
          const behind = pixel - sense * width;
          least = Math.min(least, distances[behind] + STEP);
          if (column > 0) least = Math.min(least, distances[behind - sense] + STEP + 1);
          if (column < width - 1) least = Math.min(least, distances[behind + sense] + STEP + 1);
        }
        distances[pixel] = least;
      }
    }
  }
  return distances;
}

/** The steps from a pixel to those at each of these distances, along its row, its column and its diagonals. */
export function stepsAround(width: number, distances: readonly number[]): number[] {
  const ways = [1, width - 1, width, width + 1].flatMap((step) => [step, -step]);
  return distances.flatMap((distance) => ways.map((step) => distance * step));
}

/** The pixels that share a side with one of another label, in reading order. */
export function rimsOf(labels: Int32Array, width: number): number[] {
  const rims: number[] = [];
  for (let row = 0; row < labels.length; row += width) {
    const up = row > 0 ? -width : 0;
    const down = row + width < labels.length ? width : 0;
    for (let pixel = row, last = row + width - 1; pixel <= last; pixel++) {
      const own = labels[pixel];
      const isBeside = (pixel > row && labels[pixel - 1] !== own) || (pixel < last && labels[pixel + 1] !== own);
      if (isBeside || labels[pixel + up] !== own || labels[pixel + down] !== own) rims.push(pixel);
    }
  }
  return rims;
}

/**
 * Makes a flood fill that spreads through pixels' sides. `take` says whether a pixel joins, and must refuse one that
 * has. The fill gives the pixels that joined, in a list that its next call overwrites.
 */
export function floodFill({ width, height }: Size): (seed: number, take: (pixel: number) => boolean) => Int32Array {
  const queue = new Int32Array(width * height);
  return (seed, take) => {
    let count = 0;
    if (take(seed)) queue[count++] = seed;
    for (let next = 0; next < count; next++) {
      const pixel = queue[next];
      const x = pixel % width;
      if (x > 0 && take(pixel - 1)) queue[count++] = pixel - 1;
      if (x < width - 1 && take(pixel + 1)) queue[count++] = pixel + 1;
      if (pixel >= width && take(pixel - width)) queue[count++] = pixel - width;
      if (pixel + width < queue.length && take(pixel + width)) queue[count++] = pixel + width;
    }
    return queue.subarray(0, count);
  };
}
