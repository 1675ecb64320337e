/** The nine tiles of a reference's box, row by row as the matrix shows them. */
export const TILES = ['NW', 'N', 'NE', 'W', 'B', 'E', 'SW', 'S', 'SE'] as const;
export type Tile = (typeof TILES)[number];

/** A set of tiles: bit `i` stands for `TILES[i]`. */
export type CardinalRelation = number;

/** The order in which the paper spells a relation. */
const SPELLING: readonly Tile[] = ['B', 'S', 'SW', 'W', 'NW', 'N', 'NE', 'E', 'SE'];

export function isOneTile(relation: CardinalRelation): boolean {
  return (relation & (relation - 1)) === 0;
}

/** In the order of spelling. */
function tilesOf(relation: CardinalRelation): Tile[] {
  return SPELLING.filter((tile) => relation & (1 << TILES.indexOf(tile)));
}

const spelled: string[] = Array.from({ length: 1 << TILES.length }, () => '');

export function formatCardinal(relation: CardinalRelation): string {
  return (spelled[relation] ||= tilesOf(relation).join(':'));
}

/** Reads tiles joined by colons, in any order and case. */
export function parseCardinal(text: string): CardinalRelation | undefined {
  let relation = 0;
  for (const word of text.toUpperCase().split(':')) {
    const index = TILES.indexOf(word.trim() as Tile);
    if (index < 0) return undefined;
    relation |= 1 << index;
  }
  return relation;
}
