import type { Configuration, Region } from '../../core/document/configuration.ts';
import { prepare } from '../../core/geometry/prepared.ts';
import { cardinalPercentages } from '../../core/relations/cardinal.ts';
import { type Tile, TILES } from '../../core/relations/tiles.ts';

/** A colour wheel laid over the compass, in which tiles side by side also differ in lightness. */
export const TILE_COLORS: Record<Tile, string> = {
  NW: '#8a4fc7',
  N: '#2a63d4',
  NE: '#45c1e0',
  W: '#f08cc0',
  B: '#868b94',
  E: '#17875a',
  SW: '#cf3430',
  S: '#f79a28',
  SE: '#c9d13a',
};

/** For each other region, the tile of the reference that holds most of it. */
export function mainTiles(configuration: Configuration, reference: Region): Map<string, Tile> {
  const tiles = new Map<string, Tile>();
  const box = prepare(reference.geometry, configuration);
  if (!box) return tiles;
  const shares = new Float64Array(TILES.length);
  for (const region of configuration.regions) {
    const primary = region !== reference && !region.hidden && prepare(region.geometry, configuration);
    if (!primary) continue;
    cardinalPercentages(primary, box, shares);
    tiles.set(region.id, TILES[shares.indexOf(Math.max(...shares))]);
  }
  return tiles;
}
