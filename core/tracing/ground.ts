import { type Cores, NONE } from './cores.ts';
import type { Grower } from './growth.ts';
import { type Ink, isInkColor, isWideInk } from './ink.ts';
import { type Color, detourAt, distanceAt, meanColor, type Planes } from './planes.ts';
import { floodFill, stepsAround } from './raster.ts';

/** A patch that lines or letters have cut off, with the region that overran it. */
export interface Scrap {
  readonly pixels: readonly number[];
  readonly color: Color;
  readonly host: number;
}

/** A pixel less foreign than this is ground, not part of a line or a letter. */
const OWN = 0.8;
/** A smaller patch of ground matches its region's colour by chance. */
const LEAST_PATCH = 6;
/** A scrap's size, and the share of its pixels that tell its colour: the rest lie partly under ink. */
const SCRAP = { least: 3, most: 200, clearShare: 0.6 };
/** How far a pixel of another colour stands out from the blends of its region's and the ink's. */
const STRAY = 16;
/** Less will do if the pixel is this many times nearer to a blend of the ink and a region at one of these distances. */
const RIVAL = { stray: 4, nearer: 2, distances: [2, 5] };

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
): Scrap[] {
  const { labels, cores, noise, depths } = found;
  const { width } = planes;
  const inked = cores.map(({ color }) => isInkColor(color, ink));
  const hasInkedRegion = cores.some((_, label) => inked[label] && wholes[label] !== undefined);
  const grown = labels.slice();
  const nearby = stepsAround(width, RIVAL.distances);
  // Lines are wider where they fork, too. An inlet has one region all around.
  const isInlet = (pixel: number, label: number, line: Ink) =>
    hasInkedRegion &&
    isWideInk(planes, pixel, cores[label].color, line) &&
    [-1, 1, -width, width].every((step) => wholes[grown[pixel + Math.ceil(line.width + 2) * step]] === wholes[label]);
  const isStray = (pixel: number, label: number, isOwn: boolean) => {
    if (!ink || inked[label] || depths[pixel] > 0) return false;
    const isOff = (step: number) => {
      const detour = (from: number) => detourAt(planes, pixel + step, cores[from].color, ink.color);
      const own = detour(label);
      const isRival = (other = label) => other !== label && !inked[other] && RIVAL.nearer * detour(other) < own;
      if (own > STRAY + noise) return true;
      return isOwn && own >= RIVAL.stray + noise && nearby.some((way) => isRival(grown[pixel + way]));
    };
    if (!isOwn) return isOff(0) || isInlet(pixel, label, ink);
    // JPEG's ripples stand out as far from a pale colour, but are one pixel wide.
    return isOff(0) && [1, -1].some((dx) => [width, -width].some((dy) => [dx, dy, dx + dy].every(isOff)));
  };

  /** Pixels whose colour is neither their region's nor a line's, with that region. */
  const strays = new Map<number, number>();
  for (let pixel = 0; pixel < labels.length; pixel++) {
    const whole = wholes[labels[pixel]] ?? NONE;
    const isOwn = growers[labels[pixel]](pixel) < OWN;
    const isLost = (isOwn && whole === NONE) || isStray(pixel, labels[pixel], isOwn);
    if (isLost) strays.set(pixel, whole);
    labels[pixel] = isOwn && !isLost ? whole : NONE;
  }
  return [...detachedGround(planes, found), ...patchesOf(strays, width)]
    .filter(({ pixels }) => pixels.length >= SCRAP.least && pixels.length <= SCRAP.most)
    .map(({ pixels, links, host }) => ({ pixels: [...pixels, ...links], host, color: colorOf(planes, pixels, ink) }));
}

interface Patch {
  readonly pixels: readonly number[];
  /** They join pixels that touch only at a corner. */
  readonly links: readonly number[];
  readonly host: number;
}

/** Unlabels the specks among the patches of ground that hold no core, and gives the rest. */
function detachedGround(planes: Planes, { labels, depths }: Cores): Patch[] {
  const patches: Patch[] = [];
  const fill = floodFill(planes);
  const seen = new Uint8Array(labels.length);
  for (let seed = 0; seed < labels.length; seed++) {
    const host = labels[seed];
    if (host === NONE || seen[seed] || depths[seed] > 0) continue;
    let touchesCore = false;
    const patch = fill(seed, (pixel) => {
      if (labels[pixel] !== host || seen[pixel]) return false;
      touchesCore ||= depths[pixel] > 0;
      return depths[pixel] === 0 && (seen[pixel] = 1) === 1;
    });
    if (touchesCore) continue;
    if (patch.length < LEAST_PATCH) for (const pixel of patch) labels[pixel] = NONE;
    else patches.push({ host, pixels: [...patch], links: [] });
  }
  return patches;
}

function patchesOf(strays: Map<number, number>, width: number): Patch[] {
  const patches: Patch[] = [];
  for (const [seed, host] of strays) {
    strays.delete(seed);
    const [pixels, links]: number[][] = [[seed], []];
    for (const pixel of pixels) {
      const across = [-1, 1].filter((dx) => Math.floor((pixel + dx) / width) === Math.floor(pixel / width));
      for (const step of [...across, -width, width]) if (strays.delete(pixel + step)) pixels.push(pixel + step);
      for (const dx of across) {
        for (const dy of [-width, width]) {
          if (!strays.delete(pixel + dx + dy)) continue;
          pixels.push(pixel + dx + dy);
          links.push(pixel + dx);
        }
      }
    }
    patches.push({ pixels, links, host });
  }
  return patches;
}

function colorOf(planes: Planes, pixels: readonly number[], ink: Ink | undefined): Color {
  const toInk = (pixel: number) => (ink ? distanceAt(planes, pixel, ink.color, 0) : 0);
  const count = ink ? Math.ceil(SCRAP.clearShare * pixels.length) : pixels.length;
  return meanColor(planes, pixels.toSorted((a, b) => toInk(b) - toInk(a)).slice(0, count));
}
