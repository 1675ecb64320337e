import { NONE } from './cores.ts';
import type { Ink } from './ink.ts';
import { CHROMA_AT_EDGES, type Color, colorDistance, distanceAt, type Planes } from './planes.ts';
import { rimsOf } from './raster.ts';

/** How foreign a pixel is to a region, from 0 to 1. */
export type Grower = (pixel: number) => number;

/** Every foreign pixel costs this much, so that two regions reach the middle of a line together. */
const FOREIGN = 40;
const BUCKETS = 64;
/** Stands in for the contrast of the ink on a map that has none. */
const BARE_CONTRAST = 160;
const COVERED_SHARE = 0.8;
/** Past the lines, another colour is a name or a neighbour of nearly the same colour, and costs less than a line. */
const PAST_LINES = { foreign: 12, cost: 0.6 };

export function growerOf(planes: Planes, color: Color, ink: Ink | undefined, noise: number): Grower {
  const toInk = ink ? colorDistance(color, ink.color, CHROMA_AT_EDGES) : Infinity;
  const foreign = Math.min(noise + 44, 0.65 * toInk);
  const free = Math.min(noise + 4, foreign / 2);
  return (pixel) =>
    Math.min(Math.max((distanceAt(planes, pixel, color, CHROMA_AT_EDGES) - free) / (foreign - free), 0), 1);
}

/** To a region of the lines' own colour, a matching pixel is a sign that it belongs there only past the lines. */
export function inkedGrowerOf(planes: Planes, color: Color, isPastLines: (pixel: number) => boolean): Grower {
  const unlike = (pixel: number) => distanceAt(planes, pixel, color, CHROMA_AT_EDGES) / PAST_LINES.foreign;
  return (pixel) => (isPastLines(pixel) ? Math.min(unlike(pixel), 1) * PAST_LINES.cost : 1);
}

/** Also tells a pixel that is partly covered from one that is wholly, which places a border within a line or a blend. */
export function finerGrowerOf(planes: Planes, color: Color, ink: Ink | undefined, noise: number): Grower {
  const coarse = growerOf(planes, color, ink, noise);
  const full = ink ? colorDistance(color, ink.color, CHROMA_AT_EDGES) : BARE_CONTRAST;
  const covered = (pixel: number) => Math.min(distanceAt(planes, pixel, color, CHROMA_AT_EDGES) / full, 1);
  return (pixel) => COVERED_SHARE * covered(pixel) + (1 - COVERED_SHARE) * coarse(pixel);
}

/**
 * Gives every unlabelled pixel to the region that reaches it most cheaply, by Dijkstra's algorithm with a ring of
 * buckets. A region's own colour is nearly free, so it fills its inlets and flows around lettering first.
 */
export function grow(planes: Planes, labels: Int32Array, growers: readonly Grower[]): void {
  const { width } = planes;
  const buckets = Array.from({ length: BUCKETS }, (): number[] => []);
  const best = new Uint32Array(labels.length).fill(2 ** 32 - 1);
  let waiting = 0;

  const offer = (pixel: number, label: number, cost: number) => {
    if (labels[pixel] !== NONE) return;
    const total = cost + 1 + Math.round(FOREIGN * growers[label](pixel));
    if (total >= best[pixel]) return;
    best[pixel] = total;
    buckets[total % BUCKETS].push(pixel, label);
    waiting++;
  };
  const spread = (pixel: number, label: number, cost: number) => {
    const x = pixel % width;
    if (x > 0) offer(pixel - 1, label, cost);
    if (x < width - 1) offer(pixel + 1, label, cost);
    if (pixel >= width) offer(pixel - width, label, cost);
    if (pixel + width < labels.length) offer(pixel + width, label, cost);
  };

  for (const pixel of rimsOf(labels, width)) if (labels[pixel] !== NONE) spread(pixel, labels[pixel], 0);
  for (let cost = 1; waiting > 0; cost++) {
    const bucket = buckets[cost % BUCKETS];
    for (let i = 0; i < bucket.length; i += 2) {
      if (labels[bucket[i]] !== NONE) continue;
      labels[bucket[i]] = bucket[i + 1];
      spread(bucket[i], bucket[i + 1], cost);
    }
    waiting -= bucket.length / 2;
    bucket.length = 0;
  }
}
