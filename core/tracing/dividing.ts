/** Tells a border between two areas of one colour from a name, a neck or an inlet within one region. */
import { type Area, isAlike, thicknessOf } from './areas.ts';
import type { Border } from './borders.ts';
import type { Core } from './cores.ts';
import { HAIRLINE, type Ink } from './ink.ts';
import { type Color, colorDistance } from './planes.ts';

/** How a map tells neighbours apart. */
export interface Manner {
  readonly ink: Ink | undefined;
  /** Neighbours may have one colour. */
  readonly repeats: boolean;
  /** The colours of its large cores. */
  readonly palette: readonly Color[];
}

/** A border is surely drawn when this much of it is a lone line. Dashes and a name across it leave that much. */
const RULED = { share: 0.2, length: 10 };
/** Letters leave at least this share of a border open, and a line leaves none. */
const GAP_SHARE = 0.02;
/** A border is short against an area's span, the square root of its size. */
const SHORT_BORDER = 0.2;
/** How much of a short border without gaps must look like a line. */
export const LINED_SHARE = 0.25;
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
export const CORNER = { thicknesses: 0.4, bareThicknesses: 0.22, longest: 15, longestClosed: 20 };
/** Where an inlet all but cuts a country through, its shore runs into the next line. Borders are seldom so short. */
const NECK = { length: 8, lineWidths: 2 };
/** The two shores of a fjord that cuts a ribbon through look far less like a line than a border does. */
const FJORD = { longest: 40, mostLined: 0.4 };
/** A ribbon is no thicker than this, and this many times as long. */
const RIBBON = { thickness: 25, elongation: 8 };
/** On a colour nearer than this to the ink, a line may go unseen. */
const PLAIN_INK = 40;
/** A wide opening joins two areas, though a fjord or a river makes the rest of their border look like a line. */
const WIDE = { length: 3, mostRuled: 0.5 };

export const isRuled = ({ length, ruled }: Border) => ruled >= Math.max(RULED.length, RULED.share * length);
/** One open pixel is no gap: a border may cut a corner where lines fork. */
export const hasGaps = ({ length, open }: Border) => open >= Math.max(GAP_SHARE * length, Math.min(2, length / 2));
const isClosed = ({ length, open }: Border) => open < length / 4;
const isName = ({ length, lined, lettered }: Border) =>
  lettered >= Math.max(NAME.length, NAME.share * length) && lined < NAME.mostLined * length;
const isFjord = ({ length, lined, lettered, coastal }: Border) =>
  coastal > 0 && length <= FJORD.longest && lined + lettered < FJORD.mostLined * length;
const isRibbon = (area: Area) =>
  thicknessOf(area) < Math.min(RIBBON.thickness, Math.sqrt(area.size / RIBBON.elongation));

const showsLines = ({ color }: Core, ink: Ink | undefined) =>
  ink !== undefined && colorDistance(color, ink.color) > PLAIN_INK;

/** Whether two areas of one colour are two regions. */
export function divides(border: Border, a: Area, b: Area, { ink, repeats }: Manner, tolerance: number): boolean {
  const { length, open, lined } = border;
  if (showsLines(a.core, ink) && border.wide >= WIDE.length && border.ruled < WIDE.mostRuled * length) return false;
  if (!repeats && length <= STROKE.longest && border.slight >= STROKE.share * length) return false;
  const size = Math.min(a.size, b.size);
  if (isRuled(border) || (border.settled > 0 && size >= STRIP.leastArea && isClosed(border))) return true;
  const thickness = Math.min(thicknessOf(a), thicknessOf(b));
  const isBesideInlet = border.coastal > 0 && length <= NECK.length + NECK.lineWidths * (ink?.width ?? 0);
  if (isBesideInlet && thickness < RIBBON.thickness && border.ruled < length / 2) return false;
  if (isFjord(border) && Math.max(thicknessOf(a), thicknessOf(b)) < RIBBON.thickness) return false;
  // Lines close a shared corner, and leave a neck open. One pixel may also be a leak across a dashed corridor.
  if (showsLines(a.core, ink) && open >= (length < CORNER.longest ? 1 : length / 2)) {
    return open === 1 && size >= STRIP.leastArea && hasTipBetween(a, b, tolerance);
  }
  const isShort = length < SHORT_BORDER * Math.sqrt(size);
  const ribbons = [a, b].filter(isRibbon).length;
  // Ribbons that lie end to end are one, whose two sides run together at a neck.
  if (!repeats && isShort && ribbons === 2) return false;
  // A knot of ink is a neck that its lines have closed, if it ends a ribbon. Where colours repeat, it must end two.
  const isKnot = ink !== undefined && lined === 0 && length < CORNER.longest;
  if (isKnot && ribbons >= (repeats ? 2 : 1)) return hasTipBetween(a, b, tolerance);
  const isBare =
    open + border.faint >= length / 3 && (!ink || (!showsLines(a.core, ink) && ink.width <= HAIRLINE.width));
  if (isCorner(border, thickness, isBare)) return true;
  const isStrip = lined >= Math.max(STRIP.length, STRIP.share * length) && open <= STRIP.gapShare * length;
  const isUnbroken = open === 0 && lined >= Math.max(RULED.length, UNBROKEN_SHARE * length);
  if (showsLines(a.core, ink) && (isStrip || isUnbroken) && size >= STRIP.leastArea) return true;
  const mayHideStrip = length <= TIP.longest && (ink ? open : open + border.faint) <= TIP.gapShare * length;
  if (mayHideStrip && size >= STRIP.leastArea && hasTipBetween(a, b, tolerance)) return true;
  if (hasGaps(border) || isName(border)) return false;
  return repeats || (isShort && !isBare && lined >= LINED_SHARE * length);
}

function isCorner(border: Border, thickness: number, isBare: boolean): boolean {
  const longest = isClosed(border) ? CORNER.longestClosed : CORNER.longest;
  return border.length < Math.min(longest, thickness * (isBare ? CORNER.bareThicknesses : CORNER.thicknesses));
}

/** At one end of their border lies a small area, and at the other a large one of its colour: a strip leads between. */
function hasTipBetween(a: Area, b: Area, tolerance: number): boolean {
  const ends = [...a.borders.keys()].filter((end) => b.borders.has(end) && !isAlike(end, a, tolerance));
  const isTipOf = (tip: Area, whole: Area) =>
    tip.size < TIP.mostSize && whole.size > TIP.mostSize && isAlike(tip, whole, tolerance) && !tip.borders.has(whole);
  return ends.some((tip) => ends.some((whole) => isTipOf(tip, whole)));
}
