import { createPixels, type Pixels } from './pixels.ts';

/** Each pixel becomes the mean of four. An odd last row or column is kept. */
export function halved({ width, height, data }: Pixels): Pixels {
  const half = createPixels(Math.ceil(width / 2), Math.ceil(height / 2));
  for (let y = 0, to = 0; y < height; y += 2) {
    const below = y + 1 < height ? 4 * width : 0;
    for (let x = 0; x < width; x += 2) {
      const right = x + 1 < width ? 4 : 0;
      for (let from = 4 * (y * width + x), end = from + 4; from < end; from++) {
        half.data[to++] = (data[from] + data[from + right] + data[from + below] + data[from + below + right]) / 4;
      }
    }
  }
  return half;
}
