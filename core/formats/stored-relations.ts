import { labelOf, regionById, type Configuration } from '../document/configuration.ts';
import { prepare } from '../geometry/prepared.ts';
import { cardinalPercentages } from '../relations/cardinal.ts';
import { formatCardinal, parseCardinal } from '../relations/tiles.ts';
import { parseDecimal } from './numbers.ts';
import type { StoredRelation } from './types.ts';
import { quoted } from './wording.ts';

function percentagesText(percentages: Float64Array): string {
  return Array.from(percentages, (share) => Number(share.toFixed(6))).join(' ');
}

/** The relation of every ordered pair of different regions that have area. */
export function* relationsToStore(configuration: Configuration): Generator<StoredRelation> {
  const percentages = new Float64Array(9);
  const regions = configuration.regions.flatMap(({ id, geometry }) => {
    const prepared = prepare(geometry, configuration);
    return prepared ? [{ id, prepared }] : [];
  });
  for (const primary of regions) {
    for (const reference of regions) {
      if (primary === reference) continue;
      const type = formatCardinal(cardinalPercentages(primary.prepared, reference.prepared, percentages));
      yield { primary: primary.id, reference: reference.id, type, percentages: percentagesText(percentages) };
    }
  }
}

interface WrongRelation {
  /** Of the primary region. */
  readonly regionId: string;
  readonly region: string;
  readonly problem: string;
}

/** The stored relations that the geometry contradicts. */
export function wrongRelations(configuration: Configuration, stored: readonly StoredRelation[]): WrongRelation[] {
  return stored.flatMap((relation) => {
    const fault = faultOf(configuration, relation);
    if (!fault) return [];
    const primary = regionById(configuration, relation.primary);
    const problem = `stored relation to ${quoted(relation.reference)} ${fault}`;
    return [{ regionId: relation.primary, region: primary ? labelOf(primary) : '', problem }];
  });
}

function faultOf(configuration: Configuration, relation: StoredRelation): string | undefined {
  const pair = [];
  for (const id of [relation.primary, relation.reference]) {
    const region = regionById(configuration, id);
    const prepared = region && prepare(region.geometry, configuration);
    if (!prepared) return `names ${quoted(id)}, which ${region ? 'has no area' : 'is not the id of a region'}`;
    pair.push(prepared);
  }
  const percentages = new Float64Array(9);
  const mask = cardinalPercentages(pair[0], pair[1], percentages);
  if (parseCardinal(relation.type.trim()) !== mask)
    return `is ${quoted(relation.type)}, but should be ${formatCardinal(mask)}`;
  const shares = relation.percentages?.match(/\S+/g);
  if (!shares || (shares.length === 9 && shares.every((share, i) => isRounded(share, percentages[i]))))
    return undefined;
  return `has the percentages ${quoted(shares.join(' '))}, but should have ${percentagesText(percentages)}`;
}

/** A share may be off by less than one in its last digit, as when shares are rounded so as to add up to 100. */
function isRounded(share: string, exact: number): boolean {
  const decimals = /[.,](\d*)/.exec(share)?.[1].length ?? 0;
  return Math.abs(parseDecimal(share) - exact) < 10 ** -Math.min(decimals, 6);
}
