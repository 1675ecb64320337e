import type { Region } from '../../core/document/configuration.ts';
import { attributeNames, type PropertyName } from '../../core/query/catalogue.ts';
import { BUILT_IN_PROPERTIES, type SpatialRelation, type TopologyWord } from '../../core/query/syntax.ts';
import { wordOrQuoted } from '../../core/query/query-text.ts';
import { numberOf } from '../../core/query/tokens.ts';
import { describeDirection } from '../../core/relations/wording.ts';

/** Shorter than the pair inspector's sentences: these have to fit a list. */
const TOPOLOGY_PHRASES: Record<TopologyWord, string> = {
  meet: 'touches',
  overlap: 'partly overlaps',
  not_disjoint: 'shares any point with',
  disjoint: 'is apart from',
  in: 'lies in',
  inside: 'lies strictly inside',
  covered_by: 'lies in and at the edge of',
  consists_of: 'holds',
  contains: 'holds strictly inside it',
  covers: 'holds at its edge',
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

/** Whether a value is written in quotes: a code such as 007 needs them so as not to be the number 7. */
export function needsQuotes(value: string): boolean {
  return wordOrQuoted(value) !== value || (/^0\d/.test(value) && !Number.isNaN(numberOf(value)));
}
