import { nearestDouble, signOf, toIntegers } from './exact.ts';
import type { Point } from './types.ts';

/**
 * Where two segments cross, held exactly. `x` and `y` are the nearest doubles, so three lines through one point
 * agree on it, and a crossing with a level or upright edge stays on that edge.
 */
export class Crossing implements Point {
  readonly x: number;
  readonly y: number;
  private readonly xNumerator: bigint;
  private readonly yNumerator: bigint;
  private readonly denominator: bigint;
  private readonly exponent: number;

  /** `ends` holds x and y of both ends of one segment, then of the other. They must not be parallel. */
  constructor(ends: readonly number[]) {
    const { integers, exponent } = toIntegers(ends);
    const [ax, ay, bx, by, cx, cy, dx, dy] = integers;
    const across = (bx - ax) * (dy - cy) - (by - ay) * (dx - cx);
    const along = ((cx - ax) * (dy - cy) - (cy - ay) * (dx - cx)) * BigInt(signOf(across));
    this.denominator = across < 0n ? -across : across;
    this.xNumerator = ax * this.denominator + along * (bx - ax);
    this.yNumerator = ay * this.denominator + along * (by - ay);
    this.exponent = exponent;
    this.x = nearestDouble(this.xNumerator, this.denominator, exponent);
    this.y = nearestDouble(this.yNumerator, this.denominator, exponent);
  }

  /** Negative when the true crossing comes before the point, by x and then by y; zero when it is that point. */
  compareTo(x: number, y: number): number {
    return this.x - x || this.excess(this.xNumerator, x) || this.y - y || this.excess(this.yNumerator, y);
  }

  private excess(numerator: bigint, rounded: number): number {
    const { integers, exponent } = toIntegers([rounded]);
    const least = Math.min(exponent, this.exponent);
    const product = integers[0] * this.denominator;
    return signOf((numerator << BigInt(this.exponent - least)) - (product << BigInt(exponent - least)));
  }
}
