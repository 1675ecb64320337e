import { simplifyTogether } from '../editing/simplify.ts';
import { spareVertices } from '../editing/spare-vertices.ts';
import { nodePaths } from '../geometry/noding.ts';
import { areaOf, edgesOf, mapRings } from '../geometry/ring.ts';
import type { Geometry } from '../geometry/types.ts';

/** Below this mean width in pixels, a region is so much border that a pixel's stray takes a good part of it. */
const THIN = 25;

/** Simplifies shared borders once, and those of thin regions by half as much. Outlines must share their vertices. */
export function simplifyOutlines(outlines: readonly Geometry[], tolerance: number): Geometry[] {
  const thin = outlines.map(isThin);
  const { realm } = nodePaths(outlines.flat(2), true);
  const verticesOf = (ring: readonly number[]) => edgesOf(ring).map(([x, y]) => realm.vertexAt(x, y));
  const fine = new Set(outlines.flatMap((outline, i) => (thin[i] ? outline.flat().flatMap(verticesOf) : [])));
  const spare = spareVertices(realm, tolerance, (edge) => !fine.has(realm.left[edge]) || !fine.has(realm.right[edge]));
  const coarse = outlines.map((outline) =>
    mapRings(outline, (ring) => verticesOf(ring).flatMap((v) => (spare[v] ? [] : [realm.x[v], realm.y[v]]))),
  );
  return simplifyTogether(coarse, tolerance / 2, (i) => thin[i]);
}

function isThin(outline: Geometry): boolean {
  const edges = outline.flat().flatMap(edgesOf);
  const perimeter = edges.reduce((sum, [x0, y0, x1, y1]) => sum + Math.hypot(x1 - x0, y1 - y0), 0);
  return 2 * Math.abs(areaOf(outline)) < THIN * perimeter;
}
