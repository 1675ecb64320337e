import { boxesMeet, boxOfLines } from '../../core/geometry/box.ts';
import type { Box, Geometry, Line, Polygon, Ring } from '../../core/geometry/types.ts';
import { boxBetween, scaleY, toDocument, type View } from './view.ts';

/** Detail below this many pixels cannot be seen under an outline. */
const SCREEN_TOLERANCE = 0.7;

/** Clipping leaves edges along the clip box, which must lie further out than any outline is wide. */
const CLIP_MARGIN = 16;

export function screenBox(view: View, margin = CLIP_MARGIN): Box {
  return { minX: -margin, minY: -margin, maxX: view.width + margin, maxY: view.height + margin };
}

const ringBoxes = new WeakMap<Ring, Box>();

export function boxOfRing(ring: Ring): Box {
  let box = ringBoxes.get(ring);
  if (!box) ringBoxes.set(ring, (box = boxOfLines([ring])));
  return box;
}

/**
 * The rings of a geometry in screen pixels, cut to `clip` and without detail finer than `tolerance`.
 * Cutting is for accuracy as well as speed: a canvas misplaces an edge whose ends are millions of pixels away.
 */
export function screenRings(geometry: Geometry, view: View, clip = screenBox(view), tolerance = SCREEN_TOLERANCE) {
  const wanted = boxBetween(
    toDocument(view, { x: clip.minX, y: clip.minY }),
    toDocument(view, { x: clip.maxX, y: clip.maxY }),
  );
  const rings: Ring[] = [];
  for (const polygon of geometry) {
    for (const ring of polygon) {
      if (!boxesMeet(boxOfRing(ring), wanted)) continue;
      const cut = clipped(thinned(ring, view, clip, tolerance), clip, true);
      if (cut.length >= 4) rings.push(cut);
    }
  }
  return rings;
}

/** A polygon is wanted whole, and cut to each of nine tiles at two tolerances. */
const MOST_CUTS = 20;
const cuts = new WeakMap<Polygon, { view: View; byCut: Map<string, Ring[]> }>();

/** As `screenRings`, for every frame of a drag: a polygon that has stayed as it was gives the very same rings. */
export function steadyScreenRings(
  geometry: Geometry,
  view: View,
  clip = screenBox(view),
  tolerance = SCREEN_TOLERANCE,
) {
  const cut = [clip.minX, clip.minY, clip.maxX, clip.maxY, tolerance].join();
  const all: Ring[] = [];
  for (const polygon of geometry) {
    let known = cuts.get(polygon);
    if (known?.view !== view || known.byCut.size > MOST_CUTS) cuts.set(polygon, (known = { view, byCut: new Map() }));
    let rings = known.byCut.get(cut);
    if (!rings) known.byCut.set(cut, (rings = screenRings([polygon], view, clip, tolerance)));
    for (const ring of rings) all.push(ring);
  }
  return all;
}

/** As `screenRings`, for open lines. Where a line leaves the screen, it runs along outside it. */
export function screenLines(lines: readonly Line[], view: View): Line[] {
  const clip = screenBox(view);
  return lines
    .map((line) => clipped(thinned(line, view, clip, SCREEN_TOLERANCE), clip, false))
    .filter((line) => line.length >= 4);
}

/** Drops vertices close to the one before, and those between two others beyond the same side of the clip box. */
function thinned(line: Line, view: View, clip: Box, tolerance: number): number[] {
  const { minX, minY, maxX, maxY } = clip;
  const { x: centerX, y: centerY } = view.center;
  const kx = view.scale;
  const ky = scaleY(view);
  const halfWidth = view.width / 2;
  const halfHeight = view.height / 2;
  const last = line.length - 2;
  const kept: number[] = [];
  let keptX = Infinity;
  let keptY = Infinity;
  let keptSides = 0;
  let earlierSides = 0;

  for (let i = 0; i <= last; i += 2) {
    const x = (line[i] - centerX) * kx + halfWidth;
    const y = (line[i + 1] - centerY) * ky + halfHeight;
    if (Math.abs(x - keptX) < tolerance && Math.abs(y - keptY) < tolerance && i < last) continue;
    const sides = (x < minX ? 1 : x > maxX ? 2 : 0) | (y < minY ? 4 : y > maxY ? 8 : 0);
    if (sides & keptSides & earlierSides) {
      kept[kept.length - 2] = x;
      kept[kept.length - 1] = y;
    } else {
      kept.push(x, y);
      earlierSides = keptSides;
    }
    keptX = x;
    keptY = y;
    keptSides = sides;
  }
  return kept;
}

function clipped(line: Line, clip: Box, closed: boolean): Line {
  const box = boxOfLines([line]);
  if (box.minX < clip.minX) line = clippedAt(line, 0, clip.minX, 1, closed);
  if (box.maxX > clip.maxX) line = clippedAt(line, 0, clip.maxX, -1, closed);
  if (box.minY < clip.minY) line = clippedAt(line, 1, clip.minY, 1, closed);
  if (box.maxY > clip.maxY) line = clippedAt(line, 1, clip.maxY, -1, closed);
  return line;
}

/** One Sutherland-Hodgman pass: keeps what lies on the `side` of `limit` along `axis`. */
function clippedAt(line: Line, axis: 0 | 1, limit: number, side: 1 | -1, closed: boolean): Line {
  const across = 1 - axis;
  const kept: number[] = [];
  for (let i = 0, previous = closed ? line.length - 2 : 0; i < line.length; previous = i, i += 2) {
    const from = (line[previous + axis] - limit) * side;
    const to = (line[i + axis] - limit) * side;
    if (from < 0 !== to < 0) {
      const crossing = (line[previous + across] * to - line[i + across] * from) / (to - from);
      kept.push(axis === 0 ? limit : crossing, axis === 0 ? crossing : limit);
    }
    if (to >= 0) kept.push(line[i], line[i + 1]);
  }
  return kept;
}
