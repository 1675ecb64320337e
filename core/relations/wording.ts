/** Relations in plain words. Each phrase follows the name of the primary. */
import type { Direction } from './directions.ts';
import { type CardinalRelation, TILES } from './tiles.ts';
import type { Topology } from './topology.ts';

/** In the order of TILES. */
export const TILE_WORDS = [
  'north-west',
  'north',
  'north-east',
  'west',
  'within the box',
  'east',
  'south-west',
  'south',
  'south-east',
];
const BOX = TILES.indexOf('B');
const TILES_NAMED = 3;

/** A share for display. Rounding never makes a sliver look like nothing, or nearly all look like all. */
export function formatShare(percentage: number, isOnlyTile: boolean, decimals = 0): string {
  if (isOnlyTile) return '100%';
  const step = 10 ** -decimals;
  const rounded = Number(percentage.toFixed(decimals));
  return rounded === 0 ? `<${step}%` : rounded === 100 ? `>${100 - step}%` : `${rounded}%`;
}

/** "is 50% east, 31% north and 19% within the box of" */
export function describeCardinal(percentages: ArrayLike<number>, relation: CardinalRelation): string {
  const tiles = TILES.map((_, tile) => tile).filter((tile) => relation & (1 << tile));
  if (tiles.length === 1) return `is entirely ${TILE_WORDS[tiles[0]]} of`;
  if (tiles.length === 8 && !tiles.includes(BOX)) return 'lies on all sides of';
  tiles.sort((a, b) => percentages[b] - percentages[a]);
  const named = tiles.length > TILES_NAMED + 1 ? tiles.slice(0, TILES_NAMED) : tiles;
  const parts = named.map((tile) => `${formatShare(percentages[tile], false)} ${TILE_WORDS[tile]}`);
  if (named !== tiles) parts.push(`the rest in ${tiles.length - named.length} other tiles`);
  return `is ${parts.slice(0, -1).join(', ')} and ${parts.at(-1)} of`;
}

const TOPOLOGY_WORDS: Readonly<Record<Topology, string>> = {
  disjoint: 'does not touch it',
  meet: 'touches it',
  overlap: 'partly overlaps it',
  equal: 'has exactly the same outline',
  inside: 'lies inside it, clear of its border',
  covered_by: 'lies inside it, touching its border',
  contains: 'contains it, with room on all sides',
  covers: 'contains it, with their borders touching',
};

/** Ends a sentence that has named the primary and then the reference. */
export function describeTopology(relation: Topology): string {
  return TOPOLOGY_WORDS[relation];
}

/** "is wholly north of Attica". Without the reference, a phrase to go between two names. */
export function describeDirection(direction: Direction, reference?: string): string {
  const words = direction.split('_');
  const way = words.filter((word) => !['strong', 'weak', 'just', 'bounded'].includes(word)).join('-');
  const straight = words.includes('bounded') ? 'straight ' : '';
  const object = reference === undefined ? '' : ` ${reference}`;
  if (words[0] === 'strong') return `is wholly ${straight}${way} of${object}`;
  if (words[0] === 'just') return `begins exactly level with the ${way} end of${object}`;
  if (words[0] !== 'weak') return `lies further ${way} than${object}`;
  return `lies ${straight}${way} of${object}, but partly alongside${object ? ' it' : ','}`;
}
