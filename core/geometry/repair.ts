import { type Arrangement, Coverage } from './arrangement.ts';
import { regionOfFaces } from './boundary.ts';
import type { Geometry } from './types.ts';

/**
 * The valid region of any rings. A ring fills what it winds around; a polygon is its shell less its holes; a hole
 * wholly outside its shell is a face of its own; and the region is the union of its polygons.
 */
export function repair(arrangement: Arrangement): Geometry {
  const { realm } = arrangement;
  const coverage = new Coverage(realm, withStrayHolesAsShells(arrangement));
  const insideAbove = new Uint8Array(realm.edgeCount);
  coverage.visit((edge) => {
    insideAbove[edge] = Number(coverage.polygons > 0);
  });
  return regionOfFaces(realm, insideAbove);
}

function withStrayHolesAsShells({ realm, shellOf }: Arrangement): readonly number[] {
  if (shellOf.every((shell, ring) => shell === ring)) return shellOf;
  const result = shellOf.map((_, ring) => ring);
  const coverage = new Coverage(realm, shellOf);
  coverage.visit((_, shells) => {
    for (const shell of shells) {
      if (coverage.inRing(shell)) for (const hole of coverage.holesAround(shell)) result[hole] = shell;
    }
  });
  return result;
}
