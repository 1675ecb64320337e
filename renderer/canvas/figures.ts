import { parseColor, type Rgb } from '../../core/document/color.ts';
import type { Configuration, Region } from '../../core/document/configuration.ts';
import type { Box, Frame, Geometry, Line, Ring } from '../../core/geometry/types.ts';
import type { Tile } from '../../core/relations/tiles.ts';
import { displayRgb } from '../ui/region-color.ts';
import { TILE_COLORS } from './direction-tint.ts';
import { ACCENT, HIGHLIGHT, type Ink, LIGHT_INK, rgba, WHITE } from './ink.ts';
import type { Mark, Paint, PathMark } from './marks.ts';
import { screenBox, screenRings, steadyScreenRings } from './screen-rings.ts';
import { extentOf, quickShapeOf, shapeOf, vertexCount } from './shapes.ts';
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
  /** The width of a thin outline. One device pixel is several times as quick to draw as anything wider. */
  readonly hairline: number;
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
  const paintsFor = (color: string, emphasis: Emphasis) => sharedPaints(color, emphasis, crowded[emphasis], styling);
  const known = Object.fromEntries(EMPHASES.map((emphasis) => [emphasis, new Map<string, readonly Paint[]>()]));
  for (const region of configuration.regions) {
    if (region.hidden) continue;
    const { id, geometry } = region;
    const emphasis = EMPHASES[(highlighted.has(id) ? 1 : 0) + (selected.has(id) ? 2 : 0)];
    const color = colorOf(region, tint);
    let paints = known[emphasis].get(color);
    if (!paints) known[emphasis].set(color, (paints = paintsFor(color, emphasis)));
    layers[emphasis].push({ id, geometry, extent: extentOf(geometry, configuration), paints });
  }
  return layers.plain.concat(layers.highlighted, layers.selected, layers.both);
}

export function figureMarks(figure: Figure, frame: Frame, view: View, tolerance?: number): Mark[] {
  const lines = screenRings(shapeOf(figure.geometry, frame), view, screenBox(view), tolerance);
  return lines.length === 0 ? [] : figure.paints.map((paint) => ({ kind: 'path', lines, ...paint }));
}

const VERTICES_PER_PIECE = 1000;

/** As `figureMarks`, in pieces that are each quick to draw, however large the region. */
export function* figurePieces({ geometry, paints }: Figure, frame: Frame, view: View): Iterable<PathMark> {
  const shape = shapeOf(geometry, frame);
  const groups: Ring[][] = [];
  for (let first = 0, next = 0; first < shape.length; first = next) {
    for (let vertices = 0; next < shape.length && vertices < VERTICES_PER_PIECE;)
      vertices += vertexCount([shape[next++]]);
    const lines = screenRings(shape.slice(first, next), view);
    groups.push(lines);
    yield { kind: 'path', lines, ...paints[0] };
  }
  for (const paint of paints.slice(1)) for (const lines of groups) yield { kind: 'path', lines, ...paint };
}

/** Beyond so many vertices on the screen, a wide outline takes most of a frame. */
export const isIntricate = (lines: readonly Line[]): boolean => vertexCount([lines]) > 1200;

/** For a figure that is drawn anew in every frame: an intricate one gets a hairline. */
export function liveFigureMarks(figure: Figure, frame: Frame, view: View): Mark[] {
  const lines = steadyScreenRings(quickShapeOf(figure.geometry, frame), view);
  const { paints } = figure;
  if (!isIntricate(lines)) return paints.map((paint) => ({ kind: 'path', lines, ...paint }));
  return [{ kind: 'path', lines, fill: paints[0].fill, stroke: paints.at(-1)!.stroke, width: 1 / devicePixelRatio }];
}

function colorOf(region: Region, tint: Styling['tint']): string {
  if (!tint) return region.color;
  const tile = tint.get(region.id);
  return tile ? TILE_COLORS[tile] : '#1b1f27';
}

export const TINT_OPACITY = 0.6;

/** The rest steps back while some regions are lit, since a region's own colour may be that of the light. */
const isDimmed = ({ highlighted, tint }: Styling) => highlighted.size > 0 && !tint;

function opacityOf(styling: Styling): number {
  if (styling.tint) return TINT_OPACITY;
  if (!styling.filled) return 0;
  return isDimmed(styling) ? 0.1 : 0.36;
}

const paintsByLook = new Map<string, readonly Paint[]>();

function sharedPaints(color: string, emphasis: Emphasis, thin: boolean, styling: Styling): readonly Paint[] {
  const { ink, overImage, hairline } = styling;
  const opacity = opacityOf(styling);
  const look = `${opacity} ${styling.filled} ${isDimmed(styling)} ${emphasis} ${thin && hairline} ${ink.dark} ${overImage} ${color}`;
  let paints = paintsByLook.get(look);
  if (!paints) {
    paints = paintsOf(legible(displayRgb(color), ink), emphasis, thin, styling);
    // The grey of a region without a colour would be lost in a photograph.
    if (overImage && emphasis === 'plain' && !thin && !parseColor(color)) {
      paints = [
        { fill: paints[0].fill, stroke: LIGHT_INK.halo, width: 3.5 },
        { stroke: LIGHT_INK.text, width: 1.25 },
      ];
    }
    paintsByLook.set(look, paints);
  }
  return paints;
}

function paintsOf(rgb: Rgb, emphasis: Emphasis, thin: boolean, styling: Styling): Paint[] {
  const opacity = opacityOf(styling);
  const fill = (more: number) => (opacity > 0 ? rgba(rgb, opacity + more) : undefined);
  const strength = emphasis === 'plain' && isDimmed(styling) ? 0.45 : thin ? 0.85 : 1;
  // On a dense screen a hairline is half as wide, and must make up for it in depth.
  const brightest = thin && styling.hairline < 1 ? 85 : 135;
  const own = rgba(styling.ink.dark ? rgb : deepened(rgb, brightest), strength);
  if (emphasis === 'plain') return [{ fill: fill(0), stroke: own, width: thin ? styling.hairline : 1.5 }];

  const lit = emphasis !== 'selected';
  const inside = lit ? rgba(displayRgb(HIGHLIGHT), styling.filled ? 0.7 : 0.25) : fill(0.1);
  // A dark line tells a lit region from one that is yellow itself.
  const stroke = emphasis === 'highlighted' ? LIGHT_INK.text : ACCENT;
  if (thin) return [{ fill: lit ? inside : rgba(displayRgb(ACCENT), 0.4), stroke, width: styling.hairline }];
  return [
    { fill: inside, stroke: lit ? HIGHLIGHT : WHITE, width: 4 },
    { stroke, width: emphasis === 'highlighted' ? 1.25 : 2 },
  ];
}

const brightnessOf = ([red, green, blue]: Rgb) => 0.3 * red + 0.59 * green + 0.11 * blue;

/** Darkens a pale colour. A traced region has the very colour of the map under it. */
function deepened(rgb: Rgb, brightest: number): Rgb {
  const factor = Math.min(1, brightest / brightnessOf(rgb));
  return [rgb[0] * factor, rgb[1] * factor, rgb[2] * factor];
}

/** Lifts a colour that would vanish on the bare dark ground. */
export function legible(rgb: Rgb, ink: Ink): Rgb {
  const [red, green, blue] = rgb;
  const lift = ink.dark ? Math.max(0, 110 - brightnessOf(rgb)) : 0;
  return [Math.min(255, red + lift), Math.min(255, green + lift), Math.min(255, blue + lift)];
}

const isSame = (a: Figure | undefined, b: Figure | undefined) =>
  a !== undefined && a.geometry === b?.geometry && a.paints === b.paints && a.id === b.id;

/** The extents of the figures that came, went or changed. */
export function changedExtents(before: readonly Figure[], after: readonly Figure[]): Box[] {
  // Mostly the lists run in step, and only what falls out of step need be looked up.
  const gone = new Map<string, Figure>();
  const come: Figure[] = [];
  for (let i = 0, j = 0; i < before.length || j < after.length;) {
    if (isSame(before[i], after[j])) {
      i++;
      j++;
    } else {
      const [inserted, removed] = [isSame(before[i], after[j + 1]), isSame(before[i + 1], after[j])];
      if (i < before.length && !inserted) gone.set(before[i].id, before[i++]);
      if (j < after.length && (inserted || !removed)) come.push(after[j++]);
    }
  }
  const changed = come.filter((figure) => !(isSame(gone.get(figure.id), figure) && gone.delete(figure.id)));
  return [...changed, ...gone.values()].map(({ extent }) => extent);
}
