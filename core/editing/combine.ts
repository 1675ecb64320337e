import { type Configuration, createRegion } from '../document/configuration.ts';
import { appendRegions, type Edit } from '../document/edits.ts';
import { InputError } from '../errors.ts';
import { combine, coveredAtLeast, type SetOperation } from '../geometry/overlay.ts';
import type { Geometry } from '../geometry/types.ts';
import { Draft } from './draft.ts';
import type { RegionLabel } from './draw.ts';

/** A set operation, or how many of the regions must cover a point. */
export type Combination = SetOperation | { readonly atLeast: number };

/** Adds the result as a new region, which shares its borders exactly with those it came from. */
export function addCombination(
  configuration: Configuration,
  how: Combination,
  ids: readonly string[],
  label: RegionLabel,
): Edit {
  const draft = new Draft(configuration);
  const geometry = combined(draft, how, ids);
  return [...draft.changes(), appendRegions(configuration, [createRegion({ ...label, geometry })])];
}

/** The first region becomes the union, and the others go. */
export function mergeRegions(configuration: Configuration, ids: readonly string[]): Edit {
  const draft = new Draft(configuration);
  const geometry = combined(draft, 'union', ids);
  draft.geometries[draft.positionOf(ids[0])] = geometry;
  return [...draft.changes(), { kind: 'remove', ids: ids.slice(1) }];
}

function combined(draft: Draft, how: Combination, ids: readonly string[]): Geometry {
  const positions = ids.map((id) => draft.positionOf(id));
  draft.node(positions);
  const operands = positions.map((position) => draft.geometries[position]);
  const frame = draft.configuration;
  const result = typeof how === 'string' ? combine(how, operands, frame) : coveredAtLeast(how.atLeast, operands, frame);
  if (result.length === 0) throw new InputError('The result has no area, so no region was made.');
  return result;
}
