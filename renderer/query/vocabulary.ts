import { attributeText, type Region } from '../../core/document/configuration.ts';
import { attributeNames, perList } from '../../core/query/catalogue.ts';
import { builtInOf } from '../../core/query/check.ts';
import {
  BUILT_IN_PROPERTIES,
  type Property,
  type SpatialRelation,
  type TopologyWord,
} from '../../core/query/syntax.ts';
import { wordOrQuoted } from '../../core/query/query-text.ts';
import { numberOf } from '../../core/query/tokens.ts';
import { describeDirection } from '../../core/relations/wording.ts';

export type PropertyName = Pick<Property, 'name' | 'quoted'>;

/** Shorter than the pair inspector's sentences: these have to fit a list. */
const TOPOLOGY_PHRASES: Record<TopologyWord, string> = {
  meet: 'touches',
  overlap: 'partly overlaps',
  not_disjoint: 'shares any point with',
  disjoint: 'is apart from',
  in: 'lies in',
  inside: 'lies in, off the border of',
  covered_by: 'lies in, at the border of',
  consists_of: 'holds',
  contains: 'holds, off its border,',
  covers: 'holds, at its border,',
  equal: 'has the same outline as',
};

export const TOPOLOGY_ORDER = Object.keys(TOPOLOGY_PHRASES) as TopologyWord[];

export function phraseOf(relation: SpatialRelation): string | undefined {
  if (relation.kind === 'topology') return TOPOLOGY_PHRASES[relation.word];
  return relation.kind === 'direction' ? describeDirection(relation.direction) : undefined;
}

/** The built-in properties, then the attributes. An attribute called `area`, say, is told apart by its quotes. */
export function propertyNames(regions: readonly Region[]): PropertyName[] {
  const isBuiltIn = (name: string) => BUILT_IN_PROPERTIES.some((builtIn) => builtIn === name);
  return [
    ...BUILT_IN_PROPERTIES.map((name) => ({ name, quoted: false })),
    ...[...attributeNames(regions)].map((name) => ({ name, quoted: isBuiltIn(name) || wordOrQuoted(name) !== name })),
  ];
}

const knownValues = perList(() => new Map<string, readonly string[]>());

/** The different values that the regions have, in the order of the document. */
export function valuesOf(property: PropertyName, regions: readonly Region[]): readonly string[] {
  const builtIn = builtInOf(property, regions);
  if (builtIn === 'area') return [];
  const key = builtIn ?? `@${property.name}`;
  const known = knownValues(regions);
  if (!known.has(key)) {
    const valueOf = (region: Region) =>
      builtIn ? region[builtIn] : (region.attributes.find(({ name }) => name === property.name)?.value ?? '');
    known.set(key, [...new Set(regions.map((region) => attributeText(valueOf(region))))].filter(Boolean));
  }
  return known.get(key)!;
}

/** Whether a value is written in quotes: a code such as 007 needs them so as not to be the number 7. */
export function needsQuotes(value: string): boolean {
  return wordOrQuoted(value) !== value || (/^0\d/.test(value) && !Number.isNaN(numberOf(value)));
}
