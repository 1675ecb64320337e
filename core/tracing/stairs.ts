import { openRing } from '../geometry/ring.ts';
import type { Geometry, Ring } from '../geometry/types.ts';

/** Whether a point of the pixel lattice must stay a vertex, because more than two areas meet there, or the image has a corner. */
type IsJunction = (x: number, y: number) => boolean;

/** Two sides at least this long form a real corner, not a step. */
const CORNER_SIDE = 3;

export function junctionsOf(labels: Int32Array, width: number, height: number): IsJunction {
  const at = (x: number, y: number) =>
    x < 0 || y < 0 || x >= width || y >= height ? -Infinity : labels[y * width + x];
  return (x, y) => {
    if (x % width === 0 && y % height === 0) return true;
    const [a, b, c, d] = [at(x - 1, y - 1), at(x, y - 1), at(x, y), at(x - 1, y)];
    return Number(a !== b) + Number(b !== c) + Number(c !== d) + Number(d !== a) > 2;
  };
}

/**
 * Turns outlines that run along the sides of pixels into lines through the middle of each step. Neighbours get the same
 * vertices along their border, and a cut of half a pixel cannot reach another ring.
 */
export function withoutStairs(geometry: Geometry, isJunction: IsJunction = () => false): Geometry {
  return geometry.map((polygon) => polygon.map((ring) => cutSteps(withJunctions(ring, isJunction), isJunction)));
}

function withJunctions(ring: Ring, isJunction: IsJunction): Ring {
  const result: number[] = [];
  for (let i = 0; i < ring.length; i += 2) {
    const [endX, endY] = [ring[(i + 2) % ring.length], ring[(i + 3) % ring.length]];
    const [dx, dy] = [Math.sign(endX - ring[i]), Math.sign(endY - ring[i + 1])];
    result.push(ring[i], ring[i + 1]);
    for (let x = ring[i] + dx, y = ring[i + 1] + dy; x !== endX || y !== endY; x += dx, y += dy) {
      if (isJunction(x, y)) result.push(x, y);
    }
  }
  return result;
}

function cutSteps(ring: Ring, isJunction: IsJunction): Ring {
  const result: number[] = [];
  for (let i = 0; i < ring.length; i += 2) {
    const [x, y] = [ring[i], ring[i + 1]];
    const sides = [i - 2, (i + 2) % ring.length].map((other) => [ring.at(other)! - x, ring.at(other + 1)! - y]);
    if (isJunction(x, y) || sides.every(([dx, dy]) => Math.abs(dx + dy) >= CORNER_SIDE)) {
      result.push(x, y);
      continue;
    }
    for (const [dx, dy] of sides) {
      const [cutX, cutY] = [x + Math.sign(dx) / 2, y + Math.sign(dy) / 2];
      if (cutX !== result.at(-2) || cutY !== result.at(-1)) result.push(cutX, cutY);
    }
  }
  return openRing(result);
}
