/** What a few changed edges of an outline can disturb when it is repaired. */
import { boxesMeet, boxOfLines, unionOfBoxes } from '../geometry/box.ts';
import type { Likeness } from '../geometry/likeness.ts';
import type { Box, Line, Ring } from '../geometry/types.ts';

/** Noding bends an edge by far less than this share of its coordinates. */
const BEND = 2 ** -20;

export interface Reach {
  /** False only if no edge that is new, or bends because it is crossed anew, enters the box. */
  meets(box: Box): boolean;
  /** Whether the ring at this position has an unchanged edge that is met. */
  touches(ring: number): boolean;
}

export function reachOf(changes: readonly Line[], rings: readonly Ring[], likenesses: readonly Likeness[]): Reach {
  const around = boxOfLines(changes);
  const isPassed = (box: Box) => boxesMeet(around, box) && changes.some((line) => passesThrough(line, box));
  const crossed = rings.map((ring, r) => keptEdgesIn(ring, likenesses[r], around).filter(isPassed));
  const bent = crossed.flat();
  const meets = (box: Box) => isPassed(box) || bent.some((edge) => boxesMeet(edge, box));
  const all = bent.reduce(unionOfBoxes, around);
  return { meets, touches: (r) => keptEdgesIn(rings[r], likenesses[r], all).some(meets) };
}

/** The boxes of the unchanged edges that meet a box. */
function keptEdgesIn(ring: Ring, { head, tail }: Likeness, { minX, minY, maxX, maxY }: Box): Box[] {
  const boxes: Box[] = [];
  const isKept = (at: number) => at < head || at >= ring.length - tail;
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    if ((ring[i] < minX && ring[j] < minX) || (ring[i] > maxX && ring[j] > maxX)) continue;
    if ((ring[i + 1] < minY && ring[j + 1] < minY) || (ring[i + 1] > maxY && ring[j + 1] > maxY)) continue;
    if (isKept(i) && isKept(j)) boxes.push(boxOfLines([[ring[j], ring[j + 1], ring[i], ring[i + 1]]]));
  }
  return boxes;
}

/** True also for a line that passes very near. */
function passesThrough(line: Line, { minX, minY, maxX, maxY }: Box): boolean {
  for (let i = 2; i < line.length; i += 2) {
    const [ax, ay, bx, by] = [line[i - 2], line[i - 1], line[i], line[i + 1]];
    if (Math.max(ax, bx) < minX || Math.min(ax, bx) > maxX || Math.max(ay, by) < minY || Math.min(ay, by) > maxY)
      continue;
    const slack = BEND * Math.max(...[ax, ay, bx, by, minX, minY, maxX, maxY].map(Math.abs));
    const fromMiddle = (bx - ax) * ((minY + maxY) / 2 - ay) - (by - ay) * ((minX + maxX) / 2 - ax);
    const room = Math.abs(bx - ax) * ((maxY - minY) / 2 + slack) + Math.abs(by - ay) * ((maxX - minX) / 2 + slack);
    if (Math.abs(fromMiddle) <= room) return true;
  }
  return false;
}
