import type { Border, Survey } from './borders.ts';
import type { Core } from './cores.ts';
import type { Ink } from './ink.ts';
import { CHROMA_AT_EDGES, type Color, colorDistance } from './planes.ts';
import type { DetectSettings } from './settings.ts';

/** A grown core, with those that have joined it. */
interface Area {
  readonly label: number;
  readonly core: Core;
  size: number;
  readonly borders: Map<Area, Border>;
  joined?: Area;
}

/** How a map tells neighbours apart. */
interface Manner {
  readonly ink: Ink | undefined;
  /** Neighbours may have one colour. */
  readonly repeats: boolean;
  /** The colours of its large cores. */
  readonly palette: readonly Color[];
}

/** Up to this size, an area amid others of its colour is the inside of a letter or a symbol. */
const COUNTER_SIZE = 700;
/** They surround it for this share of its outline. */
const COUNTER_SHARE = 0.9;
/** A border is surely drawn when this much of it is a lone line. Dashes and a name across it leave that much. */
const RULED = { share: 0.2, length: 10 };
/** A map repeats colours when this share of its borders is drawn between areas of one colour. */
const REPEATS_SHARE = 0.12;
/** Letters leave at least this share of a border open, and a line leaves none. */
const GAP_SHARE = 0.02;
/** A border is short against an area's span, the square root of its size. */
const SHORT_BORDER = 0.2;
/** How much of a short border without gaps must look like a line. */
const LINED_SHARE = 0.25;
/** Lettering does not look this much like a line, but two borders with a thin strip between them do. */
const STRIP = { share: 1 / 3, length: 20, gapShare: 0.08, leastArea: 2000 };
/** A short border has other lines near both ends, so it is never ruled. It shows by being lined for this share. */
const UNBROKEN_SHARE = 2 / 3;
/** A name can reach from side to side without a gap. */
const NAME = { length: 20, share: 0.4, mostLined: 0.15 };
/** A short border that is mostly far thinner than the map's lines is a stroke of a letter. */
const STROKE = { longest: 60, share: 0.4 };
/** A strip of another colour that leads to a tip shows too little to close every gap. */
const TIP = { mostSize: 1500, gapShare: 0.25, longest: 60 };
/** A border is only a shared corner when the areas on both sides are several times as thick as it is long. */
const CORNER = { thicknesses: 0.4, longest: 15 };
/** Where an inlet all but cuts a country through, its shore runs into the next line. Borders are seldom so short. */
const NECK = { length: 8, lineWidths: 2 };
/** A ribbon is no thicker than this, and this many times as long. */
const RIBBON = { thickness: 25, elongation: 8 };
/** On a colour nearer than this to the ink, a line may go unseen. */
const PLAIN_INK = 40;
/** A wide opening joins two areas, though a fjord or a river makes the rest of their border look like a line. */
const WIDE = { length: 3, mostRuled: 0.5 };
const UNDRAWN = { share: 0.6, mostSize: 1000 };

type Stage = (border: Border) => boolean;

/** The plainest cases go first, so that the doubtful ones are judged between whole regions and not scraps. */
const STAGES: readonly Stage[] = [
  ({ length, open }) => length >= CORNER.longest && open >= length / 2,
  (border) => border.length >= CORNER.longest && hasGaps(border) && border.lined < border.length / 2,
  (border) => (border.length >= CORNER.longest && hasGaps(border)) || border.open >= border.length / 2,
  ({ length }) => length >= CORNER.longest,
  () => true,
];

/** For each core, the core whose region it belongs to, or undefined where its area is too small to be a region. */
export function mergeAreas(
  cores: readonly Core[],
  { sizes, borders }: Survey,
  settings: DetectSettings,
  ink: Ink | undefined,
): (number | undefined)[] {
  const areas = cores.map((core, label): Area => ({ label, core, size: sizes[label], borders: new Map() }));
  for (const area of areas) for (const [label, border] of borders[area.label]) link(area, areas[label], border);

  const palette = cores.flatMap(({ area, color }) => (area < COUNTER_SIZE ? [] : [color]));
  const manner = { ink, palette, repeats: repeatsColors(areas, settings.tolerance) };
  const smallFirst = areas.toSorted((a, b) => a.core.area - b.core.area);
  for (const isDue of STAGES) {
    for (let changed = true; changed;) {
      changed = false;
      for (const area of smallFirst) {
        const whole = area.joined ? undefined : wholeOf(area, settings, manner, isDue);
        if (!whole) continue;
        if (!manner.repeats) discountStrokes(area, settings);
        join(area, whole);
        changed = true;
      }
    }
  }
  return areas.map((area) => {
    while (area.joined) area = area.joined;
    return area.size >= settings.minArea ? area.label : undefined;
  });
}

const isRuled = ({ length, ruled }: Border) => ruled >= Math.max(RULED.length, RULED.share * length);
/** One open pixel is no gap: a border may cut a corner where lines fork. */
const hasGaps = ({ length, open }: Border) => open >= Math.max(GAP_SHARE * length, Math.min(2, length / 2));
const isName = ({ length, lined, lettered }: Border) =>
  lettered >= Math.max(NAME.length, NAME.share * length) && lined < NAME.mostLined * length;
const lengthOf = (borders: readonly [Area, Border][]) => borders.reduce((sum, [, { length }]) => sum + length, 0);
const perimeterOf = (area: Area) => lengthOf([...area.borders]);
/** The width of a ribbon, or the radius of a disc. */
const thicknessOf = (area: Area) => (2 * area.size) / perimeterOf(area);
const isRibbon = (area: Area) =>
  thicknessOf(area) < Math.min(RIBBON.thickness, Math.sqrt(area.size / RIBBON.elongation));

/** The colour of a small core is less sure, because JPEG shifts whole blocks near an edge. */
function isAlike({ core }: Area, other: Area, tolerance: number): boolean {
  return colorDistance(core.color, other.core.color) <= tolerance * (1 + 12 / Math.sqrt(core.area));
}

/** A pale gulf is roughly like its shore, and a pale cape like the sea, but each is far more like its own colour. */
function hasBetterMatch({ core }: Area, other: Area, { palette }: Manner): boolean {
  return palette.some((color) => 2 * colorDistance(core.color, color) < colorDistance(core.color, other.core.color));
}

function isTintOf({ core }: Area, other: Area, tolerance: number): boolean {
  return colorDistance(core.color, other.core.color, CHROMA_AT_EDGES) <= tolerance * (1 + 12 / Math.sqrt(core.area));
}

/** On a map with lines, a small area that no line parts from its neighbour is a piece of it that JPEG has tinted. */
function isUndrawn({ length, open }: Border, { size }: Area, { ink }: Manner): boolean {
  return ink !== undefined && size < UNDRAWN.mostSize && open >= UNDRAWN.share * length;
}

const showsLines = ({ color }: Core, ink: Ink | undefined) =>
  ink !== undefined && colorDistance(color, ink.color) > PLAIN_INK;

/** Most maps give neighbours different colours. On those, clutter between two areas of one colour is no border. */
function repeatsColors(areas: readonly Area[], tolerance: number): boolean {
  let [all, repeated] = [0, 0];
  for (const area of areas) {
    for (const [other, border] of area.borders) {
      if (Math.min(area.size, other.size) < COUNTER_SIZE) continue;
      all += border.length;
      if (isRuled(border) && isAlike(area, other, tolerance)) repeated += border.length;
    }
  }
  return repeated > REPEATS_SHARE * all;
}

/** The strokes around the inside of a letter look like lines, but are no sign of a border. */
function discountStrokes(area: Area, { minArea, tolerance }: DetectSettings): void {
  const alike = [...area.borders].filter(([other]) => isAlike(area, other, tolerance));
  if (area.size >= minArea || lengthOf(alike) <= COUNTER_SHARE * perimeterOf(area)) return;
  for (const [, border] of alike) border.lined = border.ruled = 0;
}

/** The neighbour of which an area is only a piece. */
function wholeOf(area: Area, { tolerance, minArea }: DetectSettings, manner: Manner, isDue: Stage): Area | undefined {
  const perimeter = perimeterOf(area);
  const alike = [...area.borders].filter(
    ([other, border]) =>
      isAlike(area, other, tolerance) || (isUndrawn(border, area, manner) && isTintOf(area, other, tolerance)),
  );
  const amidAlike = lengthOf(alike);
  const unlike = (other: Area) => colorDistance(area.core.color, other.core.color);
  let best: { whole: Area; claim: number } | undefined;
  for (const [whole, border] of alike) {
    const { length, open, lined } = border;
    const claim = (length + open - lined / 2) / (tolerance + unlike(whole)) ** 3;
    if (whole.core.area < area.core.area || !isDue(border) || claim <= (best?.claim ?? 0)) continue;
    // A scrap waits to the last for a neighbour that is more like it.
    const isDistinct = area.size >= minArea || lined >= LINED_SHARE * length || isDue !== STAGES.at(-1);
    if (isDistinct && unlike(whole) > tolerance && hasBetterMatch(area, whole, manner)) continue;
    const isCounter = area.size < COUNTER_SIZE && (manner.repeats ? length : amidAlike) > COUNTER_SHARE * perimeter;
    if (area.size < minArea || isCounter || !divides(border, area, whole, manner, tolerance)) best = { whole, claim };
  }
  return best?.whole;
}

/** Whether two areas of one colour are two regions. */
function divides(border: Border, a: Area, b: Area, { ink, repeats }: Manner, tolerance: number): boolean {
  const { length, open, lined } = border;
  if (showsLines(a.core, ink) && border.wide >= WIDE.length && border.ruled < WIDE.mostRuled * length) return false;
  if (!repeats && length <= STROKE.longest && border.slight >= STROKE.share * length) return false;
  if (isRuled(border)) return true;
  const thickness = Math.min(thicknessOf(a), thicknessOf(b));
  const isBesideInlet = border.coastal > 0 && length <= NECK.length + NECK.lineWidths * (ink?.width ?? 0);
  if (isBesideInlet && thickness < RIBBON.thickness && border.ruled < length / 2) return false;
  // Lines close a shared corner, and leave a neck open.
  if (showsLines(a.core, ink) && open >= (length < CORNER.longest ? 1 : length / 2)) return false;
  const size = Math.min(a.size, b.size);
  const isShort = length < SHORT_BORDER * Math.sqrt(size);
  const ribbons = [a, b].filter(isRibbon).length;
  // Ribbons that lie end to end are one, whose two sides run together at a neck.
  if (!repeats && isShort && ribbons === 2) return false;
  // A knot of ink is a neck that its lines have closed, if it ends a ribbon. Where colours repeat, it must end two.
  const isKnot = ink !== undefined && lined === 0 && length < CORNER.longest;
  if (isKnot && ribbons >= (repeats ? 2 : 1)) return hasTipBetween(a, b, tolerance);
  if (length < Math.min(CORNER.longest, CORNER.thicknesses * thickness)) return true;
  const isStrip = lined >= Math.max(STRIP.length, STRIP.share * length) && open <= STRIP.gapShare * length;
  const isUnbroken = open === 0 && lined >= Math.max(RULED.length, UNBROKEN_SHARE * length);
  if (showsLines(a.core, ink) && (isStrip || isUnbroken) && size >= STRIP.leastArea) return true;
  const mayHideStrip = length <= TIP.longest && (ink ? open : open + border.faint) <= TIP.gapShare * length;
  if (mayHideStrip && size >= STRIP.leastArea && hasTipBetween(a, b, tolerance)) return true;
  if (hasGaps(border) || isName(border)) return false;
  return repeats || (isShort && lined >= LINED_SHARE * length);
}

/** At one end of their border lies a small area, and at the other a large one of its colour: a strip leads between. */
function hasTipBetween(a: Area, b: Area, tolerance: number): boolean {
  const ends = [...a.borders.keys()].filter((end) => b.borders.has(end) && !isAlike(end, a, tolerance));
  const isTipOf = (tip: Area, whole: Area) =>
    tip.size < TIP.mostSize && whole.size > TIP.mostSize && isAlike(tip, whole, tolerance) && !tip.borders.has(whole);
  return ends.some((tip) => ends.some((whole) => isTipOf(tip, whole)));
}

function link(a: Area, b: Area, added: Border): void {
  const border = { ...added };
  const known = a.borders.get(b);
  if (known) for (const key of Object.keys(border) as (keyof Border)[]) border[key] += known[key];
  a.borders.set(b, border);
  b.borders.set(a, border);
}

function join(piece: Area, whole: Area): void {
  piece.joined = whole;
  whole.size += piece.size;
  for (const [other, border] of piece.borders) {
    other.borders.delete(piece);
    if (other !== whole) link(whole, other, border);
  }
}
