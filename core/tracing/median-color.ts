import type { Rgb } from '../document/color.ts';
import type { Spans } from '../formats/mask-outlines.ts';
import type { Pixels } from '../images/pixels.ts';

/** Unlike a mean, it is exactly the printed colour when the image has no noise. */
export function medianColor(
  { width, data }: Pixels,
  spans: Spans,
  counts: (pixel: number) => boolean = () => true,
): Rgb {
  const histograms = new Uint32Array(3 * 256);
  let total = 0;
  for (let i = 0; i < spans.length; i += 3) {
    for (let pixel = spans[i] * width + spans[i + 1]; pixel < spans[i] * width + spans[i + 2]; pixel++) {
      if (!counts(pixel)) continue;
      for (let channel = 0; channel < 3; channel++) histograms[256 * channel + data[4 * pixel + channel]]++;
      total++;
    }
  }
  const median = (channel: number) => rankIn(histograms.subarray(256 * channel, 256 * channel + 256), total / 2);
  return [median(0), median(1), median(2)];
}

/** The least value that `rank` of those counted do not exceed. */
export function rankIn(histogram: Uint32Array, rank: number): number {
  let below = 0;
  return histogram.findIndex((count) => (below += count) >= rank);
}
