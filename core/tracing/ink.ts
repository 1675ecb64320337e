import { type Cores, NONE } from './cores.ts';
import { CHROMA_AT_EDGES, type Color, colorAt, colorDistance, detourAt, distanceAt, type Planes } from './planes.ts';
import { distancesTo, STEP } from './raster.ts';

/** How a map's border lines are drawn. */
export interface Ink {
  readonly color: Color;
  readonly width: number;
  /** How far the line stands out from the nearer of the colours beside it. */
  readonly contrast: number;
}

/** How thick the strokes of a name are, and how near they lie to a core of how many pixels. */
const NAME = { strokeRadius: 2 * STEP, reach: 16 * STEP, leastGround: 1000 };
/** Cores at least this deep are surely areas, not the inside of lines. */
const SURE_DEPTH = 7 * STEP;
const LONGEST_CROSSING = 70;
const SCAN_SPACING = 3;
const LEAST_CONTRAST = 18;
/** Lines do not show beside a region of their own colour, and that may be the sea. */
const LEAST_SHARE_OF_BORDERS = 0.16;

/**
 * Measures the lines that rows and columns cross between one area and the next. Undefined when borders are bare.
 * Lines between two colours are surely borders. Others may be a grid or names, and count only on a map mostly of one colour.
 */
export function measureInk(planes: Planes, { labels, cores, depths }: Cores, tolerance: number): Ink | undefined {
  const { width, height } = planes;
  const betweenColors: (Ink | undefined)[] = [];
  const withinColors: (Ink | undefined)[] = [];
  const scan = (start: number, step: number, length: number) => {
    let last = NONE;
    for (let pixel = start; pixel < start + length * step; pixel += step) {
      if (labels[pixel] === NONE || depths[pixel] < SURE_DEPTH) continue;
      if (last !== NONE && labels[last] !== labels[pixel] && pixel - last <= LONGEST_CROSSING * step) {
        const [a, b] = [cores[labels[last]].color, cores[labels[pixel]].color];
        (colorDistance(a, b) > tolerance ? betweenColors : withinColors).push(
          lineBetween(planes, last, pixel, step, a, b),
        );
      }
      last = pixel;
    }
  };
  for (let y = 0; y < height; y += SCAN_SPACING) scan(y * width, 1, width);
  for (let x = 0; x < width; x += SCAN_SPACING) scan(x, width, height);
  const isOneColor = withinColors.length > betweenColors.length;
  return typicalOf(betweenColors) ?? (isOneColor ? typicalOf(withinColors) : undefined);
}

function typicalOf(crossings: readonly (Ink | undefined)[]): Ink | undefined {
  const crossed = crossings.filter((line) => line !== undefined);
  if (crossed.length <= LEAST_SHARE_OF_BORDERS * crossings.length) return undefined;
  const ranked = (share: number, of: (line: Ink) => number) =>
    Float64Array.from(crossed, of).sort()[Math.floor(share * crossed.length)];
  const median = (channel: number) => ranked(0.5, ({ color }) => color[channel]);
  // A slanting crossing is longer than the line is wide, so the shorter ones tell the truth.
  return {
    color: [median(0), median(1), median(2)],
    width: ranked(0.3, (line) => line.width),
    contrast: ranked(0.5, (line) => line.contrast),
  };
}

function lineBetween(planes: Planes, from: number, to: number, step: number, a: Color, b: Color): Ink | undefined {
  let crest = from;
  let contrast = 0;
  for (let pixel = from; pixel < to; pixel += step) {
    const detour = detourAt(planes, pixel, a, b);
    if (detour > contrast) [crest, contrast] = [pixel, detour];
  }
  if (contrast < LEAST_CONTRAST) return undefined;

  const peak = colorAt(planes, crest);
  const inked: number[] = [];
  for (const [side, towards] of [[a, -step] as const, [b, step] as const]) {
    const isInk = (at: number) =>
      distanceAt(planes, at, peak, CHROMA_AT_EDGES) < distanceAt(planes, at, side, CHROMA_AT_EDGES);
    for (let at = towards < 0 ? crest : crest + step; at > from && at < to && isInk(at); at += towards) inked.push(at);
  }
  if (inked.length === 0) return undefined;
  const middle = inked.sort((p, q) => p - q)[inked.length >> 1];
  return { color: inked.length > 2 ? colorAt(planes, middle) : peak, width: inked.length, contrast };
}

export function isInkColor(color: Color, ink: Ink | undefined): boolean {
  return ink !== undefined && colorDistance(color, ink.color, CHROMA_AT_EDGES) < Math.max(10, ink.contrast / 5);
}

/**
 * A black country with black borders looks half a line too large, and seems to run on along every border. Its core is
 * cut back to one line's width from the light, which takes away the lines and puts its true edge half-way.
 * Gives a test for the pixels that lie deeper than that in the ink's colour.
 */
export function eraseLines(planes: Planes, { labels, cores }: Cores, ink: Ink): (pixel: number) => boolean {
  const inked = cores.map(({ color }) => isInkColor(color, ink));
  if (!inked.includes(true)) return () => false;
  const isInked = (pixel: number) => labels[pixel] !== NONE && inked[labels[pixel]];
  const isClear = (pixel: number) =>
    !isInked(pixel) && distanceAt(planes, pixel, ink.color, CHROMA_AT_EDGES) > Math.max(12, 0.4 * ink.contrast);
  // Measured from well inside the light, which passes over the strokes of a name on such a country. Far from any, what
  // lies between strokes is a halo.
  const toCountry = distancesTo(planes, (pixel) => isInked(pixel) && cores[labels[pixel]].area >= NAME.leastGround);
  const intoClear = distancesTo(planes, (pixel) => !isClear(pixel));
  const depths = distancesTo(
    planes,
    (pixel) => intoClear[pixel] > (toCountry[pixel] < NAME.reach ? NAME.strokeRadius : 0),
  );
  const reach = ink.width * STEP + NAME.strokeRadius;
  for (let i = 0; i < labels.length; i++) if (isInked(i) && depths[i] <= reach) labels[i] = NONE;
  return (pixel) => depths[pixel] > reach;
}
