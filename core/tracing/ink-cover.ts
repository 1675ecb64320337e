import type { Cores } from './cores.ts';
import { type Ink, isInkColor } from './ink.ts';
import { isTransparent, type Planes, shareAt } from './planes.ts';

/** Where a map's lines lie. */
export interface InkCover {
  readonly lineWidth: number;
  /** How much ink there is at a point, from 0 to 1. NaN where a line would not show. */
  at(x: number, y: number): number;
}

/** JPEG's ripples darken bare ground by this share of the ink. */
const RIPPLE = 0.05;

export function inkCoverOf(planes: Planes, { labels, cores }: Cores, ink: Ink): InkCover {
  const { width, height } = planes;
  const hidesLines = cores.map(({ color }) => isInkColor(color, ink) || isTransparent(color));
  const coverOf = (pixel: number) => {
    if (hidesLines[labels[pixel]]) return NaN;
    const share = shareAt(planes, pixel, cores[labels[pixel]].color, ink.color);
    return Math.min(Math.max((share - RIPPLE) / (1 - RIPPLE), 0), 1);
  };
  const alongRow = (pixel: number, share: number) => coverOf(pixel) * (1 - share) + coverOf(pixel + 1) * share;
  return {
    lineWidth: ink.width,
    at(x, y) {
      const column = Math.floor(x - 0.5);
      const row = Math.floor(y - 0.5);
      if (!(column >= 0 && row >= 0 && column + 1 < width && row + 1 < height)) return NaN;
      const pixel = row * width + column;
      const right = x - 0.5 - column;
      const down = y - 0.5 - row;
      return alongRow(pixel, right) * (1 - down) + alongRow(pixel + width, right) * down;
    },
  };
}
