import { type Rgb, toHex } from '../document/color.ts';
import { outlineSpans, type Spans, spansOfLabels } from '../formats/mask-outlines.ts';
import type { Geometry } from '../geometry/types.ts';
import type { Pixels } from '../images/pixels.ts';
import { centreOnLines } from './centring.ts';
import { type Cores, NONE } from './cores.ts';
import { fitOutlines } from './fitting.ts';
import { medianColor } from './median-color.ts';
import { colorDistance, colorOf, isTransparent } from './planes.ts';
import { segment } from './segment.ts';
import type { DetectSettings } from './settings.ts';
import { simplifyOutlines } from './simplifying.ts';
import { junctionsOf, withoutSpares, withoutStairs } from './stairs.ts';
import type { Traced } from './traced.ts';

/**
 * The regions of a flat-coloured map, in pixel coordinates and reading order. They are valid, they cover all of the
 * image that is not transparent, and neighbours share the vertices of their border.
 */
export function detectRegions(
  pixels: Pixels,
  settings: DetectSettings,
  report: (fraction: number) => void = () => {},
): Traced[] {
  const { width, height } = pixels;
  const found = segment(pixels, settings, (fraction) => report(0.65 * fraction));
  const { labels } = found;
  let spans = spansOfLabels(labels, width, height);
  const colors = colorsOf(pixels, found, spans, settings.tolerance / 2);
  if (settings.byColor) {
    const labelOf = new Map([...colors].map(([label, color]) => [color, label]));
    for (let i = 0; i < labels.length; i++) labels[i] = labelOf.get(colors.get(labels[i]) ?? '') ?? NONE;
    spans = spansOfLabels(labels, width, height);
  }
  report(0.67);

  const isJunction = junctionsOf(labels, width, height);
  const kept = [...spans].filter(([label]) => colors.has(label));
  const traced = kept.map(([, runs]) => withoutStairs(outlineSpans(runs), isJunction, found.shift));
  const centred = found.cover ? centreOnLines(traced, found.cover) : traced;
  report(0.9);
  const outlines = centred.map((outline) => withoutSpares(outline, isJunction));
  const simplified = simplifyOutlines([...outlines, cornerPins(pixels)], settings.simplify).slice(0, -1);
  const geometries = fitOutlines(simplified, centred, settings.simplify, pixels);
  return kept.map(([label], i) => ({ color: colors.get(label)!, geometry: geometries[i] }));
}

/** Triangles that touch the image's corners from outside. Simplifying never moves a point of contact. */
function cornerPins({ width, height }: Pixels): Geometry {
  const pin = (x: number, y: number) => [[x, y, x + (x > 0 ? 1 : -1), y, x, y + (y > 0 ? 1 : -1)]];
  return [pin(0, 0), pin(width, 0), pin(0, height), pin(width, height)];
}

/** Areas that were printed in one colour get exactly one colour, so that queries can compare them. */
function colorsOf(
  pixels: Pixels,
  found: Cores,
  spans: ReadonlyMap<number, Spans>,
  tolerance: number,
): Map<number, string> {
  const { cores } = found;
  const opaque = [...spans].filter(([label]) => label !== NONE && !isTransparent(cores[label].color));
  const palette: Rgb[] = [];
  const colors = new Map<number, string>();
  for (const [label, runs] of opaque.sort(([a], [b]) => cores[b].area - cores[a].area)) {
    const own = medianColor(pixels, runs, (pixel) => found.depths[pixel] > 0);
    const known = palette.find((rgb) => colorDistance(colorOf(rgb), colorOf(own)) <= tolerance);
    if (!known) palette.push(own);
    colors.set(label, toHex(known ?? own));
  }
  return colors;
}
