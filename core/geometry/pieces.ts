import { regionOfFaces } from './boundary.ts';
import { DisjointSets } from './disjoint-sets.ts';
import { NONE } from './halfsegments.ts';
import { nodePaths } from './noding.ts';
import type { Realm } from './realm.ts';
import type { Geometry, Ring } from './types.ts';

export interface Pieces {
  /** One polygon for each piece that the knife parted from another. */
  readonly parted: Geometry;
  /** The polygons that it did not divide. */
  readonly whole: Geometry;
}

/** Divides a valid region along the edges of closed paths. What does not go right through leaves no trace. */
export function cutIntoPieces(valid: Geometry, knife: readonly Ring[]): Pieces {
  const rings = valid.flat();
  const { realm } = nodePaths([...rings, ...knife], true);
  const inside = realm.rValues((edge) => (realm.source[edge] < rings.length ? realm.direction[edge] : 0));
  const faceBeside = facesOf(realm);
  const partedFaces = new Set<number>();
  for (let edge = 0; edge < realm.edgeCount; edge++) {
    if (!realm.isTop(edge) || !inside[edge]) continue;
    const under = edgeUnderStack(realm, edge);
    const [above, below] = [faceBeside(2 * edge), faceBeside(2 * edge + 1)];
    if (under !== NONE && inside[under] && above !== below) partedFaces.add(above).add(below);
  }
  const regionOf = (isChosen: (face: number) => boolean) =>
    regionOfFaces(
      realm,
      Uint8Array.from(inside, (rValue, edge) =>
        Number(rValue > 0 && realm.isTop(edge) && isChosen(faceBeside(2 * edge))),
      ),
    );
  return {
    parted: [...partedFaces].flatMap((piece) => regionOf((face) => face === piece)),
    whole: regionOf((face) => !partedFaces.has(face)),
  };
}

function edgeUnderStack(realm: Realm, top: number): number {
  let bottom = top;
  while (realm.isStacked(bottom)) bottom--;
  return realm.below[bottom];
}

/** Names the face on the left of each halfsegment. A face with holes has several walks, tied by what lies below. */
function facesOf(realm: Realm): (halfsegment: number) => number {
  const distinct = realm.distinctEdges();
  const walkOf = realm.walksOf(distinct);
  const faces = new DisjointSets(walkOf.length);
  for (let edge = 0; edge < realm.edgeCount; edge++) {
    const under = distinct[edge] ? edgeUnderStack(realm, edge) : NONE;
    if (under !== NONE) faces.join(walkOf[2 * under], walkOf[2 * edge + 1]);
  }
  return (halfsegment) => faces.leaderOf(walkOf[halfsegment]);
}
