import { type Cores, NONE } from './cores.ts';
import {
  blend,
  CHROMA_AT_EDGES,
  type Color,
  colorAt,
  colorDistance,
  detourAt,
  distanceAt,
  type Planes,
  shareAt,
} from './planes.ts';
import { STEP } from './raster.ts';

/** How a map's border lines are drawn. */
export interface Ink {
  readonly color: Color;
  readonly width: number;
  /** How far the line stands out from the nearer of the colours beside it. */
  readonly contrast: number;
}

const LETTERING = { black: 45, white: 245 };
const HALO = { steps: [-3, -2, -1, 0, 1, 2, 3], letterDetour: 35 };
/** Cores this deep are surely areas, not the inside of lines. The lesser depth serves a map of nothing but thin regions. */
const SURE_DEPTH = { usual: 7 * STEP, least: 3 * STEP };
const LONGEST_CROSSING = 70;
const SCAN_SPACING = 3;
const LEAST_CONTRAST = 18;
/** Lakes and names can pass for wide lines in the colour of the sea, but real ones are not overlooked as hairlines are. */
const LEAST_SHARE_OF_BORDERS = { usual: 0.3, wideInSeaColor: 0.5 };
/** Two cores with this many crossings between them count in full. */
const FULL_VOTE = 10;
/** A slanting crossing is longer than the line is wide, so the shorter ones tell the truth. */
const SQUARE_ON = 0.25;
/**
 * A line this thin seldom covers a whole pixel, so its luma is that of the plainest crossings. JPEG gives it the hue of
 * its surroundings, so one that is nearly black or white is taken to be just that.
 */
export const HAIRLINE = { width: 2, leastWidth: 0.2, plainest: 0.1, neutral: 20 };

/** The stretch of a row or a column from deep in one core to deep in the next. */
interface Crossing {
  readonly pixels: readonly number[];
  readonly a: Color;
  readonly b: Color;
  /** The same for all crossings between two cores. */
  readonly pair: number;
}

interface Line extends Ink, Crossing {
  /** The position of its middle among the pixels. */
  readonly middle: number;
}

/**
 * Measures the lines that rows and columns cross between one area and the next. Undefined when borders are bare.
 * Lines between two colours are surely borders. Others may be a grid or names, and count only on a map mostly of one colour.
 */
export function measureInk(planes: Planes, found: Cores, tolerance: number): Ink | undefined {
  const deep = crossingsBetween(planes, found, SURE_DEPTH.usual);
  const crossings = deep.length >= FULL_VOTE ? deep : crossingsBetween(planes, found, SURE_DEPTH.least);
  const betweenColors = crossings.filter(({ a, b }) => colorDistance(a, b) > tolerance);
  const withinColors = crossings.filter(({ a, b }) => colorDistance(a, b) <= tolerance);
  const isOneColor = withinColors.length > betweenColors.length;
  return typicalOf(planes, betweenColors) ?? (isOneColor ? typicalOf(planes, withinColors) : undefined);
}

function crossingsBetween({ width, height }: Planes, { labels, cores, depths }: Cores, depth: number): Crossing[] {
  const crossings: Crossing[] = [];
  const scan = (start: number, step: number, length: number) => {
    let last = NONE;
    for (let pixel = start; pixel < start + length * step; pixel += step) {
      if (labels[pixel] === NONE || depths[pixel] < depth) continue;
      if (last !== NONE && labels[last] !== labels[pixel] && pixel - last <= LONGEST_CROSSING * step) {
        const [from, to] = [labels[last], labels[pixel]];
        const [a, b] = [cores[from].color, cores[to].color];
        const pixels = Array.from({ length: (pixel - last) / step }, (_, i) => last + i * step);
        const pair = Math.min(from, to) * cores.length + Math.max(from, to);
        crossings.push({ pixels, a, b, pair });
      }
      last = pixel;
    }
  };
  for (let y = 0; y < height; y += SCAN_SPACING) scan(y * width, 1, width);
  for (let x = 0; x < width; x += SCAN_SPACING) scan(x, width, height);
  return crossings;
}

const ranked = (values: readonly number[], share: number) =>
  Float64Array.from(values).sort()[Math.floor(share * values.length)];

/** Each pair of cores has one vote, or a long thin country would pass for the line between its neighbours. */
function shareOfBorders(crossings: readonly Crossing[], lines: readonly Line[]): number {
  const counts = new Map<number, number>();
  for (const { pair } of crossings) counts.set(pair, (counts.get(pair) ?? 0) + 1);
  const weigh = (some: readonly Crossing[]) =>
    some.reduce((sum, { pair }) => sum + 1 / Math.max(counts.get(pair)!, FULL_VOTE), 0);
  // A stray crossing or two decide nothing, though all others may be beside a colour that hides lines.
  return weigh(lines) / Math.max(weigh(crossings), 1);
}

/** Light and dark marks are judged apart, since names and thin countries can outnumber faint lines. */
function typicalOf(planes: Planes, crossings: readonly Crossing[]): Ink | undefined {
  const lines = crossings.flatMap((crossing) => lineIn(planes, crossing) ?? []);
  return [lines.filter(isLightLine), lines.filter((line) => !isLightLine(line))]
    .flatMap((some) => inkOf(planes, some, crossings) ?? [])
    .sort((a, b) => b.share - a.share)[0]?.ink;
}

const isLightLine = ({ color, a, b }: Line) => 2 * color[0] > a[0] + b[0];

/** The ink of lines that are all light or all dark, if they run along enough of the borders. */
function inkOf(planes: Planes, lines: readonly Line[], crossings: readonly Crossing[]) {
  if (lines.length === 0) return undefined;
  const typical = (of: (line: Line) => number, share = 0.5) => ranked(lines.map(of), share);
  const wholeWidth = typical(({ width }) => width, SQUARE_ON);
  const isHairline = wholeWidth <= HAIRLINE.width;
  const isLight = isLightLine(lines[0]);
  const plainest = isLight ? 1 - HAIRLINE.plainest : HAIRLINE.plainest;
  const luma = typical((line) => line.color[0], isHairline ? plainest : 0.5);
  const isNeutral = isHairline && Math.abs(isLight ? 255 - luma : luma) < HAIRLINE.neutral;
  const color: Color = isNeutral
    ? [isLight ? 255 : 0, 0, 0]
    : [luma, typical((line) => line.color[1]), typical((line) => line.color[2])];
  const contrast = typical((line) => line.contrast);
  const hides = (of: Color) =>
    isInkColor(of, { color, contrast, width: 0 }) || colorDistance(of, color, CHROMA_AT_EDGES) < LEAST_CONTRAST;
  // Lines do not show beside a region of nearly their own colour, and that may be the sea.
  const mayShow = ({ a, b }: Crossing) => !hides(a) && !hides(b);
  const shown = lines.filter(mayShow);
  const share = shareOfBorders(crossings.filter(mayShow), shown);
  const isDoubtful = !isHairline && !crossings.every(mayShow);
  if (!(share > LEAST_SHARE_OF_BORDERS[isDoubtful ? 'wideInSeaColor' : 'usual'])) return undefined;
  const widths = shown.map((line) => coverOf(planes, line, color));
  return { share, ink: { color, width: Math.max(ranked(widths, SQUARE_ON), HAIRLINE.leastWidth), contrast } };
}

/** The width of a line, with the parts of pixels at its sides. */
function coverOf(planes: Planes, { pixels, middle, width, a, b }: Line, ink: Color): number {
  const reach = Math.ceil(width / 2) + 1;
  const sideOf = (at: number) =>
    at < middle || (at === middle && width % 2 === 0) ? a : at > middle ? b : blend(a, b, 0.5);
  let cover = 0;
  for (let at = Math.max(0, middle - reach); at <= middle + reach && at < pixels.length; at++) {
    cover += shareAt(planes, pixels[at], sideOf(at), ink);
  }
  return cover;
}

function lineIn(planes: Planes, crossing: Crossing): Line | undefined {
  const { pixels, a, b } = crossing;
  const detours = pixels.map((pixel) => detourAt(planes, pixel, a, b));
  const contrast = Math.max(...detours);
  if (contrast < LEAST_CONTRAST) return undefined;

  const crest = detours.indexOf(contrast);
  const peak = colorAt(planes, pixels[crest]);
  const isInk = (at: number, side: Color) =>
    distanceAt(planes, pixels[at], peak, CHROMA_AT_EDGES) < distanceAt(planes, pixels[at], side, CHROMA_AT_EDGES);
  let [first, last] = [crest, crest];
  while (first > 0 && isInk(first - 1, a)) first--;
  while (last + 1 < pixels.length && isInk(last + 1, b)) last++;
  const [width, middle] = [last - first + 1, (first + last) >> 1];
  return { ...crossing, color: width > 2 ? colorAt(planes, pixels[middle]) : peak, width, contrast, middle };
}

export function isInkColor(color: Color, ink: Ink | undefined): boolean {
  return ink !== undefined && colorDistance(color, ink.color, CHROMA_AT_EDGES) < Math.max(10, ink.contrast / 5);
}

/** Names and their halos are black or white, whatever else on the map is. */
export function isLetteringColor([luma]: Color): boolean {
  return luma < LETTERING.black || luma > LETTERING.white;
}

/** Whether a pixel lies in ink that is wider than a line, and is no halo, since no letter is near. */
export function isWideInk(planes: Planes, pixel: number, ground: Color, ink: Ink): boolean {
  const { width } = planes;
  const reach = Math.floor(ink.width / 2 + 1);
  const isInk = (step: number) => shareAt(planes, pixel + step, ground, ink.color) > 0.5;
  if (![0, -1, 1, -width, width].every((step) => isInk(reach * step))) return false;
  const isClear = (step: number) => detourAt(planes, pixel + step, ground, ink.color) < HALO.letterDetour;
  return HALO.steps.every((dy) => HALO.steps.every((dx) => isClear(dy * width + dx)));
}
