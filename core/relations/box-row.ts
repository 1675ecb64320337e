import type { Box } from '../geometry/types.ts';

/** Compares one primary's box with those of many references, which lie side by side so that no pointer is followed. */
export class BoxRow {
  private readonly sides: Float64Array;
  private readonly tiles: Uint16Array;

  /** A null reference gets no tiles. */
  constructor(references: readonly (Box | null)[]) {
    this.sides = new Float64Array(4 * references.length).fill(NaN);
    this.tiles = new Uint16Array(references.length);
    references.forEach((box, i) => box && this.sides.set([box.minX, box.minY, box.maxX, box.maxY], 4 * i));
  }

  /** `tilesOfBox` by reference, for those from `from` up to `to`. Valid until the next call. */
  tilesOf({ minX, minY, maxX, maxY }: Box, from = 0, to = this.tiles.length): Uint16Array {
    const { sides, tiles } = this;
    for (let i = from, at = 4 * from; i < to; i++, at += 4) {
      const west = sides[at];
      const south = sides[at + 1];
      const east = sides[at + 2];
      const north = sides[at + 3];
      const columns = +(minX < west) | ((+(maxX > west) & +(minX < east)) << 1) | (+(maxX > east) << 2);
      const rows = +(maxY > north) | ((+(maxY > south) & +(minY < north)) << 3) | (+(minY < south) << 6);
      tiles[i] = Math.imul(columns, rows);
    }
    return tiles;
  }
}
