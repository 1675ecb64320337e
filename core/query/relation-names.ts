import { DIRECTIONS } from '../relations/directions.ts';
import { TILES } from '../relations/tiles.ts';
import { TOPOLOGIES } from '../relations/topology.ts';
import { nearest } from './nearest.ts';
import { type SpatialRelation, TOPOLOGY_GROUPS, type TopologyWord } from './syntax.ts';

const TOPOLOGY_WORDS = [...TOPOLOGIES, ...Object.keys(TOPOLOGY_GROUPS)] as TopologyWord[];

export const NAMED_RELATIONS: ReadonlyMap<string, SpatialRelation> = new Map<string, SpatialRelation>([
  ...TOPOLOGY_WORDS.map((word) => [word, { kind: 'topology', word }] as const),
  ...DIRECTIONS.map((direction) => [direction, { kind: 'direction', direction }] as const),
]);

/** What GIS tools and plain English call our relations. They are only ever suggested. */
const OTHER_NAMES: ReadonlyMap<string, string> = new Map([
  ['is', '='],
  ['touches', 'meet'],
  ['borders', 'meet'],
  ['adjacent', 'meet'],
  ['within', 'in'],
  ['intersects', 'not_disjoint'],
  ['above', 'north'],
  ['below', 'south'],
  ['left', 'west'],
  ['right', 'east'],
  ['northeast', 'NE'],
  ['northwest', 'NW'],
  ['southeast', 'SE'],
  ['southwest', 'SW'],
]);

export function nearestRelation(word: string): string | undefined {
  const guess = nearest(word, [...NAMED_RELATIONS.keys(), ...OTHER_NAMES.keys(), ...TILES]);
  return guess && (OTHER_NAMES.get(guess) ?? guess);
}
