/** Pairs of interlocking regions whose boxes tell an index nothing. Each has about `edges` edges; they touch when `gap` is 0. */
import type { Geometry } from '../geometry/types.ts';

/** Two combs with long slanted teeth, one tooth of each between two of the other. */
export function comb(edges: number, gap: number): [Geometry, Geometry] {
  const teeth = Math.round(edges / 4);
  const half = (offset: number, root: number, tip: number, back: number): Geometry => {
    const points = [[offset + gap, back]];
    for (let i = 0; i < teeth; i++) {
      const [left, right] = [2 * i + offset + gap, 2 * i + offset + 1];
      points.push([left, root], [left, tip], [right, tip], [right, root]);
    }
    points.push([2 * teeth + offset - 1, back]);
    return [[points.flatMap(([x, y]) => [x + y, y])]];
  };
  return [half(0, 0, 4 * teeth, -1), half(1, 4 * teeth + 1, 1, 4 * teeth + 2)];
}

/** Two bands wound around each other, sixteen edges to a turn. */
export function spiral(edges: number, gap: number): [Geometry, Geometry] {
  const side = (offset: number) =>
    Array.from({ length: Math.round(edges / 2) }, (_, i) => {
      const radius = 4 + offset + i / 4;
      return [radius * Math.cos((i * Math.PI) / 8), radius * Math.sin((i * Math.PI) / 8)];
    });
  const band = (inner: number, outer: number): Geometry => [[[...side(inner), ...side(outer).reverse()].flat()]];
  return [band(0, 1), band(1 + gap, 2)];
}
