import { nodePaths } from '../geometry/noding.ts';
import { mapRings } from '../geometry/ring.ts';
import type { Geometry } from '../geometry/types.ts';
import { spareVertices } from './spare-vertices.ts';

/**
 * Drops vertices that lie within `tolerance` of the outline without them. A shared border is simplified once for
 * all who share it, and no border moves over a vertex, so every topological relation stays as it was.
 * With `isChosen`, only the borders of those geometries change.
 */
export function simplifyTogether(
  geometries: readonly Geometry[],
  tolerance: number,
  isChosen: (index: number) => boolean = () => true,
): Geometry[] {
  const owners = geometries.flatMap((geometry, index) => geometry.flat().map(() => index));
  const noding = nodePaths(geometries.flat(2), true);
  const { realm } = noding;
  const spare = spareVertices(realm, tolerance, (edge) => isChosen(owners[realm.source[edge]]));
  const noded = noding.paths();
  let source = 0;
  return geometries.map((geometry) =>
    mapRings(geometry, () => {
      const ring = noded[source++];
      const kept: number[] = [];
      for (let i = 0; i < ring.length; i += 2)
        if (!spare[realm.vertexAt(ring[i], ring[i + 1])]) kept.push(ring[i], ring[i + 1]);
      return kept.length < ring.length ? kept : ring;
    }),
  );
}
