import type { Region } from '../../core/document/configuration.ts';
import { boxesMeet, boxOfLines } from '../../core/geometry/box.ts';
import { signedArea } from '../../core/geometry/ring.ts';
import type { Box, Frame, Geometry, Point, Ring } from '../../core/geometry/types.ts';
import { POLE_TOLERANCE } from './pole.ts';
import { screenBox, screenRings } from './screen-rings.ts';
import { extentOf, shapeOf } from './shapes.ts';
import { boxBetween, toDocument, type View } from './view.ts';

/** The rings of one region, in screen pixels. */
export type Cover = readonly Ring[];

const outlines = new WeakMap<View, WeakMap<Geometry, Cover>>();

/** A region's rings for placing text. Names are laid out again at every click and edit, mostly in the same view. */
export function outlineOf(geometry: Geometry, frame: Frame, view: View): Cover {
  let inView = outlines.get(view);
  if (!inView) outlines.set(view, (inView = new WeakMap()));
  const shape = shapeOf(geometry, frame);
  let rings = inView.get(shape);
  if (!rings) inView.set(shape, (rings = screenRings(shape, view, screenBox(view, 0), POLE_TOLERANCE)));
  return rings;
}

const areas = new WeakMap<Geometry, number>();

/** As drawn, which is near enough to rank regions and need not wait for repair. */
function areaOf(geometry: Geometry): number {
  let area = areas.get(geometry);
  if (area === undefined) {
    area = 0;
    for (const rings of geometry)
      for (const [i, ring] of rings.entries()) area += (i ? -1 : 1) * Math.abs(signedArea(ring));
    areas.set(geometry, area);
  }
  return area;
}

/**
 * Finds the regions smaller than a given one that may reach into a box of the screen. Their order does not matter:
 * fills are translucent, and a click takes the smaller too.
 */
export function coverFinder(
  regions: readonly Region[],
  frame: Frame,
  view: View,
): (region: Region, box: Box) => Cover[] {
  const extents = regions.map(({ geometry }) => extentOf(geometry, frame));
  return ({ geometry }, { minX, minY, maxX, maxY }) => {
    const wanted = boxBetween(toDocument(view, { x: minX, y: minY }), toDocument(view, { x: maxX, y: maxY }));
    const found: Cover[] = [];
    for (let i = 0; i < extents.length; i++) {
      if (!boxesMeet(extents[i], wanted) || areaOf(regions[i].geometry) >= areaOf(geometry)) continue;
      found.push(outlineOf(regions[i].geometry, frame, view));
    }
    return found;
  };
}

const MAX_ROWS = 32;
const MAX_SPOTS = 48;
/** In pixels. Less is a seam between two covers. */
const LEAST_WIDTH = 6;

const searches = new WeakMap<Cover, { covers: readonly Cover[]; spots: readonly Point[] }>();

/** Points inside the rings and outside every cover: the deepest first, and of equals the nearest to the rings' pole. */
export function uncoveredSpots(rings: Cover, covers: readonly Cover[], pole: Point): readonly Point[] {
  let last = searches.get(rings);
  if (last?.covers.length !== covers.length || last.covers.some((cover, i) => cover !== covers[i])) {
    searches.set(rings, (last = { covers, spots: search(rings, covers, pole) }));
  }
  return last.spots;
}

function search(rings: Cover, covers: readonly Cover[], middle: Point): Point[] {
  const { minY, maxY } = boxOfLines(rings);
  const rows = Math.min(MAX_ROWS, Math.ceil((maxY - minY) / 4));
  const edges = rings.concat(covers.flat());
  const boxes = covers.map(boxOfLines);
  const coversAt = (y: number) => covers.filter((_, i) => boxes[i].minY <= y && y <= boxes[i].maxY);
  const offMiddle = ({ x, y }: Point) => Math.hypot(x - middle.x, y - middle.y);
  return Array.from({ length: rows }, (_, row) => minY + ((row + 0.5) * (maxY - minY)) / rows)
    .flatMap((y) => openSpans(rings, coversAt(y), y).map(([from, to]) => ({ x: (from + to) / 2, y, width: to - from })))
    .filter(({ width }) => width >= LEAST_WIDTH)
    .sort((a, b) => b.width - a.width)
    .slice(0, MAX_SPOTS)
    .map(({ x, y }) => ({ x, y, depth: Math.round(distanceTo(edges, x, y)) }))
    .sort((a, b) => b.depth - a.depth || offMiddle(a) - offMiddle(b));
}

type Span = [from: number, to: number];

function spansOf(rings: readonly Ring[], y: number): Span[] {
  const xs: number[] = [];
  for (const ring of rings) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      if (ring[j + 1] > y === ring[i + 1] > y) continue;
      xs.push(ring[j] + ((ring[i] - ring[j]) * (y - ring[j + 1])) / (ring[i + 1] - ring[j + 1]));
    }
  }
  xs.sort((a, b) => a - b);
  const spans: Span[] = [];
  for (let i = 1; i < xs.length; i += 2) spans.push([xs[i - 1], xs[i]]);
  return spans;
}

function openSpans(rings: readonly Ring[], covers: readonly Cover[], y: number): Span[] {
  const covered = covers.flatMap((cover) => spansOf(cover, y)).sort((a, b) => a[0] - b[0]);
  return spansOf(rings, y).flatMap(([from, to]) => {
    const open: Span[] = [];
    for (const [start, end] of covered) {
      if (start >= to) break;
      if (start > from) open.push([from, start]);
      from = Math.max(from, end);
    }
    if (from < to) open.push([from, to]);
    return open;
  });
}

function distanceTo(rings: readonly Ring[], x: number, y: number): number {
  let least = Infinity;
  for (const ring of rings) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const dx = ring[i] - ring[j];
      const dy = ring[i + 1] - ring[j + 1];
      const t = Math.min(1, Math.max(0, ((x - ring[j]) * dx + (y - ring[j + 1]) * dy) / (dx * dx + dy * dy || 1)));
      least = Math.min(least, (ring[j] + t * dx - x) ** 2 + (ring[j + 1] + t * dy - y) ** 2);
    }
  }
  return Math.sqrt(least);
}
