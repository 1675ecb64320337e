import { type Cores, NONE } from './cores.ts';
import type { Grower } from './growth.ts';
import { type Ink, isInkColor } from './ink.ts';
import { CHROMA_AT_EDGES, type Color, colorDistance, detourAt, type Planes } from './planes.ts';
import { floodFill } from './raster.ts';

/** A pixel less foreign than this is ground, not part of a line or a letter. */
const OWN = 0.8;
/** A smaller patch matches a colour by chance. */
const LEAST_PATCH = 6;
/** The end of an inlet: how far it stands out from lines and ground, and how large, unlike and far off it may be. */
const INLET = { detour: 18, mostArea: 200, matches: [5, 10, 25], reach: 16 };

/**
 * Relabels grown cores by their `wholes`, and leaves labels only on the ground that shows their colour. Growing again
 * from there starts both sides of every line level, however far a thin region had to come from its core.
 */
export function keepGround(
  planes: Planes,
  found: Cores,
  wholes: readonly (number | undefined)[],
  growers: readonly Grower[],
  ink: Ink | undefined,
): void {
  const { labels, cores, noise } = found;
  /** Pixels whose colour is neither their region's nor the ink's, with that region. */
  const strays = new Map<number, number>();
  for (let pixel = 0; pixel < labels.length; pixel++) {
    const { color } = cores[labels[pixel]];
    const whole = wholes[labels[pixel]] ?? NONE;
    const isOwn = growers[labels[pixel]](pixel) < OWN;
    const isStray = isOwn
      ? whole === NONE
      : ink && !isInkColor(color, ink) && detourAt(planes, pixel, color, ink.color) > INLET.detour + noise;
    if (isStray) strays.set(pixel, whole);
    labels[pixel] = isOwn ? whole : NONE;
  }
  dropSpecks(planes, found);
  openInlets(planes, found, strays);
}

function dropSpecks(planes: Planes, { labels, depths }: Cores): void {
  const fill = floodFill(planes);
  const seen = new Uint8Array(labels.length);
  for (let seed = 0; seed < labels.length; seed++) {
    const label = labels[seed];
    if (label === NONE || seen[seed] || depths[seed] > 0) continue;
    let touchesCore = false;
    const patch = fill(seed, (pixel) => {
      if (labels[pixel] !== label || seen[pixel]) return false;
      touchesCore ||= depths[pixel] > 0;
      return depths[pixel] === 0 && (seen[pixel] = 1) === 1;
    });
    if (!touchesCore && patch.length < LEAST_PATCH) for (const pixel of patch) labels[pixel] = NONE;
  }
}

/** Where the shores of an inlet run together, its end is a patch on its own. It joins its region along the ink. */
function openInlets(planes: Planes, { labels, cores }: Cores, strays: Map<number, number>): void {
  const fill = floodFill(planes);
  for (const [seed, host] of strays) {
    const patch = fill(seed, (pixel) => strays.delete(pixel));
    if (patch.length < LEAST_PATCH || patch.length > INLET.mostArea) continue;
    const mean = (plane: Int16Array) => patch.reduce((sum, pixel) => sum + plane[pixel], 0) / patch.length;
    const color: Color = [mean(planes.luma), mean(planes.blue), mean(planes.red)];
    const unlike = (label: number) => colorDistance(cores[label].color, color, CHROMA_AT_EDGES);
    const toBeat = host === NONE ? Infinity : unlike(host);
    // A close match further off goes before a loose one next door.
    let channel: number[] | undefined;
    for (const match of INLET.matches) {
      channel ??= channelFrom(patch, labels, planes.width, (label) => unlike(label) < Math.min(match, toBeat));
    }
    if (channel) for (const pixel of [...patch, ...channel]) labels[pixel] = labels[channel[0]];
  }
}

/**
 * The shortest way over unlabelled pixels to a wanted region, from that end. It may step on single pixels of others,
 * since those of a slanting hairline touch only at their corners.
 */
function channelFrom(patch: Int32Array, labels: Int32Array, width: number, isWanted: (label: number) => boolean) {
  let front = [...patch];
  const previous = new Map(front.map((pixel) => [pixel, NONE]));
  for (let distance = 0; distance < INLET.reach; distance++) {
    const next: number[] = [];
    for (const from of front) {
      const x = from % width;
      for (const to of [x > 0 ? from - 1 : from, x < width - 1 ? from + 1 : from, from - width, from + width]) {
        if (to < 0 || to >= labels.length || previous.has(to)) continue;
        if (labels[to] !== NONE && isWanted(labels[to])) {
          const channel = [to];
          for (let pixel = from; pixel !== NONE; pixel = previous.get(pixel)!) channel.push(pixel);
          return channel;
        }
        if (labels[to] !== NONE && labels[from] !== NONE) continue;
        previous.set(to, from);
        next.push(to);
      }
    }
    front = next;
  }
  return undefined;
}
