import { createRegion, type Region } from '../document/configuration.ts';
import type { Geometry } from '../geometry/types.ts';
import { type Affine, transformGeometry } from '../images/affine.ts';

/** An area found in an image. */
export interface Traced {
  /** As `#rrggbb`. */
  readonly color: string;
  readonly geometry: Geometry;
}

/** Neighbours still meet afterwards, because they have the same vertices, which round the same way. */
export function placed(traced: readonly Traced[], transform: Affine): Traced[] {
  return traced.map(({ color, geometry }) => ({ color, geometry: transformGeometry(transform, geometry) }));
}

/** `ids` come from `unusedIds`, and lend their numbers to the names. */
export function regionsOf(traced: readonly Traced[], ids: readonly string[]): Region[] {
  return traced.map((fields, i) => createRegion({ ...fields, id: ids[i], name: `Region ${ids[i].slice(1)}` }));
}
