import type { Rgb } from '../../core/document/color.ts';
import type { Configuration, Region } from '../../core/document/configuration.ts';
import type { Box, Frame, Geometry } from '../../core/geometry/types.ts';
import type { Tile } from '../../core/relations/tiles.ts';
import { displayRgb } from '../ui/region-color.ts';
import { TILE_COLORS } from './direction-tint.ts';
import { ACCENT, HIGHLIGHT, type Ink, rgba, WHITE } from './ink.ts';
import type { Mark, Paint } from './marks.ts';
import { screenBox, screenRings } from './screen-rings.ts';
import { extentOf, shapeOf } from './shapes.ts';
import type { View } from './view.ts';

/** A region as it is to look. Equal looks are one object, so two figures compare by identity. */
export interface Figure {
  readonly id: string;
  readonly geometry: Geometry;
  readonly extent: Box;
  readonly paints: readonly Paint[];
}

export interface Styling {
  readonly ink: Ink;
  readonly overImage: boolean;
  readonly filled: boolean;
  readonly selected: ReadonlySet<string>;
  readonly highlighted: ReadonlySet<string>;
  /** Replaces the regions' own colours. */
  readonly tint: ReadonlyMap<string, Tile> | undefined;
}

/** From the bottom up: an emphasised outline must lie over its neighbours'. */
const EMPHASES = ['plain', 'highlighted', 'selected', 'both'] as const;
type Emphasis = (typeof EMPHASES)[number];

/** Beyond so many regions, wide outlines crowd the map, and they are several times as slow to draw. */
const CROWD = 150;

export function figuresOf(configuration: Configuration, styling: Styling): Figure[] {
  const { selected, highlighted, tint } = styling;
  const crowded = {
    plain: configuration.regions.length > CROWD,
    highlighted: highlighted.size > CROWD,
    selected: selected.size > CROWD,
    both: selected.size > CROWD,
  };
  const layers: Record<Emphasis, Figure[]> = { plain: [], highlighted: [], selected: [], both: [] };
  for (const region of configuration.regions) {
    if (region.hidden) continue;
    const { id, geometry } = region;
    const emphasis = EMPHASES[(highlighted.has(id) ? 1 : 0) + (selected.has(id) ? 2 : 0)];
    const paints = sharedPaints(colorOf(region, tint), opacityOf(styling), emphasis, crowded[emphasis], styling.ink);
    layers[emphasis].push({ id, geometry, extent: extentOf(geometry, configuration), paints });
  }
  return EMPHASES.flatMap((emphasis) => layers[emphasis]);
}

export function figureMarks(figure: Figure, frame: Frame, view: View, tolerance?: number): Mark[] {
  const lines = screenRings(shapeOf(figure.geometry, frame), view, screenBox(view), tolerance);
  return lines.length === 0 ? [] : figure.paints.map((paint) => ({ kind: 'path', lines, ...paint }));
}

function colorOf(region: Region, tint: Styling['tint']): string {
  if (!tint) return region.color;
  const tile = tint.get(region.id);
  return tile ? TILE_COLORS[tile] : '#1b1f27';
}

export const TINT_OPACITY = 0.6;

function opacityOf({ filled, overImage, tint }: Styling): number {
  if (tint) return TINT_OPACITY;
  if (!filled) return 0;
  return overImage ? 0.28 : 0.36;
}

const paintsByLook = new Map<string, readonly Paint[]>();

function sharedPaints(color: string, opacity: number, emphasis: Emphasis, thin: boolean, ink: Ink): readonly Paint[] {
  const look = `${opacity} ${emphasis} ${thin} ${ink.dark} ${color}`;
  let paints = paintsByLook.get(look);
  if (!paints) paintsByLook.set(look, (paints = paintsOf(legible(displayRgb(color), ink), opacity, emphasis, thin)));
  return paints;
}

function paintsOf(rgb: Rgb, opacity: number, emphasis: Emphasis, thin: boolean): Paint[] {
  const fill = (more: number) => (opacity > 0 ? rgba(rgb, opacity + more) : undefined);
  if (emphasis === 'plain') return [{ fill: fill(0), stroke: rgba(rgb, thin ? 0.85 : 1), width: thin ? 1 : 1.5 }];

  const lit = emphasis !== 'selected';
  const inside = lit ? rgba(displayRgb(HIGHLIGHT), 0.45) : fill(0.1);
  const stroke = emphasis === 'highlighted' ? rgba(rgb, 1) : ACCENT;
  if (thin) return [{ fill: lit ? inside : rgba(displayRgb(ACCENT), 0.4), stroke, width: 1 }];
  return [
    { fill: inside, stroke: lit ? HIGHLIGHT : WHITE, width: lit ? 5 : 4 },
    { stroke, width: lit ? 1.5 : 2 },
  ];
}

/** Lifts a colour that would vanish on the bare dark ground. */
function legible(rgb: Rgb, ink: Ink): Rgb {
  const [red, green, blue] = rgb;
  const lift = ink.dark ? Math.max(0, 110 - (0.3 * red + 0.59 * green + 0.11 * blue)) : 0;
  return [Math.min(255, red + lift), Math.min(255, green + lift), Math.min(255, blue + lift)];
}

/** The extents of the figures that came, went or changed. */
export function changedExtents(before: readonly Figure[], after: readonly Figure[]): Box[] {
  const unmatched = new Map(before.map((figure) => [figure.id, figure]));
  const changed: Box[] = [];
  for (const figure of after) {
    const former = unmatched.get(figure.id);
    if (former?.geometry === figure.geometry && former.paints === figure.paints) unmatched.delete(figure.id);
    else changed.push(figure.extent);
  }
  for (const { extent } of unmatched.values()) changed.push(extent);
  return changed;
}
