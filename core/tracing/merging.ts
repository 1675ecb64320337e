import { type Area, isAlike, join, lengthOf, link, perimeterOf } from './areas.ts';
import type { Border, Survey } from './borders.ts';
import type { Core } from './cores.ts';
import { CORNER, divides, hasGaps, isRuled, LINED_SHARE, type Manner } from './dividing.ts';
import type { Ink } from './ink.ts';
import { CHROMA_AT_EDGES, colorDistance } from './planes.ts';
import type { DetectSettings } from './settings.ts';

/** Up to this size, an area amid others of its colour is the inside of a letter or a symbol. */
const COUNTER_SIZE = 700;
/** They surround it for this share of its outline. */
const COUNTER_SHARE = 0.9;
/** A map repeats colours when this share of its borders is drawn between areas of one colour. */
const REPEATS_SHARE = 0.12;
/** A core of this size is too large for JPEG to have tinted it. */
const SURE_COLOR = 200;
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

  const palette = cores.flatMap(({ area, color }) => (area < SURE_COLOR ? [] : [color]));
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

/**
 * Marks the borders that were there, and more than corners, when `wholes` was worked out from the `earlier` survey.
 * What spoke for them then, such as the tip of a corridor, may be gone from a later one.
 */
export function settleBorders(later: Survey, earlier: Survey, wholes: readonly (number | undefined)[]): void {
  const lengths = new Map<Border, number>();
  for (const [a, borders] of earlier.borders.entries()) {
    for (const [b, { length }] of borders) {
      const pair = [wholes[a] ?? a, wholes[b] ?? b];
      const border = later.borders[Math.min(...pair)].get(Math.max(...pair));
      if (border) lengths.set(border, length + (lengths.get(border) ?? 0));
    }
  }
  for (const [border, length] of lengths) if (length >= CORNER.longest) border.settled = border.length;
}
