import { type Cores, NONE } from './cores.ts';
import { type Ink, isInkColor } from './ink.ts';
import { CHROMA_AT_EDGES, type Color, colorDistance, detourAt, type Planes, shareAt } from './planes.ts';
import { onGrid } from './raster.ts';
import type { Shift } from './stairs.ts';

/** A border stays clear of the pixels' centres, so it cannot touch another. */
const MOST_SHIFT = 0.45;
/** Below this contrast, noise says more about a pixel than what covers it. */
const LEAST_CONTRAST = 12;
/** A line is drawn where a pixel stands out by this share of the ink's contrast with the nearer colour. */
const DRAWN = 0.25;
/** A pixel this far from any blend of the two colours lies under a mark, and tells nothing. */
const MARK = 50;
/** A line ends at the first pixel that it covers less of. */
const FRINGE = 0.5;

/** Places borders within the pixels, from how much of each the anti-aliasing has given to either side. */
export function crossingsOf(planes: Planes, { labels, cores }: Cores, ink: Ink | undefined): Shift {
  const { width, height } = planes;
  const labelAt = (x: number, y: number) =>
    x < 0 || y < 0 || x >= width || y >= height ? NONE : labels[y * width + x];

  /** How much of another colour there is, from a pixel at the border on into its region. */
  const depthOf = (other: Color, x: number, y: number, dx: number, dy: number, reach: number) => {
    const label = labelAt(x, y);
    let depth = 0;
    for (let i = 0; i < reach && labelAt(x + i * dx, y + i * dy) === label; i++) {
      const share = shareAt(planes, (y + i * dy) * width + x + i * dx, cores[label].color, other);
      depth += share;
      if (share < FRINGE) break;
    }
    return depth;
  };

  /** How many times its width a line measures along a row or a column. */
  const slantAt = (x: number, y: number, dx: number, dy: number) => {
    const label = labelAt(x, y);
    let rise = 0;
    for (let i = -3; i < 3; i++) {
      const isOwn = (side: number) => Number(labelAt(x + i * dx + side * dy, y + i * dy + side * dx) === label);
      rise += isOwn(1) - isOwn(-1);
    }
    return Math.hypot(1, rise / 2);
  };

  const shiftAt: Shift = (x, y, dx, dy) => {
    const [before, after] = [labelAt(x - dx, y - dy), labelAt(x, y)];
    if (before === NONE || after === NONE) return 0;
    const [a, b] = [cores[before].color, cores[after].color];
    const inA = (other: Color, reach: number) => depthOf(other, x - dx, y - dy, -dx, -dy, reach);
    const inB = (other: Color, reach: number) => depthOf(other, x, y, dx, dy, reach);
    const contrast = colorDistance(a, b, CHROMA_AT_EDGES);
    const pixel = y * width + x;
    const crest = Math.max(detourAt(planes, pixel, a, b), detourAt(planes, pixel - dx - dy * width, a, b));
    if (ink) {
      const reach = Math.ceil(ink.width) + 2;
      const [aToInk, bToInk] = [a, b].map((color) => colorDistance(color, ink.color, CHROMA_AT_EDGES));
      // Where both colours are near the ink's, the line passes for the nearer.
      if ((isInkColor(a, ink) || isInkColor(b, ink)) && contrast >= LEAST_CONTRAST) {
        const half = (ink.width * slantAt(x, y, dx, dy)) / 2;
        return aToInk < bToInk ? inB(a, reach) - inA(b, 1) - half : half - inA(b, reach) + inB(a, 1);
      }
      const toInk = Math.min(aToInk, bToInk);
      if (toInk >= LEAST_CONTRAST && crest > DRAWN * toInk) return (inB(ink.color, reach) - inA(ink.color, reach)) / 2;
    }
    return contrast < LEAST_CONTRAST || crest > MARK ? 0 : inB(a, 2) - inA(b, 2);
  };

  return (...side) => onGrid(Math.min(Math.max(shiftAt(...side), -MOST_SHIFT), MOST_SHIFT));
}
