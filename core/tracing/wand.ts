import { toHex } from '../document/color.ts';
import { simplifyTogether } from '../editing/simplify.ts';
import { outlineSpans } from '../formats/mask-outlines.ts';
import { boxCovers } from '../geometry/box.ts';
import type { Box, Geometry, Point } from '../geometry/types.ts';
import type { Pixels } from '../images/pixels.ts';
import { BRIDGE_MARGIN, bridgeTo, withoutSlivers } from './bridge.ts';
import { medianColor } from './median-color.ts';
import { boxOfPixels, isOnRim, type Patch, patchAround, piecesOf, spansOf } from './patch.ts';
import { CHROMA_AT_EDGES, type Color, colorAt, distanceAt, type Planes, planesOf } from './planes.ts';
import { distancesTo, floodFill, STEP } from './raster.ts';
import type { WandSettings } from './settings.ts';
import { withoutSpares, withoutStairs } from './stairs.ts';
import type { Traced } from './traced.ts';

interface Surroundings {
  /** The selection reaches across thin gaps a little way into these, so that trimming it leaves a shared border. */
  readonly neighbours?: readonly Geometry[];
  /** Where the image is only an excerpt: the box that a selection must stay in to be whole. */
  readonly within?: Box;
}

/** A hole is lettering unless it holds a flat square of another colour, or a wider disc of any, of these radii. */
const MARK = { stroke: 3, extent: 13, ripple: 24 };
/** The longest run of pixels across a stroke or a grid line that reaches into an area from its edge. */
const CRACK = 4;
const SIMPLIFY = 0.75;

/** Selects areas of similar colour from one image. */
export class Wand {
  readonly #pixels: Pixels;
  readonly #planes: Planes;
  readonly #fill: ReturnType<typeof floodFill>;
  #last?: { question: string; taken: Uint8Array; answer: Traced | undefined };

  constructor(pixels: Pixels) {
    this.#pixels = pixels;
    this.#planes = planesOf(pixels);
    this.#fill = floodFill(pixels);
  }

  /** The area around a point of the image, in pixel coordinates. Undefined if it does not stay `within`. */
  select(at: Point, settings: WandSettings, { neighbours = [], within }: Surroundings = {}): Traced | undefined {
    const planes = this.#planes;
    const [x, y] = [Math.floor(at.x), Math.floor(at.y)];
    const seed = y * planes.width + x;
    const color = colorAround(planes, x, y, settings.tolerance);
    const matches = (pixel: number) => pixel === seed || distanceAt(planes, pixel, color) <= settings.tolerance;
    // A pointer that moves within one flat area asks the same again and again.
    const question = JSON.stringify([color, settings, within]);
    const last = this.#last;
    if (neighbours.length === 0 && last?.question === question && last.taken[seed]) return last.answer;

    const taken = new Uint8Array(planes.luma.length);
    const found = this.#fill(seed, (pixel) => !taken[pixel] && matches(pixel) && (taken[pixel] = 1) === 1);
    const box = boxOfPixels(found, planes.width);
    let answer: Traced | undefined;
    if (!within || boxCovers(within, box)) {
      const patch = patchAround(found, box, planes, BRIDGE_MARGIN);
      const printed = toHex(medianColor(this.#pixels, spansOf(patch)));
      if (settings.tolerance > 0) takeEdges(patch, planes, color);
      if (settings.fillMarks) fillLettering(patch, planes, matches);
      if (neighbours.length > 0) bridgeTo(neighbours, patch);
      const outline = withoutSpares(withoutStairs(outlineSpans(spansOf(patch))));
      const [geometry] = simplifyTogether([outline], SIMPLIFY);
      answer = { color: printed, geometry: withoutSlivers(geometry, neighbours) };
    }
    if (neighbours.length === 0) this.#last = { question, taken, answer };
    return answer;
  }
}

/** The mean of the similar pixels nearby, which is steadier than one pixel and still within reach of it. */
function colorAround(planes: Planes, x: number, y: number, tolerance: number): Color {
  const clicked = colorAt(planes, y * planes.width + x);
  const similar: Color[] = [];
  for (let row = Math.max(0, y - 2); row < Math.min(planes.height, y + 3); row++) {
    for (let column = Math.max(0, x - 2); column < Math.min(planes.width, x + 3); column++) {
      const pixel = row * planes.width + column;
      if (distanceAt(planes, pixel, clicked) <= tolerance) similar.push(colorAt(planes, pixel));
    }
  }
  const mean = (channel: number) =>
    Math.round(similar.reduce((sum, color) => sum + color[channel], 0) / similar.length);
  return [mean(0), mean(1), mean(2)];
}

/** Adds the blurred pixels along the outline that are more the area's colour than that of what lies beyond. */
function takeEdges(patch: Patch, planes: Planes, color: Color): void {
  const { width, height, mask, pixelOf } = patch;
  const unlike = (cell: number) => distanceAt(planes, pixelOf(cell), color, CHROMA_AT_EDGES);
  const isBlurred = (cell: number, step: number, room: number) =>
    mask[cell - step] === 1 &&
    room > 0 &&
    unlike(cell) < 0.4 * Math.max(unlike(cell + step), unlike(cell + Math.min(room, 2) * step));
  for (let round = 0; round < 2; round++) {
    const added: number[] = [];
    for (let cell = mask.indexOf(0); cell >= 0; cell = mask.indexOf(0, cell + 1)) {
      const x = cell % width;
      const y = (cell - x) / width;
      const inRow = x > 0 && x < width - 1 && (isBlurred(cell, 1, width - 1 - x) || isBlurred(cell, -1, x));
      if (inRow || isBlurred(cell, width, height - 1 - y) || isBlurred(cell, -width, y)) added.push(cell);
    }
    for (const cell of added) mask[cell] = 1;
  }
}

function fillLettering(patch: Patch, planes: Planes, matches: (pixel: number) => boolean): void {
  const { mask, pixelOf } = patch;
  closeCracks(patch);
  const toArea = distancesTo(patch, (cell) => mask[cell] === 1);
  const isFlat = (centre: number) => {
    const color = colorAt(planes, centre);
    for (let dy = -MARK.stroke; dy <= MARK.stroke; dy++) {
      for (let dx = -MARK.stroke; dx <= MARK.stroke; dx++) {
        const pixel = centre + dy * planes.width + dx;
        if (matches(pixel) || distanceAt(planes, pixel, color, CHROMA_AT_EDGES) > MARK.ripple) return false;
      }
    }
    return true;
  };
  const isSolid = (cell: number) =>
    toArea[cell] >= MARK.extent * STEP || (toArea[cell] > MARK.stroke * STEP && isFlat(pixelOf(cell)));
  for (const hole of piecesOf(patch, (cell) => mask[cell] === 0)) {
    if (!hole.some((cell) => isOnRim(patch, cell) || isSolid(cell))) for (const cell of hole) mask[cell] = 1;
  }
}

/** Working along rows and then columns leaves square corners as they are. */
function closeCracks({ width, height, mask }: Patch): void {
  const close = (start: number, step: number, count: number) => {
    let last = -Infinity;
    for (let cell = start; cell < start + count * step; cell += step) {
      if (!mask[cell]) continue;
      if (cell - last <= (CRACK + 1) * step) for (let gap = last + step; gap < cell; gap += step) mask[gap] = 1;
      last = cell;
    }
  };
  for (let y = 0; y < height; y++) close(y * width, 1, width);
  for (let x = 0; x < width; x++) close(x, width, height);
}
