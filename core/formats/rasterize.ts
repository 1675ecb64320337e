import type { Geometry } from '../geometry/types.ts';
import { addSpan, type Spans } from './mask-outlines.ts';

/** The pixels of a grid whose centres lie in a valid region. An outline traced from a mask gives that mask back. */
export function rasterize(valid: Geometry, width: number, height: number): Spans {
  const firstPixelFrom = (coordinate: number, size: number) => Math.max(0, Math.min(size, Math.ceil(coordinate - 0.5)));
  const crossings = new Map<number, number[]>();
  for (const ring of valid.flat()) {
    for (let i = 0; i < ring.length; i += 2) {
      const next = (i + 2) % ring.length;
      // From the top end, so that neighbours who share an edge get the same crossings.
      const [top, bottom] = ring[i + 1] < ring[next + 1] ? [i, next] : [next, i];
      const slope = (ring[bottom] - ring[top]) / (ring[bottom + 1] - ring[top + 1]);
      const end = firstPixelFrom(ring[bottom + 1], height);
      for (let row = firstPixelFrom(ring[top + 1], height); row < end; row++) {
        if (!crossings.has(row)) crossings.set(row, []);
        crossings.get(row)!.push(firstPixelFrom(ring[top] + (row + 0.5 - ring[top + 1]) * slope, width));
      }
    }
  }
  const spans: number[] = [];
  for (const [row, columns] of [...crossings].sort(([a], [b]) => a - b)) {
    columns.sort((a, b) => a - b);
    for (let i = 0; i < columns.length; i += 2) addSpan(spans, row, columns[i], columns[i + 1]);
  }
  return spans;
}
