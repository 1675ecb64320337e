import type { Rgb } from '../../core/document/color.ts';
import { boxesMeet, boxOfLines } from '../../core/geometry/box.ts';
import { documentBox } from '../../core/geometry/prepared.ts';
import type { Box, Geometry, Point } from '../../core/geometry/types.ts';
import { cardinalPercentages } from '../../core/relations/cardinal.ts';
import { TILES } from '../../core/relations/tiles.ts';
import { formatShare } from '../../core/relations/wording.ts';
import type { Reasoned } from '../store/live-region.ts';
import { textWidth } from './draw-marks.ts';
import { type Ink, rgba } from './ink.ts';
import { boxAround, type Mark } from './marks.ts';
import { POLE_TOLERANCE, steadyPoleOf } from './pole.ts';
import { screenBox, steadyScreenRings } from './screen-rings.ts';
import { boxToScreen, type View } from './view.ts';

/** The reference's box in document coordinates, and how the primary, if there is one, is shared among its tiles. */
export interface Tiling {
  readonly box: Box;
  readonly primary: Geometry;
  /** By falling share. `tile` is a position in `TILES`. */
  readonly shares: readonly { readonly tile: number; readonly percent: number }[];
}

export function tilingOf(primary: Reasoned | undefined, reference: Reasoned | undefined): Tiling | undefined {
  if (!reference) return undefined;
  const box = documentBox(reference.prepared);
  if (!primary) return { box, primary: [], shares: [] };
  const percents = new Float64Array(TILES.length);
  const relation = cardinalPercentages(primary.prepared, reference.prepared, percents);
  const shares = [...percents]
    .map((percent, tile) => ({ tile, percent }))
    .filter(({ tile }) => relation & (1 << tile))
    .sort((a, b) => b.percent - a.percent);
  return { box, primary: primary.valid, shares };
}

const clamp = (value: number, low: number, high: number) => Math.min(Math.max(value, low), high);

/** The part of each tile that lies within `limit`. North is the top of the screen, whichever way y points. */
function tileBoxes(box: Box, limit: Box): Box[] {
  const xs = [-Infinity, box.minX, box.maxX, Infinity].map((x) => clamp(x, limit.minX, limit.maxX));
  const ys = [-Infinity, box.minY, box.maxY, Infinity].map((y) => clamp(y, limit.minY, limit.maxY));
  return TILES.map((_, tile) => {
    const [column, row] = [tile % 3, Math.floor(tile / 3)];
    return { minX: xs[column], minY: ys[row], maxX: xs[column + 1], maxY: ys[row + 1] };
  });
}

export interface TileMarks {
  /** The tint and the lines, which go under the regions' names. */
  readonly under: readonly Mark[];
  readonly over: readonly Mark[];
  /** Where the text is. */
  readonly taken: readonly Box[];
}

interface TileStyle {
  readonly ink: Ink;
  /** The primary's tint deepens with its share of a tile. Without a colour it has none. */
  readonly tint: Rgb | undefined;
  /** Boxes on the screen for the text to keep clear of. */
  readonly obstacles: readonly Box[];
  /** Vertex handles, which are drawn over the text. It steps aside for them where it can. */
  readonly handles: readonly Box[];
}

/** The boxes that a tag must keep clear of, to which it adds its own, and those that it had better. */
interface Crowd {
  /** A tag overhangs a narrow tile, but never this. */
  readonly screen: Box;
  readonly taken: Box[];
  readonly handles: readonly Box[];
}

export function tileMarks(tiling: Tiling, view: View, { ink, tint, obstacles, handles }: TileStyle): TileMarks {
  const box = boxToScreen(view, tiling.box);
  const screen = screenBox(view, 0);
  const [tiles, visible] = [tileBoxes(box, screenBox(view)), tileBoxes(box, screen)];
  const tints = tiling.shares.flatMap(({ tile, percent }): Mark | [] =>
    tint
      ? {
          kind: 'path',
          lines: steadyScreenRings(tiling.primary, view, tiles[tile]),
          // In steps, or a drag would repaint the whole piece in every frame.
          fill: rgba(tint, (150 + 3 * Math.round(percent)) / 1000),
        }
      : [],
  );
  const taken = [...obstacles];
  const crowd = { screen, taken, handles };
  const over = [...shareMarks(tiling, visible, view, ink, crowd), ...nameMarks(visible, ink, obstacles, crowd)];
  return { under: [...tints, ...gridMarks(tiles[TILES.indexOf('B')], view, ink)], over, taken };
}

function gridMarks(box: Box, view: View, ink: Ink): Mark[] {
  const [left, top, right, bottom] = [box.minX, box.minY, box.maxX, box.maxY].map((v) => Math.floor(v) + 0.5);
  const lines = [
    ...[left, right].map((x) => [x, 0, x, view.height]),
    ...[top, bottom].map((y) => [0, y, view.width, y]),
  ];
  return [
    { kind: 'path', lines, open: true, stroke: ink.halo, width: 1 },
    { kind: 'path', lines, open: true, stroke: ink.reference, width: 1, dash: [6, 4] },
    { kind: 'path', lines: [[left, top, right, top, right, bottom, left, bottom]], stroke: ink.reference, width: 1.5 },
  ];
}

/** As near to `at` as a box of this size can be inside the tile; centred on a tile that is too small for it. */
function keptInside(at: Point, width: number, height: number, tile: Box): Point {
  const along = (value: number, half: number, low: number, high: number) =>
    high - low < 2 * half ? (low + high) / 2 : clamp(value, low + half, high - half);
  return { x: along(at.x, width / 2 + 3, tile.minX, tile.maxX), y: along(at.y, height / 2 + 3, tile.minY, tile.maxY) };
}

/** In pixels, the shortest first. */
const SIDESTEPS = [0, 5, -5, 12, -12, 24, -24, 44, -44]
  .flatMap((x, _, steps) => steps.map((y) => ({ x, y })))
  .sort((a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y));

/** Takes the first of these places at which a box of this size is free, or else one near them. */
function claim(places: readonly Point[], width: number, height: number, tile: Box, crowd: Crowd): Point | undefined {
  const inTile = (place: Point) => keptInside(keptInside(place, width, height, tile), width, height, crowd.screen);
  const isClear = (place: Point, boxes: readonly Box[]) => {
    const box = boxAround(place, width, height);
    return !boxes.some((other) => boxesMeet(other, box));
  };
  const isFree = (place: Point) => isClear(place, crowd.taken);
  const around = (place: Point) => SIDESTEPS.map(({ x, y }) => inTile({ x: place.x + x, y: place.y + y }));
  const free = places.map(inTile).find(isFree) ?? places.map(inTile).flatMap(around).find(isFree);
  if (!free) return undefined;
  const at = around(free).find((place) => isClear(place, crowd.handles) && isFree(place)) ?? free;
  crowd.taken.push(boxAround(at, width, height));
  return at;
}

const SHARE_FONT = { size: 11, weight: 600 };
const SHARE_HEIGHT = 18;
/** A share stands on a piece of the primary only if the piece's box is so many times as large, lest it hide it. */
const ROOMY = 8;

const sizeOf = ({ minX, minY, maxX, maxY }: Box) => (maxX - minX) * (maxY - minY);

function shareMarks({ primary, shares }: Tiling, tiles: readonly Box[], view: View, ink: Ink, crowd: Crowd): Mark[] {
  return shares.flatMap(({ tile, percent }): Mark[] => {
    if (sizeOf(tiles[tile]) === 0) return [];
    const piece = steadyScreenRings(primary, view, tiles[tile], POLE_TOLERANCE);
    const pole = steadyPoleOf(piece);
    if (!pole) return [];
    const text = `${TILES[tile]} ${formatShare(percent, shares.length === 1)}`;
    const width = textWidth(text, SHARE_FONT) + 12;
    const isRoomy = (box: Box) => sizeOf(box) > ROOMY * width * SHARE_HEIGHT;
    if (TILES[tile] === 'B' && !isRoomy(tiles[tile])) return [];

    const extent = boxOfLines(piece);
    const [column, row] = [tile % 3, Math.floor(tile / 3)];
    const x = [extent.minX - width / 2 - 4, pole.x, extent.maxX + width / 2 + 4][column];
    const [above, below] = [extent.minY - SHARE_HEIGHT / 2 - 4, extent.maxY + SHARE_HEIGHT / 2 + 4];
    const beside = column === 1 ? { x, y: row === 0 ? above : below } : { x, y: pole.y };
    const at = claim(isRoomy(extent) ? [pole, beside] : [beside, pole], width, SHARE_HEIGHT, tiles[tile], crowd);
    if (!at) return [];
    const box = boxAround(at, width, SHARE_HEIGHT);
    return [
      { kind: 'plate', box, radius: SHARE_HEIGHT / 2, fill: ink.plate, stroke: ink.primary },
      { kind: 'text', text, at, ...SHARE_FONT, color: ink.primary },
    ];
  });
}

const NAME_FONT = { size: 10, weight: 650 };
const NAME_HEIGHT = 16;

/** The outer tiles are named at the rim of the view, away from the pair, and B in its corner. */
function nameMarks(tiles: readonly Box[], ink: Ink, obstacles: readonly Box[], crowd: Crowd): Mark[] {
  return TILES.flatMap((text, tile): Mark[] => {
    const { minX, minY, maxX, maxY } = tiles[tile];
    const width = textWidth(text, NAME_FONT) + 10;
    if (Math.min(maxX - minX, maxY - minY) < (text === 'B' ? 56 : NAME_HEIGHT)) return [];
    const x = text === 'B' ? minX : [minX, (minX + maxX) / 2, maxX][tile % 3];
    const y = text === 'B' ? minY : [minY, (minY + maxY) / 2, maxY][Math.floor(tile / 3)];
    const usual = keptInside({ x, y }, width, NAME_HEIGHT, tiles[tile]);
    const aside = obstacles
      .filter((obstacle) => boxesMeet(obstacle, boxAround(usual, width, NAME_HEIGHT)))
      .flatMap((obstacle) => [
        { x, y: obstacle.minY - NAME_HEIGHT },
        { x, y: obstacle.maxY + NAME_HEIGHT },
        { x: obstacle.maxX + width, y },
        { x: obstacle.minX - width, y },
      ]);
    const at = claim([usual, ...aside], width, NAME_HEIGHT, tiles[tile], crowd);
    if (!at) return [];
    return [
      { kind: 'plate', box: boxAround(at, width, NAME_HEIGHT), radius: 4, fill: ink.plate, stroke: ink.reference },
      { kind: 'text', text, at, ...NAME_FONT, color: ink.reference },
    ];
  });
}
