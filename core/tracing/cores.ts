import { rankIn } from './median-color.ts';
import { blurred, type Color, difference, type Planes } from './planes.ts';
import { distancesTo, floodFill, STEP } from './raster.ts';

/** A patch of one flat colour, clear of every edge. Regions grow from cores. */
export interface Core {
  readonly color: Color;
  readonly area: number;
}

export interface Cores {
  /** For each pixel, its core's position in the list, or `NONE`. */
  readonly labels: Int32Array;
  readonly cores: readonly Core[];
  /** For each pixel of a core, its distance from the core's edge, in the units of `distancesTo`. */
  readonly depths: Uint8Array;
  /** How much the pixels of a flat area typically differ from its colour. */
  readonly noise: number;
}

export const NONE = -1;

const LEAST_RADIUS = 2;
/** A core that is nowhere wider than this, and many times as long, is the inside of a thick line. */
const LINE = { radius: 5, areaPerSquaredRadius: 150 };

export function findCores(planes: Planes, tolerance: number): Cores {
  const smooth = blurred(planes);
  const slopes = slopesOf(smooth);
  // Most of a flat-coloured map is flat, so the typical slope is the grain of the paper or the sensor.
  const grain = quantile(slopes, 0.4);
  const limit = Math.max(tolerance * 0.6, 2 * grain);
  const patches = flatPatches(smooth, (pixel) => slopes[pixel] <= limit, limit);
  const { labels } = patches;
  const depths = distancesTo(planes, (pixel) => labels[pixel] === NONE || bordersAnother(labels, pixel, planes.width));

  const radii = new Float32Array(patches.found.length);
  for (let i = 0; i < labels.length; i++) {
    if (labels[i] !== NONE) radii[labels[i]] = Math.max(radii[labels[i]], depths[i] / STEP);
  }
  const cores: Core[] = [];
  const renumbered = patches.found.map((patch, label) => {
    const radius = radii[label];
    const isLine = radius <= LINE.radius && patch.area > LINE.areaPerSquaredRadius * radius ** 2;
    return radius < LEAST_RADIUS || isLine ? NONE : cores.push(patch) - 1;
  });
  for (let i = 0; i < labels.length; i++) if (labels[i] !== NONE) labels[i] = renumbered[labels[i]];
  return { labels, cores, depths, noise: 2 * grain };
}

function bordersAnother(labels: Int32Array, pixel: number, width: number): boolean {
  const own = labels[pixel];
  const left = pixel % width > 0 ? labels[pixel - 1] : own;
  const above = pixel >= width ? labels[pixel - width] : own;
  return (left !== own && left !== NONE) || (above !== own && above !== NONE);
}

/** The largest change of colour within a pixel's reach. Measuring from the pixel itself also catches a line's crest. */
function slopesOf({ width, height, luma, blue, red }: Planes): Uint8Array {
  const slopes = new Uint8Array(width * height);
  const compare = (p: number, q: number) => {
    const slope = Math.min(255, Math.round(difference(luma[p] - luma[q], blue[p] - blue[q], red[p] - red[q])));
    const middle = (p + q) >> 1;
    if (slope > slopes[middle]) slopes[middle] = slope;
    if (slope > slopes[p]) slopes[p] = slope;
    if (slope > slopes[q]) slopes[q] = slope;
  };
  for (let y = 0, pixel = 0; y < height; y++) {
    for (let x = 0; x < width; x++, pixel++) {
      if (x + 2 < width) compare(pixel, pixel + 2);
      if (y + 2 < height) compare(pixel, pixel + 2 * width);
    }
  }
  return slopes;
}

function quantile(values: Uint8Array, share: number): number {
  const counts = new Uint32Array(256);
  for (let i = 0; i < values.length; i++) counts[values[i]]++;
  return rankIn(counts, share * values.length);
}

/** Comparing with the patch's mean, not the next pixel, stops a fill from creeping over a soft edge. */
function flatPatches(smooth: Planes, isFlat: (pixel: number) => boolean, limit: number) {
  const { luma, blue, red } = smooth;
  const labels = new Int32Array(luma.length).fill(NONE);
  const found: Core[] = [];
  const fill = floodFill(smooth);
  const mean = new Float64Array(3);
  let area = 0;
  const take = (pixel: number) => {
    if (labels[pixel] !== NONE || !isFlat(pixel)) return false;
    const dLuma = luma[pixel] - mean[0];
    const dBlue = blue[pixel] - mean[1];
    const dRed = red[pixel] - mean[2];
    if (area > 0 && difference(dLuma, dBlue, dRed) > limit) return false;
    const weight = 1 / ++area;
    mean[0] += dLuma * weight;
    mean[1] += dBlue * weight;
    mean[2] += dRed * weight;
    labels[pixel] = found.length;
    return true;
  };
  for (let seed = 0; seed < labels.length; seed++) {
    if (labels[seed] !== NONE || !isFlat(seed)) continue;
    area = 0;
    fill(seed, take);
    found.push({ color: [mean[0], mean[1], mean[2]], area });
  }
  return { labels, found };
}
