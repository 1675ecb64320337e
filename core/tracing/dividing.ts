/** Tells a border between two areas of one colour from a name, a neck or an inlet within one region. */
import { type Area, isAlike, thicknessOf } from './areas.ts';
import type { Border } from './borders.ts';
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

/** A border, with what the rules ask about the areas on its sides. */
interface Evidence extends Border, Manner {
  readonly showsLines: boolean;
  /** Nothing is drawn along a good part of it, and no line could hide there. */
  readonly isBare: boolean;
  readonly isShort: boolean;
  /** Neither area is a scrap. */
  readonly areLarge: boolean;
  readonly thinner: number;
  readonly thicker: number;
  readonly ribbons: number;
  readonly hasTipBetween: () => boolean;
}

/** Says whether a border divides, or leaves that to the rules after it. */
type Rule = (evidence: Evidence) => boolean | undefined;
const oneIf = (holds: boolean) => (holds ? false : undefined);
const twoIf = (holds: boolean) => holds || undefined;

/** A border is surely drawn when this much of it is a lone line. Dashes and a name across it leave that much. */
const RULED = { share: 0.2, length: 10 };
/** Letters leave at least this share of a border open, and a line leaves none. */
const GAP_SHARE = 0.02;
/** A border is short against an area's span, the square root of its size. */
const SHORT_BORDER = 0.2;
/** How much of a short border without gaps must look like a line. */
export const LINED_SHARE = 0.25;
const LARGE = 2000;
const TIP_SIZE = 1500;
/** A border is only a shared corner when the areas on both sides are several times as thick as it is long. */
export const CORNER = { thicknesses: 0.4, bareThicknesses: 0.22, longest: 15, longestClosed: 20 };
/** A ribbon is no thicker than this, and this many times as long. */
const RIBBON = { thickness: 25, elongation: 8 };
/** On a colour nearer than this to the ink, a line may go unseen. */
const PLAIN_INK = 40;

export const isRuled = ({ length, ruled }: Border) => ruled >= Math.max(RULED.length, RULED.share * length);
/** One open pixel is no gap: a border may cut a corner where lines fork. */
export const hasGaps = ({ length, open }: Border) => open >= Math.max(GAP_SHARE * length, Math.min(2, length / 2));
const isClosed = ({ length, open }: Border) => open < length / 4;

/** A wide opening joins two areas, though a fjord or a river makes the rest of their border look like a line. */
const wideOpening: Rule = ({ showsLines, wide, ruled, length }) => oneIf(showsLines && wide >= 3 && ruled < length / 2);

/** A short border that is mostly far thinner than the map's lines is a stroke of a letter. */
const stroke: Rule = ({ repeats, length, slight }) => oneIf(!repeats && length <= 60 && slight >= length / 3);

/** On a map without lines, a short ruled stretch is a few strokes of a name in a row. */
const plainLine: Rule = (border) => {
  const { ink, ruled, length, settled, areLarge } = border;
  const mayBeStrokes = !ink && ruled < Math.min(2 * RULED.length, length / 2);
  return twoIf((isRuled(border) && !mayBeStrokes) || (settled > 0 && areLarge && isClosed(border)));
};

/** Where an inlet all but cuts a country through, its shore runs into the next line. Borders are seldom so short. */
const inlet: Rule = ({ coastal, length, ruled, thinner, ink }) =>
  oneIf(coastal > 0 && length <= 8 + 2 * (ink?.width ?? 0) && thinner < RIBBON.thickness && ruled < length / 2);

/** The shores of a fjord across a thin country look far less like a line than a border does, or leave a way past. */
const fjord: Rule = ({ coastal, length, lined, lettered, passable, thicker }) => {
  const isDrawn = lined + lettered >= (passable > 0 && length <= 40 ? 0.4 : 0.15) * length;
  return oneIf(coastal > 0 && length <= 100 && !isDrawn && thicker < RIBBON.thickness);
};

/** Lines close a shared corner, and leave a neck open. One pixel may also be a leak across a dashed corridor. */
const openNeck: Rule = ({ showsLines, open, length, areLarge, hasTipBetween }) =>
  showsLines && open >= (length < CORNER.longest ? 1 : length / 2)
    ? open === 1 && areLarge && hasTipBetween()
    : undefined;

/** Ribbons that lie end to end are one, whose two sides run together at a neck. */
const ribbonEnds: Rule = ({ repeats, isShort, ribbons }) => oneIf(!repeats && isShort && ribbons === 2);

/**
 * A knot of ink is a neck that its lines have closed, if it ends a ribbon. Where colours repeat it must end two, unless
 * there is a way past.
 */
const knot: Rule = ({ ink, lined, length, passable, isBare, ribbons, repeats, hasTipBetween }) => {
  const isKnot = ink !== undefined && !isBare && lined === 0 && length < CORNER.longest;
  return isKnot && ribbons >= (repeats && passable === 0 ? 2 : 1) ? hasTipBetween() : undefined;
};

const sharedCorner: Rule = (border) => {
  const longest = isClosed(border) ? CORNER.longestClosed : CORNER.longest;
  const thicknesses = border.isBare ? CORNER.bareThicknesses : CORNER.thicknesses;
  return twoIf(border.length < Math.min(longest, thicknesses * border.thinner));
};

/** Lettering does not look this much like a line, but two borders with a thin strip between them do. */
const strip: Rule = ({ showsLines, areLarge, length, lined, open }) =>
  twoIf(showsLines && areLarge && lined >= Math.max(20, length / 3) && open <= 0.08 * length);

/** A short border has other lines near both ends, so it is never ruled. It shows by being mostly lined. */
const unbrokenLine: Rule = ({ showsLines, areLarge, length, lined, open }) =>
  twoIf(showsLines && areLarge && open === 0 && lined >= Math.max(RULED.length, (2 / 3) * length));

/** A strip of another colour that leads to a tip shows too little to close every gap. */
const hiddenStrip: Rule = ({ length, open, faint, ink, areLarge, hasTipBetween }) =>
  twoIf(length <= 60 && (ink ? open : open + faint) <= length / 4 && areLarge && hasTipBetween());

/** A name leaves gaps, or reaches from side to side and is darker than a line. */
const name: Rule = (border) => {
  const { length, lined, lettered } = border;
  return oneIf(hasGaps(border) || (lettered >= Math.max(20, 0.4 * length) && lined < 0.15 * length));
};

/** The surest signs go first. Lengths are in pixels. */
const RULES = [
  wideOpening,
  stroke,
  plainLine,
  inlet,
  fjord,
  openNeck,
  ribbonEnds,
  knot,
  sharedCorner,
  strip,
  unbrokenLine,
  hiddenStrip,
  name,
];

/** Whether two areas of one colour are two regions. */
export function divides(border: Border, a: Area, b: Area, manner: Manner, tolerance: number): boolean {
  const evidence = evidenceOf(border, a, b, manner, tolerance);
  for (const rule of RULES) {
    const verdict = rule(evidence);
    if (verdict !== undefined) return verdict;
  }
  return manner.repeats || (evidence.isShort && !evidence.isBare && border.lined >= LINED_SHARE * border.length);
}

function evidenceOf(border: Border, a: Area, b: Area, manner: Manner, tolerance: number): Evidence {
  const { ink } = manner;
  const size = Math.min(a.size, b.size);
  const thicknesses = [a, b].map(thicknessOf);
  const isRibbon = (area: Area, i: number) =>
    thicknesses[i] < Math.min(RIBBON.thickness, Math.sqrt(area.size / RIBBON.elongation));
  const showsLines = ink !== undefined && colorDistance(a.core.color, ink.color) > PLAIN_INK;
  return {
    ...border,
    ...manner,
    showsLines,
    isBare: border.open + border.faint >= border.length / 3 && !showsLines && (ink?.width ?? 0) <= HAIRLINE.width,
    isShort: border.length < SHORT_BORDER * Math.sqrt(size),
    areLarge: size >= LARGE,
    thinner: Math.min(...thicknesses),
    thicker: Math.max(...thicknesses),
    ribbons: [a, b].filter(isRibbon).length,
    hasTipBetween: () => isCorridorBetween(a, b, tolerance),
  };
}

/** At one end of their border lies a small area, and at the other a large one of its colour: a strip leads between. */
function isCorridorBetween(a: Area, b: Area, tolerance: number): boolean {
  const ends = [...a.borders.keys()].filter((end) => b.borders.has(end) && !isAlike(end, a, tolerance));
  const isTipOf = (tip: Area, whole: Area) =>
    tip.size < TIP_SIZE && whole.size > TIP_SIZE && isAlike(tip, whole, tolerance) && !tip.borders.has(whole);
  return ends.some((tip) => ends.some((whole) => isTipOf(tip, whole)));
}
