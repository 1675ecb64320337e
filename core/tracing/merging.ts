import { type Crossing, isDrawn, type Survey } from './borders.ts';
import type { Core } from './cores.ts';
import { colorDistance } from './planes.ts';

/** A grown core, with those that have joined it. */
interface Area {
  readonly label: number;
  readonly core: Core;
  size: number;
  readonly borders: Map<Area, readonly Crossing[]>;
  joined?: Area;
}

interface Options {
  readonly tolerance: number;
  readonly minArea: number;
}

/** Up to this size, an area amid another of its colour is the inside of a letter or a symbol. */
const COUNTER_SIZE = 700;

/** For each core, the core whose region it belongs to, or undefined where its area is too small to be a region. */
export function mergeAreas(
  cores: readonly Core[],
  { sizes, borders }: Survey,
  options: Options,
): (number | undefined)[] {
  const areas = cores.map((core, label): Area => ({ label, core, size: sizes[label], borders: new Map() }));
  for (const area of areas) for (const [label, crossings] of borders[area.label]) link(area, areas[label], crossings);

  const smallFirst = areas.toSorted((a, b) => a.core.area - b.core.area);
  for (let changed = true; changed;) {
    changed = false;
    for (const area of smallFirst) {
      const whole = area.joined ? undefined : wholeOf(area, options);
      if (!whole) continue;
      join(area, whole);
      changed = true;
    }
  }
  return areas.map((area) => {
    while (area.joined) area = area.joined;
    return area.size >= options.minArea ? area.label : undefined;
  });
}

/** The neighbour of which an area is only a piece. */
function wholeOf(area: Area, { tolerance, minArea }: Options): Area | undefined {
  // The colour of a small core is less sure, because JPEG shifts whole blocks near an edge.
  const doubt = 1 + 12 / Math.sqrt(area.core.area);
  const perimeter = [...area.borders.values()].reduce((sum, { length }) => sum + length, 0);
  // Areas that touch along fewer pixels than this only share a corner.
  const cornerLength = Math.min(Math.max(Math.sqrt(area.size) / 12, 4), 10);
  let best: { whole: Area; length: number } | undefined;
  for (const [whole, crossings] of area.borders) {
    const { length } = crossings;
    if (whole.core.area < area.core.area || length < (best?.length ?? cornerLength)) continue;
    if (colorDistance(area.core.color, whole.core.color) > tolerance * doubt) continue;
    const isPocket = area.size < minArea || (area.size < COUNTER_SIZE && length > 0.9 * perimeter);
    if (isPocket || !isDrawn(crossings)) best = { whole, length };
  }
  return best?.whole;
}

function link(a: Area, b: Area, crossings: readonly Crossing[]): void {
  const border = a.borders.get(b)?.concat(crossings) ?? crossings;
  a.borders.set(b, border);
  b.borders.set(a, border);
}

function join(piece: Area, whole: Area): void {
  piece.joined = whole;
  whole.size += piece.size;
  for (const [other, crossings] of piece.borders) {
    other.borders.delete(piece);
    if (other !== whole) link(whole, other, crossings);
  }
}
