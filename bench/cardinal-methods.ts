import { PreparedRegion } from '../core/geometry/prepared.ts';
import type { Box, Geometry } from '../core/geometry/types.ts';
import { BoxRow } from '../core/relations/box-row.ts';
import { cardinalPercentages } from '../core/relations/cardinal.ts';
import { type CardinalRelation, isOneTile } from '../core/relations/tiles.ts';
import { type Clipper, clipRegion, FlatRegion } from './baselines/clipper.ts';
import { liangBarsky } from './baselines/liang-barsky.ts';
import { sutherlandHodgman } from './baselines/sutherland-hodgman.ts';

/**
 * Builds its structures, then goes through all ordered pairs. Returns a digest for each primary: the sum of one
 * share from each pair, taking the tiles in turn, which shows disagreement without costing more than the pair.
 */
type Method = (map: readonly Geometry[]) => Float64Array;

const shares = new Float64Array(9);

/** The share of a tile in a relation of one tile, which is all that the command needs to print such a row. */
function wholeShare(relation: CardinalRelation, tile: number): number {
  return 100 * ((relation >> tile) & 1);
}

function computeCdr(map: readonly Geometry[]): Float64Array {
  const regions = map.map((valid) => new PreparedRegion(valid, 'up'));
  const boxes = new BoxRow(regions);
  return Float64Array.from(regions, (primary) => computeRow(primary, regions, boxes.tilesOf(primary)));
}

function computeRow(primary: PreparedRegion, references: readonly PreparedRegion[], boxTiles: Uint16Array): number {
  let digest = 0;
  for (let i = 0, tile = 0; i < references.length; i++, tile = tile < 8 ? tile + 1 : 0) {
    if (references[i] === primary) continue;
    if (isOneTile(boxTiles[i])) digest += wholeShare(boxTiles[i], tile);
    else {
      cardinalPercentages(primary, references[i], shares);
      digest += shares[tile];
    }
  }
  return digest;
}

/** The box shortcut is the very one that we use. */
function clipping(clip: Clipper, boxShortcut: boolean): Method {
  return (map) => {
    const regions = map.map((valid) => new FlatRegion(valid));
    const boxes = boxShortcut ? new BoxRow(regions) : undefined;
    return Float64Array.from(regions, (primary) => clipRow(clip, primary, regions, boxes?.tilesOf(primary)));
  };
}

function clipRow(
  clip: Clipper,
  primary: FlatRegion,
  references: readonly FlatRegion[],
  boxTiles?: Uint16Array,
): number {
  let digest = 0;
  for (let i = 0, tile = 0; i < references.length; i++, tile = tile < 8 ? tile + 1 : 0) {
    if (references[i] === primary) continue;
    if (boxTiles && isOneTile(boxTiles[i])) digest += wholeShare(boxTiles[i], tile);
    else {
      clipRegion(clip, primary, references[i], shares);
      digest += shares[tile];
    }
  }
  return digest;
}

export const METHODS: Readonly<Record<string, Method>> = {
  'Compute-CDR%': computeCdr,
  'S-H': clipping(sutherlandHodgman, false),
  'S-H + boxes': clipping(sutherlandHodgman, true),
  'L-B': clipping(liangBarsky, false),
  'L-B + boxes': clipping(liangBarsky, true),
};

/** The edges that Compute-CDR%, Sutherland-Hodgman and Liang-Barsky add, as percentages of those given. */
export function extraEdges(map: readonly Geometry[]): number[] {
  const regions = map.map((valid) => new FlatRegion(valid));
  // About 200 references are enough for a percentage.
  const references = regions.filter((_, i) => i % Math.ceil(regions.length / 200) === 0);
  let given = 0;
  const after = [0, 0, 0];
  for (const primary of regions) {
    const edges = primary.rings.reduce((sum, ring) => sum + ring.length / 2, 0);
    for (const reference of references) {
      if (reference === primary) continue;
      given += edges;
      after[0] += primary.rings.reduce((sum, ring) => sum + divisionsOf(ring, reference), edges);
      after[1] += clipRegion(sutherlandHodgman, primary, reference, shares);
      after[2] += clipRegion(liangBarsky, primary, reference, shares);
    }
  }
  return after.map((edges) => (100 * (edges - given)) / given);
}

function divisionsOf(ring: Float64Array, { minX, minY, maxX, maxY }: Box): number {
  let count = 0;
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    count += Number((ring[i] - minX) * (ring[j] - minX) < 0) + Number((ring[i] - maxX) * (ring[j] - maxX) < 0);
    count +=
      Number((ring[i + 1] - minY) * (ring[j + 1] - minY) < 0) + Number((ring[i + 1] - maxY) * (ring[j + 1] - maxY) < 0);
  }
  return count;
}
