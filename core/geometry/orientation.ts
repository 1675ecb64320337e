import { orient2d } from 'robust-predicates';
import { signOf, toIntegers } from './exact.ts';

const ERROR_BOUND = 4e-16;

/** Positive when c lies left of a→b with y up, negative when right, zero when on the line. The sign is exact. */
export function orient(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  const left = (bx - ax) * (cy - ay);
  const right = (by - ay) * (cx - ax);
  const determinant = left - right;
  if (Math.abs(determinant) > ERROR_BOUND * (Math.abs(left) + Math.abs(right)) + 1e-290) return determinant;
  return orientExactly(ax, ay, bx, by, cx, cy);
}

function isOrdinary(value: number): boolean {
  const size = Math.abs(value);
  return size < 1e120 && (size > 1e-120 || size === 0);
}

function orientExactly(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  // Shared borders make this the usual reason for doubt.
  if ((cx === bx && cy === by) || (cx === ax && cy === ay)) return 0;
  if (isOrdinary(ax) && isOrdinary(ay) && isOrdinary(bx) && isOrdinary(by) && isOrdinary(cx) && isOrdinary(cy)) {
    // The library takes y to point down.
    return 0 - orient2d(ax, ay, bx, by, cx, cy);
  }
  // The library is exact only while its products neither underflow nor overflow.
  const [x1, y1, x2, y2, x3, y3] = toIntegers([ax, ay, bx, by, cx, cy]).integers;
  return signOf((x2 - x1) * (y3 - y1) - (y2 - y1) * (x3 - x1)) * Number.MIN_VALUE;
}
