import { boxOfLines } from '../geometry/box.ts';
import type { Box, Geometry, Point } from '../geometry/types.ts';

/** x' = a·x + c·y + e and y' = b·x + d·y + f, in the order that a canvas takes. */
export type Affine = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export function transformPoint([a, b, c, d, e, f]: Affine, x: number, y: number): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

/** Applies `inner` first. */
export function compose(outer: Affine, inner: Affine): Affine {
  const [a, b, c, d] = outer;
  const origin = transformPoint(outer, inner[4], inner[5]);
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    origin.x,
    origin.y,
  ];
}

export function determinant([a, b, c, d]: Affine): number {
  return a * d - b * c;
}

export function invert(affine: Affine): Affine {
  const [a, b, c, d, e, f] = affine;
  const scale = determinant(affine);
  return [d / scale, -b / scale, -c / scale, a / scale, (c * f - d * e) / scale, (b * e - a * f) / scale];
}

function transformCoordinates(affine: Affine, coordinates: readonly number[]): number[] {
  const result: number[] = [];
  for (let i = 0; i < coordinates.length; i += 2) {
    const { x, y } = transformPoint(affine, coordinates[i], coordinates[i + 1]);
    result.push(x, y);
  }
  return result;
}

export function transformGeometry(affine: Affine, geometry: Geometry): Geometry {
  return geometry.map((polygon) => polygon.map((ring) => transformCoordinates(affine, ring)));
}

export function transformBox(affine: Affine, { minX, minY, maxX, maxY }: Box): Box {
  return boxOfLines([transformCoordinates(affine, [minX, minY, maxX, minY, maxX, maxY, minX, maxY])]);
}
