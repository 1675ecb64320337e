import RBush from 'rbush';
import type { Box } from '../geometry/types.ts';
import { type Cores, NONE } from './cores.ts';
import { type Ink, isInkColor, isLetteringColor } from './ink.ts';
import {
  CHROMA_AT_EDGES,
  type Color,
  colorDistance,
  difference,
  distanceAt,
  meanColor,
  type Planes,
  shareAt,
} from './planes.ts';
import { paletteOf } from './pockets.ts';
import { floodFill, rimsOf } from './raster.ts';

/** How far JPEG's ripples and tints stray from a colour near an edge. */
const ROUGH = 18;
/** In pixels whose four neighbours are in the patch too: all the pieces of a region, with lines and without, and one piece. */
const INNER = { lined: 12, bare: 60, piece: 2, share: 0.15 };
/** The pieces of one region are this alike and this near. */
const PIECES = { match: 22, reach: 40 };
/** A region is ringed by ink, or without lines has several neighbours. A coloured name or a river lies on one ground. */
const RINGED = { byInk: 0.6, mostByOne: 0.8 };
/** Without lines, a region is plumper than the strokes of a name, and an enclave is wider than any river. */
const BARE = { innerShare: 0.4, radius: 6 };
/** Patches this alike were printed in one colour. */
const MATCH = 12;

interface Patch {
  readonly pixels: readonly number[];
  readonly inner: readonly number[];
  readonly color: Color;
}

type GroundAt = (pixel: number) => Color | undefined;

/** Adds cores for regions so small, or so cut up by their names, that JPEG has left them no flat patch. */
export function withRoughCores(planes: Planes, found: Cores, ink: Ink | undefined, tolerance: number): Cores {
  const { labels, depths } = found;
  const { width } = planes;
  const margins = withMargins(planes, found);
  const groundAt: GroundAt = (pixel) => found.cores[margins[pixel]]?.color;
  const patches = patchesIn(planes, margins)
    .filter(({ color }) => !isInkColor(color, ink) && !isLetteringColor(color))
    .filter((patch) => (ink ? isRinged(planes, patch, ink) : isBareRegion(width, patch, groundAt)))
    .sort((a, b) => b.inner.length - a.inner.length);

  const cores = [...found.cores];
  const palette = paletteOf(cores, ink, tolerance);
  const patchesNear = neighbourhoodsOf(patches, width);
  const placed = new Map<Patch, Color>();
  for (const patch of patches) {
    const unlike = (other: Color) => colorDistance(patch.color, other, CHROMA_AT_EDGES);
    const near = patchesNear(patch);
    let color = near
      .flatMap((other) => (placed.has(other) ? [placed.get(other)!] : []))
      .find((other) => unlike(other) < PIECES.match);
    if (!color) {
      const inner = near.reduce((sum, other) => sum + (unlike(other.color) < MATCH ? other.inner.length : 0), 0);
      if (inner < (ink ? INNER.lined : INNER.bare)) continue;
      color = palette.filter((known) => unlike(known) < MATCH).sort((a, b) => unlike(a) - unlike(b))[0] ?? patch.color;
    }
    for (const pixel of patch.pixels) labels[pixel] = cores.length;
    for (const pixel of patch.inner) depths[pixel] = 1;
    cores.push({ color, area: patch.pixels.length });
    placed.set(patch, color);
  }
  return { ...found, cores };
}

/** Gives the patches that may be pieces of one region with a patch, itself included, in the order of the list. */
function neighbourhoodsOf(patches: readonly Patch[], width: number): (patch: Patch) => Patch[] {
  const boxOf = ({ inner }: Patch, reach: number) => {
    const middle = inner[inner.length >> 1];
    const [x, y] = [middle % width, middle / width];
    return { minX: x - reach, minY: y - reach, maxX: x + reach, maxY: y + reach };
  };
  const index = new RBush<Box & { readonly rank: number }>().load(
    patches.map((patch, rank) => ({ ...boxOf(patch, 0), rank })),
  );
  return (patch) =>
    index
      .search(boxOf(patch, PIECES.reach))
      .sort((a, b) => a.rank - b.rank)
      .map(({ rank }) => patches[rank]);
}

/** The labels, spread over the pixels around each core that have roughly its colour. */
function withMargins(planes: Planes, { labels, cores, noise }: Cores): Int32Array {
  const { width } = planes;
  const spread = labels.slice();
  const waiting = rimsOf(labels, width).filter((pixel) => labels[pixel] !== NONE);
  const offer = (from: number, to: number) => {
    if (spread[to] !== NONE || distanceAt(planes, to, cores[spread[from]].color, CHROMA_AT_EDGES) > ROUGH + noise)
      return;
    spread[to] = spread[from];
    waiting.push(to);
  };
  for (const pixel of waiting) {
    if (pixel % width > 0) offer(pixel, pixel - 1);
    if (pixel % width < width - 1) offer(pixel, pixel + 1);
    offer(pixel, pixel - width);
    offer(pixel, pixel + width);
  }
  return spread;
}

function patchesIn(planes: Planes, margins: Int32Array): Patch[] {
  const { width, luma, blue, red } = planes;
  const sides = [-1, 1, -width, width];
  const fill = floodFill(planes);
  const taken = new Uint8Array(margins.length);
  const isFree = (pixel: number) => margins[pixel] === NONE && !taken[pixel];
  const isLevel = (p: number, q: number) =>
    difference(luma[p] - luma[q], blue[p] - blue[q], red[p] - red[q], CHROMA_AT_EDGES) < ROUGH;
  const isAmidLike = (pixel: number) => sides.every((step) => isFree(pixel + step) && isLevel(pixel, pixel + step));
  const patches: Patch[] = [];
  for (let seed = 0; seed < margins.length; seed++) {
    if (!isFree(seed) || !isAmidLike(seed)) continue;
    const start = meanColor(planes, [seed, ...sides.map((step) => seed + step)]);
    const pixels = [
      ...fill(
        seed,
        (at) => isFree(at) && distanceAt(planes, at, start, CHROMA_AT_EDGES) < 1.3 * ROUGH && (taken[at] = 1) === 1,
      ),
    ];
    const own = new Set(pixels);
    const inner = pixels.filter((pixel) => sides.every((step) => own.has(pixel + step)));
    if (inner.length >= Math.max(INNER.piece, INNER.share * pixels.length))
      patches.push({ pixels, inner, color: meanColor(planes, inner) });
  }
  return patches;
}

/** The pixels just outside a patch, each with the step that leads on outwards. A ripple within it is no rim. */
function rimOf(width: number, { pixels }: Patch): [pixel: number, step: number][] {
  const own = new Set(pixels);
  return pixels.flatMap((pixel) =>
    [-1, 1, -width, width].flatMap((step): [number, number][] =>
      own.has(pixel + step) || own.has(pixel + 2 * step) ? [] : [[pixel + step, step]],
    ),
  );
}

function isRinged(planes: Planes, patch: Patch, ink: Ink): boolean {
  const rim = rimOf(planes.width, patch);
  const isInk = (pixel: number) => shareAt(planes, pixel, patch.color, ink.color) > 0.4;
  return (
    rim.filter(([pixel, step]) => isInk(pixel) || isInk(pixel + step) || isInk(pixel + 2 * step)).length >=
    RINGED.byInk * rim.length
  );
}

function isBareRegion(width: number, patch: Patch, groundAt: GroundAt): boolean {
  const { inner, pixels } = patch;
  if (inner.length <= BARE.innerShare * pixels.length) return false;
  const own = new Set(pixels);
  const steps = [-BARE.radius, 0, BARE.radius];
  const isDeep = (pixel: number) => steps.every((dy) => steps.every((dx) => own.has(pixel + dy * width + dx)));
  return hasNeighbours(width, patch, groundAt) || inner.some(isDeep);
}

/** Counted by colour, since the inside of a letter is a core of its own. */
function hasNeighbours(width: number, patch: Patch, groundAt: GroundAt): boolean {
  const grounds = rimOf(width, patch).flatMap(([pixel, step]) => {
    const ground = [0, 1, 2, 3].map((i) => groundAt(pixel + i * step)).find(Boolean);
    return ground ? [ground] : [];
  });
  const lengthAlong = (color: Color) => grounds.filter((other) => colorDistance(color, other) < MATCH).length;
  return [...new Set(grounds)].every((color) => lengthAlong(color) <= RINGED.mostByOne * grounds.length);
}
