import { spareVertices } from '../editing/spare-vertices.ts';
import { nodePaths } from '../geometry/noding.ts';
import { areaOf, edgesOf, mapRings } from '../geometry/ring.ts';
import type { Geometry } from '../geometry/types.ts';

/**
 * A thin region is so much border that a pixel's stray takes a good part of it. Below each mean width, in pixels, the
 * tolerance is halved. A speck gains nothing by the second halving.
 */
const THIN = [
  { width: 29, leastArea: 0 },
  { width: 24, leastArea: 2000 },
];

/** Simplifies each shared border once, as finely as the thinner side asks. Outlines must share their vertices. */
export function simplifyOutlines(outlines: readonly Geometry[], tolerance: number): Geometry[] {
  const grades = outlines.map(gradeOf);
  let result = [...outlines];
  // The coarsest goes first, and leaves few vertices for the other rounds.
  for (const grade of [...new Set(grades)].sort()) {
    const { realm } = nodePaths(result.flat(2), true);
    const verticesOf = (ring: readonly number[]) => edgesOf(ring).map(([x, y]) => realm.vertexAt(x, y));
    const finest = new Uint8Array(realm.x.length);
    for (const [i, outline] of result.entries()) {
      for (const vertex of outline.flat().flatMap(verticesOf)) finest[vertex] = Math.max(finest[vertex], grades[i]);
    }
    const isDue = (edge: number) => Math.min(finest[realm.left[edge]], finest[realm.right[edge]]) === grade;
    const spare = spareVertices(realm, tolerance / 2 ** grade, isDue);
    result = result.map((outline) =>
      mapRings(outline, (ring) => verticesOf(ring).flatMap((v) => (spare[v] ? [] : [realm.x[v], realm.y[v]]))),
    );
  }
  return result;
}

function gradeOf(outline: Geometry): number {
  const edges = outline.flat().flatMap(edgesOf);
  const perimeter = edges.reduce((sum, [x0, y0, x1, y1]) => sum + Math.hypot(x1 - x0, y1 - y0), 0);
  const area = Math.abs(areaOf(outline));
  return THIN.filter(({ width, leastArea }) => area >= leastArea && 2 * area < width * perimeter).length;
}
