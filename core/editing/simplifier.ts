import RBush from 'rbush';
import type { Configuration } from '../document/configuration.ts';
import type { Edit } from '../document/edits.ts';
import { boxOf, boxOfLines } from '../geometry/box.ts';
import type { Box, Geometry } from '../geometry/types.ts';
import { Draft } from './draft.ts';
import { simplifyTogether } from './simplify.ts';

/**
 * Simplifies these regions at one tolerance after another, for a slider. Neighbours follow along the borders that they
 * share with them. Only polygons near theirs take part, which spares the half of the world that lies between a country
 * and its islands, and those are noded once.
 */
export function simplifierOf(configuration: Configuration, ids: readonly string[]): (tolerance: number) => Edit {
  const draft = new Draft(configuration);
  const chosen = new Set(ids.map((id) => draft.positionOf(id)));
  const reach = new RBush<Box>().load([...chosen].flatMap((position) => draft.geometries[position].map(boxOfLines)));
  const near = draft.geometries.flatMap((geometry, position) => {
    if (!reach.collides(boxOf(geometry))) return [];
    return { position, parts: geometry.flatMap((polygon, part) => (reach.collides(boxOfLines(polygon)) ? part : [])) };
  });
  const partsOf = ({ position, parts }: (typeof near)[number]): Geometry =>
    parts.map((part) => draft.geometries[position][part]);
  draft.node(near.map((region) => draft.add(partsOf(region))));
  const [noded, operands] = [draft.geometries, near.map(partsOf)];

  return (tolerance) => {
    draft.geometries = [...noded];
    simplifyTogether(operands, tolerance, (index) => chosen.has(near[index].position)).forEach((simplified, index) => {
      if (simplified === operands[index]) return;
      const { position, parts } = near[index];
      const polygons = [...noded[position]];
      parts.forEach((part, i) => (polygons[part] = simplified[i]));
      draft.geometries[position] = polygons;
    });
    return draft.changes();
  };
}
