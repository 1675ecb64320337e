/** The meaning of a query, taken straight from its syntax tree: no normal form, no boxes, no index, no plan. */
import { colorKey } from '../../document/color.ts';
import { type Configuration, findRegion, type Region } from '../../document/configuration.ts';
import { prepare } from '../../geometry/prepared.ts';
import type { Frame, Geometry } from '../../geometry/types.ts';
import { cardinalPercentages } from '../../relations/cardinal.ts';
import { holdsDirection } from '../../relations/directions.ts';
import { distance } from '../../relations/distance.ts';
import { topology } from '../../relations/topology.ts';
import { parseQuery } from '../parser.ts';
import { compare, type Comparison, type Condition, type Property, type SpatialRelation } from '../syntax.ts';
import { type Term, topologiesOf } from '../syntax.ts';

export function relationHolds(relation: SpatialRelation, a: Geometry, b: Geometry, frame: Frame): boolean {
  const [p, q] = [prepare(a, frame), prepare(b, frame)];
  if (!p || !q) return false;
  if (relation.kind === 'topology') return topologiesOf(relation.word).includes(topology(p, q));
  if (relation.kind === 'direction') return holdsDirection(relation.direction, p, q);
  if (relation.kind === 'distance') return compare(distance(p, q), relation.operator, relation.value);
  const percentages = new Float64Array(9);
  const mask = cardinalPercentages(p, q, percentages);
  if (relation.kind === 'cardinal') return relation.relations.includes(mask);
  const sum = percentages.reduce((total, share, tile) => (relation.tiles & (1 << tile) ? total + share : total), 0);
  const [some, all] = [(mask & relation.tiles) !== 0, (mask & ~relation.tiles) === 0];
  const share = all ? 100 : some ? Math.min(100 - 1e-10, Math.max(1e-10, Number(sum.toFixed(9)))) : 0;
  return compare(share, relation.operator, relation.value);
}

/** Each row is its regions' ids, joined by spaces. Sorted. */
export function bruteForce(configuration: Configuration, text: string): string[] {
  const { head, variables, condition } = parseQuery({ text });
  const chosen: Region[] = [];
  const regionOf = ({ kind, name }: Term) =>
    kind === 'variable' ? chosen[variables.indexOf(name)] : findRegion(configuration, name)!;

  const valueOf = ({ name, of }: Property) => {
    const region = regionOf(of);
    if (name === 'area') return prepare(region.geometry, configuration)?.area ?? 0;
    if (name === 'color') return region.color ? colorKey(region.color) : undefined;
    return region.attributes.find((attribute) => attribute.name === name)?.value;
  };
  // The random queries compare colours with colours, and everything else as numbers.
  const compares = ({ left, operator, right }: Comparison) => {
    const [a, b] = [valueOf(left), right.kind === 'constant' ? right.text : valueOf(right)];
    if (a === undefined || b === undefined) return false;
    if (left.name === 'color') return compare(String(a), operator, colorKey(String(b)));
    return compare(Number(a), operator, Number(b));
  };
  const holds = (part: Condition): boolean => {
    if (part.kind === 'and') return part.operands.every(holds);
    if (part.kind === 'or') return part.operands.some(holds);
    if (part.kind === 'not') return !holds(part.operand);
    if (part.kind === 'comparison') return compares(part);
    const [a, b] = [regionOf(part.primary), regionOf(part.reference)];
    return part.kind === 'identity' ? a === b : relationHolds(part, a.geometry, b.geometry, configuration);
  };

  const rows = new Set<string>();
  const choose = () => {
    if (chosen.length === variables.length) {
      if (holds(condition)) rows.add(head.map((_, slot) => chosen[slot].id).join(' '));
      return;
    }
    for (const region of configuration.regions.filter((candidate) => !chosen.includes(candidate))) {
      chosen.push(region);
      choose();
      chosen.pop();
    }
  };
  choose();
  return [...rows].sort();
}
