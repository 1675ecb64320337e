import { DisjointSets } from '../geometry/disjoint-sets.ts';
import { backgroundOf } from './background.ts';
import type { Cores } from './cores.ts';
import { type Ink, isInkColor } from './ink.ts';
import { colorDistance, distanceAt, type Planes } from './planes.ts';
import { rimsOf } from './raster.ts';

/** How many pixels of a neck a neighbour may have taken, and how far from them the sea is looked for. */
const NECK = { reach: 5, toSea: 3 };
/** JPEG leaves a neck little of its own hue. */
const CHROMA_OF_NECKS = 0.1;
/** Ground holds little ink, or is near its region's colour where no line shows. It is nearer that than its host's. */
const GROUND = { most: 25, mostInk: 0.3, margin: 3 };
/** Around a shared corner both regions are broad, and around a neck at least one tapers. */
const CORNER = { radius: 12, share: 0.16 };
/** How much of the same square each of two tips fills at most, and the neighbour between them at least. */
const TIPS = { mostShare: 0.2, neighbourShare: 0.25 };

/**
 * Joins two regions of one colour where their ground runs on through a neighbour, which has pinched off a narrow neck.
 * Without lines to close it, a shared corner looks the same, so there the neck must lie by the sea.
 */
export function joinNecks(planes: Planes, found: Cores, ink: Ink | undefined, tolerance: number): void {
  const { labels, cores } = found;
  const { width } = planes;
  const sea = backgroundOf(planes, found, tolerance);
  const sides = [-1, 1, -width, width];
  const isInner = (pixel: number) =>
    pixel % width > 0 && pixel % width < width - 1 && pixel >= width && pixel + width < labels.length;
  const unlike = (pixel: number, label: number) => distanceAt(planes, pixel, cores[label].color, CHROMA_OF_NECKS);
  const isAlike = (a: number, b: number) => colorDistance(cores[a].color, cores[b].color) <= tolerance;
  const showsLines = cores.map(({ color }) => ink !== undefined && !isInkColor(color, ink));
  const mostUnlike = cores.map(({ color }, label) =>
    ink && showsLines[label] ? GROUND.mostInk * colorDistance(color, ink.color, CHROMA_OF_NECKS) : GROUND.most,
  );
  const isGroundOf = (label: number, pixel: number) =>
    unlike(pixel, label) < Math.min(mostUnlike[label], unlike(pixel, labels[pixel]) - GROUND.margin);

  const offsets = Array.from({ length: 2 * CORNER.radius + 1 }, (_, i) => i - CORNER.radius);
  const square = offsets.flatMap((dy) => offsets.map((dx) => dy * width + dx));
  const shareAround = (pixel: number, label: number) =>
    square.filter((step) => labels[pixel + step] === label).length / square.length;

  /** From the far side back to the pixel after `start`. */
  function neckFrom(start: number, isGround: typeof isGroundOf): number[] | undefined {
    const label = labels[start];
    const ways = [[start]];
    for (const way of ways) {
      for (const step of isInner(way[0]) ? sides : []) {
        const to = way[0] + step;
        if (labels[to] === label) continue;
        if (isAlike(labels[to], label)) {
          if (way.length > 1) return [to, ...way.slice(0, -1)];
        } else if (way.length <= NECK.reach && isGround(label, to) && !ways.some(([end]) => end === to)) {
          ways.push([to, ...way]);
        }
      }
    }
    return undefined;
  }

  const isBySea = (pixel: number) => sides.some((step) => sea[labels[pixel + NECK.toSea * step]]);

  /** Lines can hide a neck's ground. Its two sides still taper to each other, between the sea and a broad neighbour. */
  function neckBetweenTips(start: number): number[] | undefined {
    if (!ink || !isBySea(start) || shareAround(start, labels[start]) > TIPS.mostShare) return undefined;
    const neck = neckFrom(start, () => true);
    if (!neck || shareAround(neck[0], labels[neck[0]]) > TIPS.mostShare) return undefined;
    const middle = neck[neck.length >> 1];
    const around = [...new Set(square.map((step) => labels[middle + step]))];
    return around.some((label) => !sea[label] && shareAround(middle, label) > TIPS.neighbourShare) ? neck : undefined;
  }

  const rims = rimsOf(labels, width);
  const pairOf = (a: number, b: number) => Math.min(a, b) * cores.length + Math.max(a, b);
  // Regions that touch have been judged by their border.
  const touching = new Set<number>();
  for (const pixel of rims)
    if (isInner(pixel)) for (const step of [1, width]) touching.add(pairOf(labels[pixel], labels[pixel + step]));

  const wholes = new DisjointSets(cores.length);
  for (const start of rims) {
    const label = labels[start];
    const neck = sea[label] ? undefined : (neckFrom(start, isGroundOf) ?? neckBetweenTips(start));
    if (!neck || touching.has(pairOf(label, labels[neck[0]]))) continue;
    const isCorner = [label, labels[neck[0]]].every((side) => shareAround(neck[neck.length >> 1], side) > CORNER.share);
    if (!neck.some(isBySea) && (!showsLines[label] || isCorner)) continue;
    touching.add(pairOf(label, labels[neck[0]]));
    wholes.join(label, labels[neck[0]]);
    for (const pixel of neck) labels[pixel] = label;
  }
  const roots = cores.map((_, label) => wholes.leaderOf(label));
  for (let pixel = 0; pixel < labels.length; pixel++) labels[pixel] = roots[labels[pixel]];
}
