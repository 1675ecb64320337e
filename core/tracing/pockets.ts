import { type Core, type Cores, NONE } from './cores.ts';
import { type Ink, isInkColor, isLetteringColor } from './ink.ts';
import { CHROMA_AT_EDGES, type Color, colorDistance, distanceAt, type Planes } from './planes.ts';
import { floodFill, rimsOf } from './raster.ts';

/** The map's colours are those of its largest cores. */
const PALETTE = { leastArea: 500, mostColors: 40 };
const MATCH = 12;
const POCKET = { leastArea: 10, innerShare: 0.2 };
/** A core grows safely over this many pixels of its own ground. Further down a strip, a neighbour gets there first. */
const SHORE = 25;

/**
 * Adds a core for each pocket: a patch in one of the map's colours that is too narrow to look flat, and cut off by lines
 * or far from its core. Without one, a peninsula or a thin strip goes to whichever neighbour gets over the line first.
 */
export function withPockets(planes: Planes, found: Cores, ink: Ink | undefined, tolerance: number): Cores {
  const { labels, depths, noise } = found;
  const { width } = planes;
  const palette = paletteOf(found.cores, ink, tolerance);
  const kinds = new Int8Array(labels.length).fill(NONE);
  for (let pixel = 0; pixel < labels.length; pixel++) {
    if (labels[pixel] !== NONE) continue;
    for (let kind = 0, least = MATCH + noise; kind < palette.length; kind++) {
      const distance = distanceAt(planes, pixel, palette[kind], CHROMA_AT_EDGES);
      if (distance >= least) continue;
      least = distance;
      kinds[pixel] = kind;
    }
  }

  clearShores(kinds, labels, width);

  const cores = [...found.cores];
  const fill = floodFill(planes);
  const seen = new Uint8Array(labels.length);
  for (let seed = 0; seed < labels.length; seed++) {
    const kind = kinds[seed];
    if (kind === NONE || seen[seed]) continue;
    const patch = fill(seed, (pixel) => kinds[pixel] === kind && !seen[pixel] && (seen[pixel] = 1) === 1);
    if (patch.length < POCKET.leastArea) continue;
    // A blurred line may match a colour too, but is seldom three pixels wide.
    const isInner = (pixel: number) => [-1, 1, -width, width].every((step) => kinds[pixel + step] === kind);
    if (patch.filter(isInner).length < POCKET.innerShare * patch.length) continue;
    for (const pixel of patch) [labels[pixel], depths[pixel]] = [cores.length, 1];
    cores.push({ color: palette[kind], area: patch.length });
  }
  return { ...found, cores };
}

/** Takes away the kind of the ground that a core reaches in a few steps over that kind. */
function clearShores(kinds: Int8Array, labels: Int32Array, width: number): void {
  let front: [pixel: number, kind: number][] = [];
  const clear = (pixel: number) => {
    front.push([pixel, kinds[pixel]]);
    kinds[pixel] = NONE;
  };
  for (const pixel of rimsOf(labels, width)) if (kinds[pixel] !== NONE) clear(pixel);
  for (let steps = 0; steps < SHORE; steps++) {
    const last = front;
    front = [];
    for (const [pixel, kind] of last)
      for (const step of [-1, 1, -width, width]) if (kinds[pixel + step] === kind) clear(pixel + step);
  }
}

export function paletteOf(cores: readonly Core[], ink: Ink | undefined, tolerance: number): Color[] {
  const palette: Color[] = [];
  for (const { color, area } of cores.toSorted((a, b) => b.area - a.area)) {
    if (area < PALETTE.leastArea || palette.length === PALETTE.mostColors) break;
    const isNew = palette.every((known) => colorDistance(known, color) > tolerance);
    if (isNew && !isLetteringColor(color) && !isInkColor(color, ink)) palette.push(color);
  }
  return palette;
}
