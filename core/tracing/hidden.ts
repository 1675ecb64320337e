import { boxOfLines } from '../geometry/box.ts';
import { type Cores, NONE } from './cores.ts';
import type { Ink } from './ink.ts';
import { CHROMA_AT_EDGES, type Color, colorDistance, distanceAt, meanColor, type Planes } from './planes.ts';
import { distancesTo, floodFill, STEP, stepsAround } from './raster.ts';

/** A hue is foreign this far from every blend of grey and the colours at these distances. */
const HUE = { foreign: 16, distances: [1, 3, 6] };
const HUE_DIRECTIONS = Array.from({ length: 24 }, (_, i) => [i, i - 6].map((turn) => Math.cos((turn * Math.PI) / 12)));
/** Lines and letters part the scraps of one region by no more than twice this. */
const STROKE_RADIUS = 10 * STEP;
/** In pixels. The symbol of a town is smaller across. */
const LEAST = { ground: 40, span: 25 };
/** The share of the most foreign pixels that tells the colour: JPEG has washed out the rest. */
const PUREST = 0.15;
/** Ground is this many times nearer to the region's colour than to any other. */
const CLEAR = 1.5;
/** The scraps belong to a region beside them that is this alike. */
const MATCH = 14;
/** Of its rim, a region has much against dark lines, or some against letters. A coloured name has none, or all in its halo. */
const RIM = { lined: 0.6, least: 0.15, most: 0.7 };
const [BLACK, WHITE]: Color[] = [0, 255].map((luma) => [luma, 0, 0]);

/**
 * Adds a core for each region that lines and a name have cut into scraps too small for any other test. They still show
 * as a hue that nothing nearby can have made. Only the ground may have labels.
 */
export function withHiddenRegions(planes: Planes, found: Cores, ink: Ink | undefined): Cores {
  const { labels, depths } = found;
  const cores = [...found.cores];
  for (const { tinted, beside } of clustersOf(planes, labels, foreignHues(planes, found, ink))) {
    const color = meanColor(planes, tinted.slice(0, PUREST * tinted.length));
    const whole = beside.find((label) => colorDistance(cores[label].color, color, CHROMA_AT_EDGES) < MATCH);
    const hosts = beside.flatMap((label) => (label === whole ? [] : [cores[label].color]));
    const others = [...hosts, BLACK, WHITE, ink?.color ?? BLACK];
    const ground = tinted.filter((pixel) => CLEAR * nearest(planes, pixel, [color]) < nearest(planes, pixel, others));
    if (ground.length < LEAST.ground || !isCutUp(planes, ground, [color, ...hosts], ink)) continue;
    const label = whole ?? cores.push({ color, area: ground.length }) - 1;
    for (const pixel of ground) [labels[pixel], depths[pixel]] = [label, 1];
  }
  return { ...found, cores };
}

const nearest = (planes: Planes, pixel: number, colors: readonly Color[]) =>
  Math.min(...colors.map((color) => distanceAt(planes, pixel, color, CHROMA_AT_EDGES)));

/** For each pixel without a label, how far its hue reaches beyond all those nearby, or 0 if that is not far. */
function foreignHues({ width, blue, red }: Planes, { labels, cores, noise }: Cores, ink: Ink | undefined): Uint8Array {
  const foreign = new Uint8Array(labels.length);
  const steps = stepsAround(width, HUE.distances);
  for (let pixel = 0; pixel < labels.length; pixel++) {
    if (labels[pixel] !== NONE || Math.hypot(blue[pixel], red[pixel]) <= HUE.foreign) continue;
    const near = [ink?.color ?? BLACK];
    for (const step of steps) {
      const label = labels[pixel + step] ?? NONE;
      if (label !== NONE && !near.includes(cores[label].color)) near.push(cores[label].color);
    }
    let most = 0;
    for (const [u, v] of HUE_DIRECTIONS) {
      let known = 0;
      for (const color of near) known = Math.max(known, u * color[1] + v * color[2]);
      most = Math.max(most, u * blue[pixel] + v * red[pixel] - known);
    }
    if (most > HUE.foreign + noise) foreign[pixel] = most;
  }
  return foreign;
}

/** Foreign pixels that no ground parts, the most foreign first, with the labels of the ground around them. */
function clustersOf(planes: Planes, labels: Int32Array, foreign: Uint8Array) {
  const { width } = planes;
  const toForeign = distancesTo(planes, (pixel) => foreign[pixel] > 0);
  const fill = floodFill(planes);
  const seen = new Uint8Array(labels.length);
  const clusters: { tinted: number[]; beside: number[] }[] = [];
  for (let seed = 0; seed < labels.length; seed++) {
    if (foreign[seed] === 0 || seen[seed]) continue;
    const beside = new Set<number>();
    const take = (pixel: number) => {
      if (labels[pixel] !== NONE) beside.add(labels[pixel]);
      return labels[pixel] === NONE && toForeign[pixel] <= STROKE_RADIUS && !seen[pixel] && (seen[pixel] = 1) === 1;
    };
    const tinted = [...fill(seed, take)].filter((pixel) => foreign[pixel] > 0);
    const box = boxOfLines([tinted.flatMap((pixel) => [pixel % width, Math.floor(pixel / width)])]);
    if (tinted.length < LEAST.ground || Math.max(box.maxX - box.minX, box.maxY - box.minY) < LEAST.span) continue;
    clusters.push({ tinted: tinted.sort((a, b) => foreign[b] - foreign[a]), beside: [...beside] });
  }
  return clusters;
}

function isCutUp(planes: Planes, ground: readonly number[], grounds: readonly Color[], ink: Ink | undefined): boolean {
  const own = new Set(ground);
  const rim = ground.flatMap((pixel) =>
    [-1, 1, -planes.width, planes.width]
      .filter((step) => !own.has(pixel + step) && !own.has(pixel + 2 * step))
      .map((step) => [1, 2, 3].map((i) => pixel + i * step)),
  );
  const shareAgainst = (marks: readonly Color[]) =>
    rim.filter((ray) => ray.some((at) => nearest(planes, at, marks) < nearest(planes, at, grounds))).length /
    rim.length;
  if (ink && ink.color[0] < WHITE[0] / 2) return shareAgainst([BLACK, ink.color]) >= RIM.lined;
  const share = shareAgainst([BLACK, WHITE]);
  return share >= RIM.least && share <= RIM.most;
}
