import { labelOf, type Region } from '../../core/document/configuration.ts';
import { boxCovers, boxesMeet } from '../../core/geometry/box.ts';
import type { Box, Frame, Point, Ring } from '../../core/geometry/types.ts';
import { boxAround, type Font } from './marks.ts';
import { isInside, poleOf, roomAround } from './pole.ts';
import { screenBox } from './screen-rings.ts';
import { extentOf } from './shapes.ts';
import { type Cover, coverFinder, outlineOf, uncoveredSpots } from './uncovered.ts';
import { boxToScreen, toDocument, type View } from './view.ts';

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
  /** All regions that show, if there are more than those to be named. */
  readonly shown?: readonly Region[];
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
/** In pixels: the room that a leader line and its dot take. */
const LEADER_WIDTH = 5;
/** In pixels: what a name leaves between itself and the outline, where there is room. */
const MARGIN = 5;
const MAX_LABELS = 250;
const MAX_CHARACTERS = 40;
/** Among so few regions, one that is this deep in pixels looks forgotten without a name. */
const CONSPICUOUS = { among: 20, depth: 13 };
/** Rows to try, in pixels below the pole, when the middle of a region is taken. */
const ROWS = [0, -10, 10, -21, 21, -42, 42];
/** How many uncovered spots to try. */
const SPOTS = 16;
/** Ways out of a region that is too small for its name, and how far to go, in pixels. */
const WAYS_OUT = [26, 44, 64, 90].flatMap((reach) =>
  [-45, 45, -135, 135, 0, 180, -90, 90].map((degrees) => {
    const angle = (degrees * Math.PI) / 180;
    return { x: Math.round(reach * Math.cos(angle)), y: Math.round(reach * Math.sin(angle)) };
  }),
);

/** One way to set a name. */
interface Block {
  readonly lines: readonly string[];
  readonly font: Font;
  readonly width: number;
  readonly height: number;
}

/** Like all that follows, in screen pixels. */
interface Place {
  readonly at: Point;
  readonly block: Block;
  /** The part of the room there that the text takes up. */
  readonly fullness: number;
  readonly leader?: Point;
  /** Small boxes along the leader line. */
  readonly route?: readonly Box[];
}

/** Where a region lies, and the smaller ones that may reach into a box. */
interface Ground {
  readonly rings: readonly Ring[];
  readonly extent: Box;
  readonly pole: Point;
  readonly coversIn: (box: Box) => Cover[];
}

const boxOfPlace = ({ at, block }: Place) => boxAround(at, block.width + 4, block.height + 6);
const dotAt = (at: Point) => boxAround(at, LEADER_WIDTH, LEADER_WIDTH);
const isClear = (box: Box, others: readonly Box[]) => !others.some((other) => boxesMeet(other, box));

/** Names the regions that have room for it: insisted ones first, then from small to large, so nested ones get a place. */
export function layOutLabels(regions: readonly Region[], layout: Layout): Label[] {
  const { frame, view, obstacles } = layout;
  const screen = screenBox(view, 0);
  const coversOf = coverFinder(layout.shown ?? regions, frame, view);
  const candidates = candidatesAmong(regions, layout).flatMap((candidate) => {
    const rings = outlineOf(candidate.region.geometry, frame, view);
    const pole = poleOf(rings);
    return pole ? { ...candidate, rings, pole, coversIn: (box: Box) => coversOf(candidate.region, box) } : [];
  });
  const subjects = candidates.filter(({ insisted }) => insisted);
  const dots = subjects.map((subject) => dotAt(anchorOf(subject)));
  const taken: Box[] = [];
  const labels: Label[] = [];

  function settle({ id }: Region, places: Iterable<Place>): boolean {
    for (const place of places) {
      const box = boxOfPlace(place);
      if (!boxCovers(screen, box) || !isClear(box, obstacles) || !isClear(box, taken)) continue;
      const { route = [] } = place;
      if (place.leader) {
        const avoided = [...taken, ...dots.filter((dot) => !boxesMeet(dot, route[0]))];
        if (![box, ...route].every((part) => isClear(part, avoided))) continue;
      }
      taken.push(box, ...route);
      const { lines, font } = place.block;
      const leader = place.leader && toDocument(view, place.leader);
      labels.push({
        id,
        lines,
        font,
        at: toDocument(view, place.at),
        minScale: 0.9 * view.scale * place.fullness,
        leader,
      });
      return true;
    }
    return false;
  }

  const tidiest = (places: readonly Place[], spared: readonly { extent: Box }[]) => {
    const extents = spared.map(({ extent }) => extent);
    return places.filter(
      (place) => isClear(boxOfPlace(place), extents) && place.route?.every((step) => isClear(step, obstacles)),
    );
  };

  const forgotten: { region: Region; places: Place[] }[] = [];
  for (const candidate of candidates) {
    const { region, extent, insisted, pole } = candidate;
    const blocks = blocksOf(region, layout);
    if (settle(region, placesInside(candidate, blocks))) continue;
    if (insisted) {
      const places = placesBeside(anchorOf(candidate), blocks[0]);
      settle(region, [...tidiest(places, subjects), ...places]);
    } else if (regions.length <= CONSPICUOUS.among && pole.depth >= CONSPICUOUS.depth && boxCovers(screen, extent)) {
      forgotten.push({ region, places: placesBeside(anchorOf(candidate), blocks[0]) });
    }
  }
  // These come last, and only onto bare ground.
  for (const { region, places } of forgotten) settle(region, tidiest(places, candidates));
  return labels;
}

function candidatesAmong(regions: readonly Region[], { frame, view, insisted }: Layout) {
  return regions
    .flatMap((region) => {
      const extent = boxToScreen(view, extentOf(region.geometry, frame));
      const [width, height] = [extent.maxX - extent.minX, extent.maxY - extent.minY];
      const candidate = { region, extent, size: width * height, insisted: insisted.has(region.id) };
      return candidate.insisted || (height > LEAST_HEIGHT && width > 2.5 * shortLabel(region).length) ? candidate : [];
    })
    .sort((a, b) => Number(b.insisted) - Number(a.insisted) || b.size - a.size)
    .slice(0, MAX_LABELS)
    .sort((a, b) => Number(b.insisted) - Number(a.insisted) || a.size - b.size);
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

/** The best comes first. */
function blocksOf(region: Region, { measure, notes }: Layout): Block[] {
  const note = notes?.get(region.id);
  return (note ? [[note], []] : [[]]).flatMap((more: string[]) =>
    FONTS.flatMap((font) =>
      wrappings(shortLabel(region)).map((name) => {
        const lines = [...name, ...more];
        const width = Math.max(...lines.map((line) => measure(line, font)));
        return { lines, font, width, height: font.size * (0.8 + LINE_HEIGHT * (lines.length - 1)) };
      }),
    ),
  );
}

/** A name over a smaller region would be read as that one's, so such places come last. Few regions need the search. */
function* placesInside(ground: Ground, blocks: readonly Block[]): Iterable<Place> {
  const { rings, extent, pole } = ground;
  const middles = ROWS.map((row) => ({ x: pole.x, y: pole.y + row })).filter((at) => isInside(rings, at));
  let searched = false;
  for (const place of placesBetween(rings, middles, blocks)) {
    if (!searched && isCovered(ground, place)) {
      searched = true;
      const covers = ground.coversIn(extent);
      const spots = [...uncoveredSpots(rings, covers, pole).slice(0, SPOTS), ...middles].filter(
        (spot) => !covers.some((cover) => isInside(cover, spot)),
      );
      yield* placesBetween(rings.concat(covers.flat()), spots, blocks);
    }
    yield place;
  }
}

function isCovered({ rings, coversIn }: Ground, { at, block }: Place): boolean {
  // A pixel less all round, or a neighbour's thinned border would count.
  const [width, height] = [block.width - 2, block.height - 2];
  const covers = coversIn(boxAround(at, width, height));
  if (covers.length === 0) return false;
  if (covers.some((cover) => isInside(cover, at))) return true;
  const { left, right } = roomAround(rings.concat(covers.flat()), at, height);
  return Math.min(at.x - left, right - at.x) < width / 2;
}

/** Where a leader ends. */
function anchorOf({ rings, extent, pole, coversIn }: Ground): Point {
  if (!coversIn(dotAt(pole)).some((cover) => isInside(cover, pole))) return pole;
  return uncoveredSpots(rings, coversIn(extent), pole)[0] ?? pole;
}

function* placesBetween(rings: readonly Ring[], middles: readonly Point[], blocks: readonly Block[]): Iterable<Place> {
  for (const block of blocks) {
    for (const middle of middles) {
      const { left, right } = roomAround(rings, middle, block.height);
      if (right - left < block.width) continue;
      const half = Math.min(block.width / 2 + MARGIN, (right - left) / 2);
      const x = Math.min(Math.max(middle.x, left + half), right - half);
      yield { at: { x, y: middle.y }, block, fullness: block.width / (right - left) };
    }
  }
}

/** With a leader, since a bare name outside its region would be read as the neighbour's. */
function placesBeside(pole: Point, block: Block): Place[] {
  return WAYS_OUT.map((way) => {
    const end = { x: pole.x + way.x, y: pole.y + way.y };
    const at = { x: end.x + (Math.sign(way.x) * block.width) / 2, y: end.y + (Math.sign(way.y) * block.height) / 2 };
    const steps = Math.ceil(Math.hypot(way.x, way.y) / LEADER_WIDTH);
    const route = Array.from({ length: steps }, (_, i) =>
      dotAt({ x: pole.x + (way.x * i) / steps, y: pole.y + (way.y * i) / steps }),
    );
    return { at, block, fullness: 0, leader: pole, route };
  });
}
