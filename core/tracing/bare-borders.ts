import type { Cores } from './cores.ts';
import { type Ink, isInkColor, isWideInk } from './ink.ts';
import { CHROMA_AT_EDGES, colorDistance, detourAt, type Planes, shareAt } from './planes.ts';
import { rimsOf } from './raster.ts';
import { Runaways } from './runaways.ts';

/** A pixel changes sides when it holds this share of the other colour, and lies this far past the middle between them. */
const NEARER = { share: 0.57, least: 1.5 };
const LEAST_CONTRAST = 7;
/** What stands out less than this may be a graticule or shading, and no inlet. */
const FAINT = 40;
/** A pixel that is further from any blend of the two colours belongs to a line or a letter. */
const MARK = { detour: 22, share: 0.15 };

/**
 * Where nothing is drawn between two regions, gives each pixel to the one whose colour it has. Growth alone favours the
 * region that is nearer, and so cuts off every inlet and spit that is long and narrow.
 */
export function settleBareBorders(
  planes: Planes,
  { labels, cores, noise }: Cores,
  ink: Ink | undefined,
  isHalo: (pixel: number) => boolean,
): void {
  const { width, height } = planes;
  const around = [-width, 1 - width, 1, width + 1, width, width - 1, -1, -1 - width];
  const sides = [-width, 1, width, -1];
  const inked = cores.map(({ color }) => isInkColor(color, ink));
  const toLines = cores.map(({ color }, label) =>
    ink && !inked[label] ? colorDistance(color, ink.color, CHROMA_AT_EDGES) : Infinity,
  );

  const prefers = (pixel: number, rival: number) => {
    const [own, other] = [cores[labels[pixel]].color, cores[rival].color];
    const contrast = colorDistance(own, other, CHROMA_AT_EDGES);
    if (contrast < LEAST_CONTRAST || (shareAt(planes, pixel, own, other) - 0.5) * contrast < NEARER.least + noise / 2)
      return false;
    if (shareAt(planes, pixel, own, other) < NEARER.share) return false;
    const mostDetour =
      Math.min(Math.max(MARK.detour, MARK.share * contrast), toLines[rival] / 2, toLines[labels[pixel]] / 2) + noise;
    const isClear = (step: number) => detourAt(planes, pixel + step, own, other) < mostDetour;
    if (!isClear(0) || !around.every(isClear)) return false;
    if (inked[rival] === inked[labels[pixel]]) return true;
    return ink !== undefined && inked[rival] && isWideInk(planes, pixel, own, ink);
  };
  /** Its region stays in one piece without it. */
  const isSpare = (pixel: number) => {
    const isOwn = (i: number) => labels[pixel + around[i % 8]] === labels[pixel];
    return [0, 2, 4, 6].filter((i) => isOwn(i) && !(isOwn(i + 1) && isOwn(i + 2))).length <= 1;
  };

  const runaways = new Runaways(labels, width);
  const waiting = rimsOf(labels, width);
  // Every change brings a pixel nearer to its region's colour, so this ends.
  for (const pixel of waiting) {
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    if (isHalo(pixel) || x === 0 || y === 0 || x === width - 1 || y === height - 1) continue;
    const side = sides.find((step) => labels[pixel + step] !== labels[pixel] && prefers(pixel, labels[pixel + step]));
    if (side === undefined || !isSpare(pixel)) continue;
    const contrast = colorDistance(cores[labels[pixel]].color, cores[labels[pixel + side]].color, CHROMA_AT_EDGES);
    if (contrast < FAINT) runaways.note(pixel, pixel + side);
    labels[pixel] = labels[pixel + side];
    for (const step of around) if (labels[pixel + step] !== labels[pixel]) waiting.push(pixel + step);
  }
  runaways.trim();
}
