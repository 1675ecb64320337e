import { backgroundOf } from './background.ts';
import type { Cores } from './cores.ts';
import { type Ink, isInkColor } from './ink.ts';
import { CHROMA_AT_EDGES, colorAt, colorDistance, distanceAt, type Planes } from './planes.ts';
import { STEP } from './raster.ts';
import type { DetectSettings } from './settings.ts';

/** What is drawn between two areas, in pixels of length. The rest is clutter: lettering, or lines that run together. */
export interface Border {
  length: number;
  /** Nothing is drawn, or nothing strong enough. */
  open: number;
  /** Open, and further from any mark than the gaps between dashes are. */
  wide: number;
  /** The ground of both areas runs up to it, if only one pixel wide. */
  passable: number;
  /** A single line seen from close by, or two with a sliver between them. */
  lined: number;
  /** A single line that also has wide clear ground on either side. */
  ruled: number;
  /** Darker than the lines are, as names often are. */
  lettered: number;
  /** Much thinner than the lines are. */
  slight: number;
  /** Marked, but no more than JPEG marks the ground between two strong colours. */
  faint: number;
  /** Beside the map's background, which is mostly the sea. */
  coastal: number;
  /** Already found to be a border, in an earlier survey. */
  settled: number;
}

export const NO_BORDER: Readonly<Border> = {
  length: 0,
  open: 0,
  wide: 0,
  passable: 0,
  lined: 0,
  ruled: 0,
  lettered: 0,
  slight: 0,
  faint: 0,
  coastal: 0,
  settled: 0,
};

export interface Survey {
  /** In pixels, by label. */
  readonly sizes: Uint32Array;
  /** `borders[a].get(b)`, for a < b. */
  readonly borders: readonly Map<number, Border>[];
}

/** A line stands out by at least this much, and a strong one by this share of what the map's borders do. */
const CREST = { least: 14, strongShare: 0.4 };
/** How far beyond the side of a line the ground is looked at. */
const GROUND = { near: 3, far: 9 };
/** A pixel is marked when it stands out by this share of the crest. */
const MARKED = 0.4;
/** How far a line may bend within sight, in turns. */
const BEND = 0.2;
/** Two lines this many pixels apart are one border, if they mark less of the square than a name. */
const SLIVER = { gap: 4, mostMarked: 0.22 };
/** A mark that stands out this many times as much as the ink is no line. */
const LETTERED = 1.4;
/** Half the width of an opening that is too wide for the gap between two dashes. */
const OPENING = 5;

export function surveyBorders(
  planes: Planes,
  found: Cores,
  ink: Ink | undefined,
  { lines, tolerance }: DetectSettings,
): Survey {
  const { width } = planes;
  const { labels, cores, noise } = found;
  const sizes = new Uint32Array(cores.length);
  const borders = cores.map(() => new Map<number, Border>());
  const [near, far] = [GROUND.near, GROUND.far].map((ground) => Math.round(ground + (ink?.width ?? 0) / 2));
  const fullCrests = cores.map(({ color }) => (ink ? colorDistance(color, ink.color, CHROMA_AT_EDGES) - noise : 0));
  const leastCrests = fullCrests.map((full) =>
    lines === 'none' ? Infinity : Math.max(CREST.least, lines === 'strong' ? CREST.strongShare * full : 0),
  );
  const reached = ink && reachedFromCores(planes, found, leastCrests);
  const offsets = Array.from({ length: 2 * OPENING + 1 }, (_, i) => i - OPENING);
  const square = offsets.flatMap((i) => [-OPENING, OPENING].flatMap((side) => [side * width + i, i * width + side]));
  const third = Math.round((ink?.width ?? 0) / 3);
  const sea = backgroundOf(planes, found, tolerance);
  const nearby = [-2, 0, 2].flatMap((dy) => [-2, 0, 2].map((dx) => dy * width + dx));
  const isBesideSea = (pixel: number) => nearby.some((step) => sea[labels[pixel + step]]);

  const record = (pixel: number, step: number) => {
    const a = Math.min(labels[pixel], labels[pixel + step]);
    const b = Math.max(labels[pixel], labels[pixel + step]);
    const unlike = (at: number) => distanceAt(planes, at, cores[a].color, CHROMA_AT_EDGES) - noise;
    let crest = 0;
    for (let at = Math.max(pixel - step, pixel % step); at <= pixel + 2 * step && at < labels.length; at += step) {
      crest = Math.max(crest, unlike(at));
    }
    const border = borders[a].get(b) ?? { ...NO_BORDER };
    if (border.length++ === 0) borders[a].set(b, border);
    if (!sea[a] && isBesideSea(pixel)) border.coastal++;
    const isMarked = (at: number) => unlike(at) > MARKED * crest;
    const isSlight = (across: number) => !isMarked(pixel - third * across) && !isMarked(pixel + third * across);
    if (third > 1 && crest >= leastCrests[a] && [1, width].some(isSlight)) border.slight++;
    if (crest >= leastCrests[a] && crest < 2 * CREST.least) border.faint++;
    const isPassable = reached && reached[pixel] > 0 && reached[pixel + step] > 0;
    if (isPassable) border.passable++;
    if (crest < leastCrests[a]) {
      // Areas that have both overrun a strip with no core meet on its bare ground, which says nothing about them.
      if (reached && !isPassable) return;
      border.open++;
      if (square.every((step) => unlike(pixel + step) < leastCrests[a])) border.wide++;
    } else if (isLoneLine(planes, pixel, near, isMarked) || (ink && isAmidInk(planes, pixel, ink))) {
      border.lined++;
      if (isLoneLine(planes, pixel, far, isMarked)) border.ruled++;
    } else if (ink && crest > LETTERED * fullCrests[a]) {
      border.lettered++;
    } else if (ink && isLoneLine(planes, pixel, far, isMarked, SLIVER)) {
      border.lined++;
    }
  };

  for (let pixel = 0; pixel < labels.length; pixel++) {
    sizes[labels[pixel]]++;
    if ((pixel + 1) % width > 0 && labels[pixel + 1] !== labels[pixel]) record(pixel, 1);
    if (pixel + width < labels.length && labels[pixel + width] !== labels[pixel]) record(pixel, width);
  }
  return { sizes, borders };
}

/** Marks the pixels that their area reaches from its core without crossing a line. */
function reachedFromCores(planes: Planes, { labels, cores, depths, noise }: Cores, leastCrests: readonly number[]) {
  const reached = depths.slice();
  const { width } = planes;
  const waiting: number[] = [];
  const offer = (from: number, to: number) => {
    const label = labels[from];
    if (reached[to] !== 0 || labels[to] !== label) return;
    if (distanceAt(planes, to, cores[label].color, CHROMA_AT_EDGES) - noise >= leastCrests[label]) return;
    reached[to] = 1;
    waiting.push(to);
  };
  for (let pixel = 0; pixel < labels.length; pixel++)
    if (depths[pixel] > 0 && depths[pixel] <= STEP) waiting.push(pixel);
  for (const pixel of waiting) {
    if (pixel % width > 0) offer(pixel, pixel - 1);
    if (pixel % width < width - 1) offer(pixel, pixel + 1);
    offer(pixel, pixel - width);
    offer(pixel, pixel + width);
  }
  return reached;
}

/** Two borders that run side by side make one line that is too thick to see across from close by. */
function isAmidInk(planes: Planes, centre: number, ink: Ink): boolean {
  const steps = [-GROUND.near, 0, GROUND.near];
  return steps.every((dy) => steps.every((dx) => isInkColor(colorAt(planes, centre + dy * planes.width + dx), ink)));
}

/** A square around a point of a line is mostly clear, and crossed on two opposite sides. Among letters it is not. */
function isLoneLine(
  { width, height }: Planes,
  centre: number,
  radius: number,
  isMarked: (at: number) => boolean,
  { gap, mostMarked } = { gap: 0, mostMarked: 0.5 },
) {
  let [x, y] = [(centre % width) - radius, Math.floor(centre / width) - radius];
  const look = () => x >= 0 && y >= 0 && x < width && y < height && isMarked(y * width + x);
  const steps = 8 * radius;
  const crossings: number[] = [];
  let [marked, lastMarked] = [0, look() ? -1 : -Infinity];
  for (let step = 0; step < steps && crossings.length <= 2; step++) {
    const side = Math.floor(step / (2 * radius));
    if (side % 2 === 0) x += 1 - side;
    else y += 2 - side;
    if (!look()) continue;
    const isNew = step - lastMarked > gap + 1;
    if (isNew) crossings.push(step / steps);
    marked += isNew ? 1 : step - lastMarked;
    lastMarked = step;
  }
  return crossings.length === 2 && Math.abs(crossings[1] - crossings[0] - 0.5) < BEND && marked < mostMarked * steps;
}
