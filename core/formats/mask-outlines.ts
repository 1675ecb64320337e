import type { Geometry, Ring } from '../geometry/types.ts';
import { checkLimit } from '../limits.ts';
import type { Place } from '../errors.ts';

/**
 * A mask as its runs of set pixels: `row, start, end, row, start, end, …`, with `end` excluded.
 * Runs go in reading order, and those of one row do not touch.
 */
export type Spans = readonly number[];

/** Adds a run after all those in `spans`, joining it to the last one if they touch. */
export function addSpan(spans: number[], row: number, start: number, end: number): void {
  if (end <= start) return;
  if (spans.at(-3) === row && spans.at(-1) === start) spans[spans.length - 1] = end;
  else spans.push(row, start, end);
}

/** The spans of each label in a grid that is stored row by row. */
export function spansOfLabels(
  labels: ArrayLike<number>,
  width: number,
  height: number,
  place?: Place,
): Map<number, number[]> {
  const byLabel = new Map<number, number[]>();
  let count = 0;
  for (let row = 0; row < height; row++) {
    const base = row * width;
    for (let start = 0, end = 0; start < width; start = end) {
      const label = labels[base + start];
      while (end < width && labels[base + end] === label) end++;
      let spans = byLabel.get(label);
      if (!spans) byLabel.set(label, (spans = []));
      spans.push(row, start, end);
      count++;
    }
    checkLimit('maskRuns', count, place);
  }
  return byLabel;
}

/** Calls `visit` for each line between rows that touches the mask, with the ranges of spans above and below it. */
function eachRowLine(spans: Spans, visit: (above: number, middle: number, end: number) => void): void {
  const count = spans.length / 3;
  let above = 0;
  for (let start = 0, end = 0; start < count; start = end) {
    while (end < count && spans[3 * end] === spans[3 * start]) end++;
    if (above < start && spans[3 * above] + 1 < spans[3 * start]) {
      visit(above, start, start);
      above = start;
    }
    visit(above, start, end);
    above = start;
  }
  visit(above, count, count);
}

/** For each span, the first span of its face: the pixels that can be reached across pixel sides. */
function facesOf(spans: Spans): Int32Array {
  const parent = Int32Array.from({ length: spans.length / 3 }, (_, span) => span);
  const find = (span: number) => {
    while (parent[span] !== span) span = parent[span] = parent[parent[span]];
    return span;
  };
  eachRowLine(spans, (upper, middle, end) => {
    for (let lower = middle; upper < middle && lower < end;) {
      if (spans[3 * upper + 1] < spans[3 * lower + 2] && spans[3 * lower + 1] < spans[3 * upper + 2]) {
        const [a, b] = [find(upper), find(lower)];
        parent[Math.max(a, b)] = Math.min(a, b);
      }
      if (spans[3 * upper + 2] < spans[3 * lower + 2]) upper++;
      else lower++;
    }
  });
  return parent.map((_, span) => find(span));
}

// Span `s` has a left side `2s`, which is walked upwards, and a right side `2s + 1`, which is walked downwards.

function sideX(spans: Spans, side: number): number {
  return spans[3 * (side >> 1) + 1 + (side & 1)];
}

/** The side that follows each side along the outline. On a line between rows, sides join in pairs from left to right. */
function linkSides(spans: Spans): { next: Int32Array; faces: Int32Array } {
  const faces = facesOf(spans);
  const next = new Int32Array(2 * faces.length);
  const comesFirst = (upper: number, lower: number) => {
    const offset = sideX(spans, upper) - sideX(spans, lower);
    if (offset !== 0 || (upper & 1) === (lower & 1)) return offset <= 0;
    // Two pixels touch at a corner. Keeping faces apart, and joining a face to itself, leaves every ring simple.
    return ((upper & 1) === 1) !== (faces[upper >> 1] === faces[lower >> 1]);
  };
  eachRowLine(spans, (above, middle, end) => {
    let upper = 2 * above;
    let lower = 2 * middle;
    const take = () => (lower === 2 * end || (upper < 2 * middle && comesFirst(upper, lower)) ? upper++ : lower++);
    while (upper < 2 * middle || lower < 2 * end) {
      const [a, b] = [take(), take()];
      const arrives = a < 2 * middle === ((a & 1) === 1);
      if (arrives) next[a] = b;
      else next[b] = a;
    }
  });
  return { next, faces };
}

const WALKED = -1;

function walkRing(spans: Spans, next: Int32Array, first: number): Ring {
  const ring: number[] = [];
  for (let side = first; next[side] !== WALKED;) {
    const following = next[side];
    const y = spans[3 * (side >> 1)] + (side & 1);
    const [from, to] = [sideX(spans, side), sideX(spans, following)];
    if (from !== to) ring.push(from, y, to, y);
    next[side] = WALKED;
    side = following;
  }
  return ring;
}

/**
 * The outline of a mask, along the sides of its pixels: valid polygons whose area is the number of pixels.
 * The cost follows the number of spans, not the size of the image.
 */
export function outlineSpans(spans: Spans): Geometry {
  const { next, faces } = linkSides(spans);
  const polygons = new Map<number, Ring[]>();
  for (let side = 0; side < next.length; side++) {
    if (next[side] === WALKED) continue;
    // The first side of a face in reading order is on its shell.
    const face = faces[side >> 1];
    if (!polygons.has(face)) polygons.set(face, []);
    polygons.get(face)!.push(walkRing(spans, next, side));
  }
  return [...polygons.values()];
}
