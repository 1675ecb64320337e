import { labelOf, type Region } from '../../core/document/configuration.ts';
import { boxCovers, boxesMeet } from '../../core/geometry/box.ts';
import type { Box, Frame, Point, Ring } from '../../core/geometry/types.ts';
import type { Ink } from './ink.ts';
import { boxAround, type Font, type Mark } from './marks.ts';
import { POLE_TOLERANCE, poleOf, roomAround } from './pole.ts';
import { screenBox, screenRings } from './screen-rings.ts';
import { extentOf, shapeOf } from './shapes.ts';
import { boxToScreen, toDocument, toScreen, type View } from './view.ts';

export interface Label {
  readonly id: string;
  readonly text: string;
  readonly font: Font;
  /** In document coordinates, so that the label follows a gesture without a new layout. */
  readonly at: Point;
  /** Below this scale it would no longer fit its region. */
  readonly minScale: number;
}

interface Layout {
  readonly frame: Frame;
  readonly view: View;
  /** Regions that are named even where the name is wider than they are. */
  readonly insisted: ReadonlySet<string>;
  /** Screen boxes to keep clear of. */
  readonly obstacles: readonly Box[];
  readonly measure: (text: string, font: Font) => number;
}

const FONTS: readonly Font[] = [
  { size: 12.5, weight: 550 },
  { size: 10.5, weight: 550 },
];
const MAX_LABELS = 250;
const MAX_CHARACTERS = 40;
/** Rows to try, in pixels below the pole, when the middle of a region is taken. */
const ROWS = [0, -21, 21, -42, 42];

/** Names the regions that have room for it: insisted ones first, then from small to large, so nested ones get a place. */
export function layOutLabels(regions: readonly Region[], layout: Layout): Label[] {
  const { frame, view, insisted } = layout;
  const candidates = regions
    .map((region) => {
      const { minX, minY, maxX, maxY } = boxToScreen(view, extentOf(region.geometry, frame));
      return { region, width: maxX - minX, height: maxY - minY, first: insisted.has(region.id) };
    })
    .filter(({ region, width, height, first }) => first || (height > 10 && width > 4 * shortLabel(region).length))
    .sort((a, b) => Number(b.first) - Number(a.first) || b.width * b.height - a.width * a.height)
    .slice(0, MAX_LABELS)
    .sort((a, b) => Number(b.first) - Number(a.first) || a.width * a.height - b.width * b.height);

  const taken = [...layout.obstacles];
  return candidates.flatMap(({ region }) => {
    const rings = screenRings(shapeOf(region.geometry, frame), view, screenBox(view, 0), POLE_TOLERANCE);
    for (const { label, box } of placesFor(region, rings, layout)) {
      if (!boxCovers(screenBox(view, 0), box) || taken.some((other) => boxesMeet(other, box))) continue;
      taken.push(box);
      return [label];
    }
    return [];
  });
}

export function shortLabel(region: Region): string {
  const text = labelOf(region);
  return text.length > MAX_CHARACTERS ? `${[...text].slice(0, MAX_CHARACTERS - 1).join('')}…` : text;
}

/** The best place comes first. */
function* placesFor(region: Region, rings: readonly Ring[], { view, insisted, measure }: Layout) {
  const pole = poleOf(rings);
  if (!pole) return;
  const text = shortLabel(region);
  const place = (at: Point, font: Font, width: number, minScale: number) => ({
    label: { id: region.id, text, font, at: toDocument(view, at), minScale },
    box: boxAround(at, width + 4, font.size + 4),
  });

  for (const font of FONTS) {
    const width = measure(text, font);
    for (const row of ROWS) {
      const y = pole.y + row;
      if (row !== 0 && !isInside(rings, { x: pole.x, y })) continue;
      const { left, right } = roomAround(rings, { x: pole.x, y }, font.size * 0.8);
      if (right - left < width) continue;
      const x = Math.min(Math.max(pole.x, left + width / 2), right - width / 2);
      yield place({ x, y }, font, width, (view.scale * width * 0.9) / (right - left));
    }
  }
  if (!insisted.has(region.id)) return;
  for (const row of ROWS) yield place({ x: pole.x, y: pole.y + row }, FONTS[0], measure(text, FONTS[0]), 0);
}

function isInside(rings: readonly Ring[], { x, y }: Point): boolean {
  let inside = false;
  for (const ring of rings) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const [ax, ay, bx, by] = [ring[j], ring[j + 1], ring[i], ring[i + 1]];
      if (ay > y !== by > y && x < ax + ((bx - ax) * (y - ay)) / (by - ay)) inside = !inside;
    }
  }
  return inside;
}

export function labelMarks(labels: readonly Label[], view: View, ink: Ink): Mark[] {
  return labels
    .filter(({ minScale }) => view.scale >= minScale)
    .map(({ text, font, at }) => ({
      kind: 'text',
      text,
      ...font,
      at: toScreen(view, at),
      color: ink.text,
      halo: ink.halo,
    }));
}
