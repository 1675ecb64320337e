import { labelOf, type Region } from '../../core/document/configuration.ts';
import { boxCovers, boxesMeet } from '../../core/geometry/box.ts';
import type { Box, Frame, Point, Ring } from '../../core/geometry/types.ts';
import { boxAround, type Font } from './marks.ts';
import { POLE_TOLERANCE, poleOf, roomAround } from './pole.ts';
import { screenBox, screenRings } from './screen-rings.ts';
import { extentOf, shapeOf } from './shapes.ts';
import { boxBetween, boxToScreen, toDocument, type View } from './view.ts';

export interface Label {
  readonly id: string;
  readonly lines: readonly string[];
  readonly font: Font;
  /** In document coordinates, so that the label follows a gesture without a new layout. */
  readonly at: Point;
  /** Below this scale it would no longer fit its region. */
  readonly minScale: number;
  /** For a name that stands beside its region: the point inside to which a line leads. */
  readonly leader?: Point;
}

interface Layout {
  readonly frame: Frame;
  readonly view: View;
  /** Regions that are named even where the name does not fit. */
  readonly insisted: ReadonlySet<string>;
  /** Screen boxes to keep clear of. */
  readonly obstacles: readonly Box[];
  readonly measure: (text: string, font: Font) => number;
  /** A line to add under a region's name, by id. */
  readonly notes?: ReadonlyMap<string, string>;
}

const FONTS: readonly Font[] = [
  { size: 12.5, weight: 550 },
  { size: 10.5, weight: 550 },
];
export const LINE_HEIGHT = 1.15;
/** In pixels: a lower region has no room for a name. */
export const LEAST_HEIGHT = 10;
const MAX_LABELS = 250;
const MAX_CHARACTERS = 40;
/** Rows to try, in pixels below the pole, when the middle of a region is taken. */
const ROWS = [0, -10, 10, -21, 21, -42, 42];
/** Ways out of a region that is too small for its name, and how far to go, in pixels. */
const WAYS_OUT = [26, 44, 64, 90].flatMap((reach) =>
  [-45, 45, -135, 135, 0, 180, -90, 90].map((degrees) => {
    const angle = (degrees * Math.PI) / 180;
    return { x: Math.round(reach * Math.cos(angle)), y: Math.round(reach * Math.sin(angle)) };
  }),
);

/** Names the regions that have room for it: insisted ones first, then from small to large, so nested ones get a place. */
export function layOutLabels(regions: readonly Region[], layout: Layout): Label[] {
  const { frame, view, insisted } = layout;
  const candidates = regions
    .map((region) => {
      const { minX, minY, maxX, maxY } = boxToScreen(view, extentOf(region.geometry, frame));
      return { region, width: maxX - minX, height: maxY - minY, first: insisted.has(region.id) };
    })
    .filter(
      ({ region, width, height, first }) => first || (height > LEAST_HEIGHT && width > 2.5 * shortLabel(region).length),
    )
    .sort((a, b) => Number(b.first) - Number(a.first) || b.width * b.height - a.width * a.height)
    .slice(0, MAX_LABELS)
    .sort((a, b) => Number(b.first) - Number(a.first) || a.width * a.height - b.width * b.height);

  const subjects = candidates
    .filter(({ first }) => first)
    .map(({ region }) => boxToScreen(view, extentOf(region.geometry, frame)));
  const taken = [...layout.obstacles];
  return candidates.flatMap(({ region }) => {
    const rings = screenRings(shapeOf(region.geometry, frame), view, screenBox(view, 0), POLE_TOLERANCE);
    for (const { label, box } of placesFor(region, rings, layout, subjects)) {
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

/** The text on one line and, if it has a space, on two that are as even as can be. */
function wrappings(text: string): string[][] {
  const offCentre = (index: number) => Math.abs(2 * index + 1 - text.length);
  const [space] = [...text.matchAll(/ /g)].map(({ index }) => index).sort((a, b) => offCentre(a) - offCentre(b));
  return space ? [[text], [text.slice(0, space), text.slice(space + 1)]] : [[text]];
}

/** The best place comes first. `subjects` are the boxes of the insisted regions, which a name beside one had better not cover. */
function* placesFor(region: Region, rings: readonly Ring[], layout: Layout, subjects: readonly Box[]) {
  const { view, insisted, measure, notes } = layout;
  const pole = poleOf(rings);
  if (!pole) return;
  const note = notes?.get(region.id);
  const blocks = (note ? [[note], []] : [[]]).flatMap((more: string[]) =>
    FONTS.flatMap((font) =>
      wrappings(shortLabel(region)).map((name) => {
        const lines = [...name, ...more];
        const width = Math.max(...lines.map((line) => measure(line, font)));
        return { lines, font, width, height: font.size * (0.8 + LINE_HEIGHT * (lines.length - 1)) };
      }),
    ),
  );
  const place = (at: Point, { lines, font, width, height }: (typeof blocks)[0], more: Partial<Label>) => ({
    label: { id: region.id, lines, font, at: toDocument(view, at), minScale: 0, ...more },
    box: boxAround(at, width + 4, height + 6),
  });

  const middles = ROWS.map((row) => ({ x: pole.x, y: pole.y + row })).filter((at) => isInside(rings, at));
  for (const block of blocks) {
    for (const middle of middles) {
      const { left, right } = roomAround(rings, middle, block.height);
      if (right - left < block.width) continue;
      const x = Math.min(Math.max(pole.x, left + block.width / 2), right - block.width / 2);
      yield place({ ...middle, x }, block, { minScale: (view.scale * block.width * 0.9) / (right - left) });
    }
  }
  if (!insisted.has(region.id)) return;
  // A bare name outside its region would be read as the neighbour's.
  const [block] = blocks;
  const beside = WAYS_OUT.map((way) => {
    const x = pole.x + way.x + (Math.sign(way.x) * block.width) / 2;
    const y = pole.y + way.y + (Math.sign(way.y) * block.height) / 2;
    return {
      ...place({ x, y }, block, { leader: toDocument(view, pole) }),
      route: boxBetween(pole, { x: pole.x + way.x, y: pole.y + way.y }),
    };
  });
  const isClear = (box: Box, others: readonly Box[]) => !others.some((other) => boxesMeet(other, box));
  yield* beside.filter(({ box, route }) => isClear(box, subjects) && isClear(route, layout.obstacles));
  yield* beside;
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
