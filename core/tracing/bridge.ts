import { rasterize } from '../formats/rasterize.ts';
import { boxesMeet, boxOf } from '../geometry/box.ts';
import { combine } from '../geometry/overlay.ts';
import type { Geometry } from '../geometry/types.ts';
import { validRegion } from '../geometry/valid-region.ts';
import { transformGeometry } from '../images/affine.ts';
import { isOnRim, type Patch, piecesOf } from './patch.ts';
import { distancesTo, STEP } from './raster.ts';

/** In pixels: the widest line that is crossed, how far into a neighbour, and how clear of its other sides. */
const [GAP, OVERLAP, CLEARANCE] = [10, 3, 2];
/** A piece or a gap of fewer pixels is left by the bridge, and is nothing in the image. */
const CRUMB = 40;

/** A sliver is shorter than this, and is cut out with this much to spare. */
const SLIVER = { length: 5, margin: 0.25 };

/** What a patch needs around its mask. */
export const BRIDGE_MARGIN = GAP + OVERLAP + 2;

/** Extends a mask over border lines a little way into its neighbours, so that trimming it leaves a shared border. */
export function bridgeTo(neighbours: readonly Geometry[], patch: Patch): void {
  const { mask } = patch;
  const occupied = maskOf(neighbours, patch);
  if (!occupied.includes(1)) return;
  const isMasked = (cell: number) => mask[cell] === 1;
  const isFree = (cell: number) => !mask[cell] && !occupied[cell];
  const size = mask.reduce((sum, value) => sum + value, 0);

  const toArea = distancesTo(patch, isMasked);
  const toOccupied = distancesTo(patch, (cell) => occupied[cell] === 1);
  // A closing fills what lies between the two, and no more: it does not bulge where they part.
  const radius = (GAP / 2) * STEP;
  const toOpen = distancesTo(patch, (cell) => Math.min(toArea[cell], toOccupied[cell]) > radius);
  const isBetween = (cell: number) => toOpen[cell] > radius && toArea[cell] + toOccupied[cell] <= 2 * radius + STEP;
  for (let cell = 0; cell < mask.length; cell++) if (!occupied[cell] && isBetween(cell)) mask[cell] = 1;
  for (const gap of piecesOf(patch, isFree)) {
    if (gap.length < CRUMB && !gap.some((cell) => isOnRim(patch, cell))) for (const cell of gap) mask[cell] = 1;
  }
  for (const piece of piecesOf(patch, (cell) => isMasked(cell) && !occupied[cell])) {
    if (piece.length < Math.min(CRUMB, size / 2)) for (const cell of piece) mask[cell] = 0;
  }

  // An overlap that came out on another side of the neighbour would be trimmed to a stray sliver.
  const toBridged = distancesTo(patch, (cell) => isMasked(cell) && !occupied[cell]);
  const toFree = distancesTo(patch, (cell) => isFree(cell) || (occupied[cell] === 1 && isOnRim(patch, cell)));
  // A selection that lies wholly within others is left for the trimming to refuse.
  if (!toBridged.includes(0)) return;
  for (let cell = 0; cell < mask.length; cell++) {
    if (occupied[cell]) mask[cell] = Number(toBridged[cell] <= OVERLAP * STEP && toFree[cell] > CLEARANCE * STEP);
  }
}

/** Two outlines that cross at a slant may cross three times. This cuts out what trimming would leave as a stray part. */
export function withoutSlivers(geometry: Geometry, neighbours: readonly Geometry[]): Geometry {
  const box = boxOf(geometry);
  const near = neighbours.filter((neighbour) => boxesMeet(boxOf(neighbour), box));
  if (near.length === 0) return geometry;
  const parts = combine('difference', [geometry, ...near]);
  const { length, margin } = SLIVER;
  const cuts = parts.flatMap((part): Geometry[] => {
    const { minX, minY, maxX, maxY } = boxOf([part]);
    const [left, top, right, bottom] = [minX - margin, minY - margin, maxX + margin, maxY + margin];
    const isSliver = Math.max(maxX - minX, maxY - minY) < length;
    return isSliver ? [[[[left, top, right, top, right, bottom, left, bottom]]]] : [];
  });
  return cuts.length > 0 && cuts.length < parts.length ? combine('difference', [geometry, ...cuts]) : geometry;
}

function maskOf(geometries: readonly Geometry[], { left, top, width, height }: Patch): Uint8Array {
  const mask = new Uint8Array(width * height);
  for (const geometry of geometries) {
    const spans = rasterize(validRegion(transformGeometry([1, 0, 0, 1, -left, -top], geometry)), width, height);
    for (let i = 0; i < spans.length; i += 3) {
      mask.fill(1, spans[i] * width + spans[i + 1], spans[i] * width + spans[i + 2]);
    }
  }
  return mask;
}
