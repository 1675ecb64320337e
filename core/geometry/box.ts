import type { Box, Geometry, Line } from './types.ts';

/** Meets nothing, and leaves any box unchanged in a union. */
export const EMPTY_BOX: Box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };

export function boxOfLines(lines: readonly Line[]): Box {
  let { minX, minY, maxX, maxY } = EMPTY_BOX;
  for (const line of lines) {
    for (let i = 0; i < line.length; i += 2) {
      const x = line[i];
      const y = line[i + 1];
      if (x < minX) minX = x;
      if (x > maxX) maxX = x;
      if (y < minY) minY = y;
      if (y > maxY) maxY = y;
    }
  }
  return { minX, minY, maxX, maxY };
}

const boxes = new WeakMap<Geometry, Box>();

/** The box of every vertex as drawn, spikes included. Reasoning uses the box of the valid region instead. */
export function boxOf(geometry: Geometry): Box {
  let box = boxes.get(geometry);
  if (!box) boxes.set(geometry, (box = boxOfLines(geometry.length === 1 ? geometry[0] : geometry.flat())));
  return box;
}

export function unionOfBoxes(a: Box, b: Box): Box {
  return {
    minX: Math.min(a.minX, b.minX),
    minY: Math.min(a.minY, b.minY),
    maxX: Math.max(a.maxX, b.maxX),
    maxY: Math.max(a.maxY, b.maxY),
  };
}

/** Touching counts. */
export function boxesMeet(a: Box, b: Box): boolean {
  return a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
}

export function boxCovers(outer: Box, inner: Box): boolean {
  return outer.minX <= inner.minX && inner.maxX <= outer.maxX && outer.minY <= inner.minY && inner.maxY <= outer.maxY;
}
