import type { Cores } from './cores.ts';
import { CHROMA_AT_EDGES, distanceAt, type Planes } from './planes.ts';
import { distancesTo, STEP } from './raster.ts';

/** What is drawn at one pixel's length of the border between two areas. */
export interface Crossing {
  /** How much the strongest mark right on the border differs from both areas. */
  readonly crest: number;
  /** There are marks beside the border too, further out than a line reaches. */
  readonly cluttered: boolean;
}

export interface Survey {
  /** In pixels, by label. */
  readonly sizes: Uint32Array;
  /** `borders[a].get(b)`, for a < b. */
  readonly borders: readonly Map<number, Crossing[]>[];
}

const BARE_CREST = 14;
const BARE_SHARE = 0.3;
const CLUTTER = { reach: 7, contrast: 45, pixels: 5, share: 0.55 };
const GAP = { crest: 0.25, share: 0.02 };

export function surveyBorders(planes: Planes, { labels, cores, noise }: Cores, lineWidth: number): Survey {
  const { width, height } = planes;
  const sizes = new Uint32Array(cores.length);
  const borders = cores.map(() => new Map<number, Crossing[]>());
  const differsRight = (pixel: number) => (pixel + 1) % width > 0 && labels[pixel + 1] !== labels[pixel];
  const differsBelow = (pixel: number) => pixel + width < labels.length && labels[pixel + width] !== labels[pixel];
  const toBorder = distancesTo(planes, (pixel) => differsRight(pixel) || differsBelow(pixel));
  const unlike = (pixel: number, label: number) =>
    distanceAt(planes, pixel, cores[label].color, CHROMA_AT_EDGES) - noise;

  const clearance = Math.min(lineWidth, 3) / 2 + 1.5;
  const { reach } = CLUTTER;
  const isCluttered = (pixel: number) => {
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    let marks = 0;
    for (let row = Math.max(0, y - reach); row < Math.min(height, y + reach + 1); row++) {
      const end = row * width + Math.min(width, x + reach + 1);
      for (let at = row * width + Math.max(0, x - reach); at < end; at++) {
        if (toBorder[at] > clearance * STEP && unlike(at, labels[at]) > CLUTTER.contrast) marks++;
      }
    }
    return marks >= CLUTTER.pixels;
  };
  const record = (pixel: number, step: number) => {
    const a = Math.min(labels[pixel], labels[pixel + step]);
    const b = Math.max(labels[pixel], labels[pixel + step]);
    let crest = 0;
    for (let at = Math.max(pixel - step, pixel % step); at <= pixel + 2 * step && at < labels.length; at += step) {
      crest = Math.max(crest, Math.min(unlike(at, a), unlike(at, b)));
    }
    const crossings = borders[a].get(b) ?? [];
    if (crossings.length === 0) borders[a].set(b, crossings);
    crossings.push({ crest, cluttered: isCluttered(pixel) });
  };

  for (let pixel = 0; pixel < labels.length; pixel++) {
    sizes[labels[pixel]]++;
    if (differsRight(pixel)) record(pixel, 1);
    if (differsBelow(pixel)) record(pixel, width);
  }
  return { sizes, borders };
}

/** Whether a line divides two areas of one colour, and not just noise or a name printed across their region. */
export function isDrawn(crossings: readonly Crossing[]): boolean {
  const share = (test: (crossing: Crossing) => boolean) => crossings.filter(test).length / crossings.length;
  if (share(({ crest }) => crest < BARE_CREST) >= BARE_SHARE) return false;
  // A line has clear ground on either side, and is unbroken. Lettering has neither.
  const strongest = crossings.reduce((most, { crest }) => Math.max(most, crest), 0);
  const isBroken = share(({ crest }) => crest < GAP.crest * strongest) >= GAP.share;
  return !(isBroken && share(({ cluttered }) => cluttered) >= CLUTTER.share);
}
