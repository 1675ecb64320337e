import { labelOf, type Region } from '../../core/document/configuration.ts';
import { InputError } from '../../core/errors.ts';
import { prepare } from '../../core/geometry/prepared.ts';
import type { Frame } from '../../core/geometry/types.ts';
import { queryText } from '../../core/query/query-text.ts';
import { cardinalRelation } from '../../core/relations/cardinal.ts';
import { formatCardinal } from '../../core/relations/tiles.ts';
import { topology } from '../../core/relations/topology.ts';

/** A query for the pairs with the same cardinal and topological relations as this one. */
export function pairsLike(primary: Region, reference: Region, frame: Frame): string {
  const [p, q] = [primary, reference].map((region) => {
    const prepared = prepare(region.geometry, frame);
    if (!prepared) throw new InputError(`${labelOf(region)} has no area, so it has no relations.`);
    return prepared;
  });
  return queryText(['x', 'y'], `x ${formatCardinal(cardinalRelation(p, q))} y, x ${topology(p, q)} y`);
}
