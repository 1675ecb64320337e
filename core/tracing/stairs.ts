import { edgesOf, mapRings } from '../geometry/ring.ts';
import type { Geometry, Ring } from '../geometry/types.ts';

/** Whether a point of the pixel lattice must stay a vertex, because more than two areas meet there, or the image has a corner. */
type IsJunction = (x: number, y: number) => boolean;

/** How far into a pixel the border on its left (1, 0) or upper (0, 1) side really lies: less than half, either way. */
export type Shift = (x: number, y: number, dx: number, dy: number) => number;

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
 * Turns outlines that run along the sides of pixels into lines through a point on each side, as marching squares does.
 * Neighbours get the same vertices along their border, and rings that did not touch still do not.
 */
export function withoutStairs(
  geometry: Geometry,
  isJunction: IsJunction = () => false,
  shift: Shift = () => 0,
): Geometry {
  return geometry.map((polygon) =>
    polygon.map((ring) => throughSides(withJunctions(ring, isJunction), isJunction, shift)),
  );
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

type Vertex = readonly [x: number, y: number];

function throughSides(ring: Ring, isJunction: IsJunction, shift: Shift): Ring {
  /** The point on the side that leads one pixel on from a point of the lattice. */
  const crossing = (x: number, y: number, dx: number, dy: number): Vertex =>
    dx === 0
      ? [x + shift(x, Math.min(y, y + dy), 1, 0), y + dy / 2]
      : [x + dx / 2, y + shift(Math.min(x, x + dx), y, 0, 1)];
  const vertices: Vertex[] = [];
  for (let i = 0; i < ring.length; i += 2) {
    const [x, y] = [ring[i], ring[i + 1]];
    const sides = [i - 2, (i + 2) % ring.length].map((other) => [ring.at(other)! - x, ring.at(other + 1)! - y]);
    const [back, [dx, dy]] = sides.map((side) => side.map(Math.sign));
    const lengths = sides.map(([alongX, alongY]) => Math.abs(alongX + alongY));
    if (isJunction(x, y)) {
      vertices.push([x, y]);
    } else if (Math.min(...lengths) >= CORNER_SIDE) {
      const [from, to] = [crossing(x, y, back[0], back[1]), crossing(x, y, dx, dy)];
      vertices.push(dx === 0 ? [to[0], from[1]] : [from[0], to[1]]);
    }
    for (let step = 0; step < lengths[1]; step++) vertices.push(crossing(x + step * dx, y + step * dy, dx, dy));
  }
  return vertices.flat();
}

/** Drops the vertices in the middle of a level or upright side, unless they are junctions. */
export function withoutSpares(geometry: Geometry, isJunction: IsJunction = () => false): Geometry {
  return mapRings(geometry, (ring) =>
    edgesOf(ring).flatMap(([x, y, afterX, afterY], i) => {
      const isSpare = (ring.at(2 * i - 2) === x && afterX === x) || (ring.at(2 * i - 1) === y && afterY === y);
      return isSpare && !(Number.isInteger(x) && Number.isInteger(y) && isJunction(x, y)) ? [] : [x, y];
    }),
  );
}
