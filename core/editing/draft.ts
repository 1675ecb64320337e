import { type Configuration, positionsOf } from '../document/configuration.ts';
import { type Change, reshape } from '../document/edits.ts';
import { InputError } from '../errors.ts';
import { boxesMeet, boxOf, boxOfLines } from '../geometry/box.ts';
import { nodePaths } from '../geometry/noding.ts';
import { edgesOf } from '../geometry/ring.ts';
import type { Box, Geometry, Line } from '../geometry/types.ts';
import { weld } from './weld.ts';

/** The geometries of a configuration while an edit is worked out, by position. */
export class Draft {
  geometries: Geometry[];

  constructor(readonly configuration: Configuration) {
    this.geometries = configuration.regions.map(({ geometry }) => geometry);
  }

  positionOf(id: string): number {
    const position = positionsOf(this.configuration.regions).get(id);
    if (position === undefined) throw new InputError(`There is no region with the id "${id}".`);
    return position;
  }

  /** Takes in a drawn shape, so that it is welded along with the regions. Returns its position. */
  add(geometry: Geometry): number {
    return this.geometries.push(geometry) - 1;
  }

  /** The positions of the geometries whose boxes meet this one. */
  near(box: Box): number[] {
    return this.geometries.flatMap((geometry, position) => (boxesMeet(boxOf(geometry), box) ? [position] : []));
  }

  weld(bends: readonly Line[]): void {
    if (bends.length > 0) this.geometries = [...weld(this.geometries, bends)];
  }

  /**
   * Gives these geometries a vertex wherever they meet, within the box if one is given, and welds their neighbours
   * to them. An overlay of them then has no point left to round.
   */
  node(positions: readonly number[], within?: Box): void {
    const edges = positions.flatMap((position) => this.geometries[position].flat().flatMap(edgesOf));
    const near = within ? edges.filter((edge) => boxesMeet(boxOfLines([edge]), within)) : edges;
    this.weld(
      nodePaths(near, false)
        .paths()
        .filter((line) => line.length > 4),
    );
  }

  /** What has changed in the regions of the configuration. */
  changes(): Change[] {
    return this.configuration.regions.flatMap((region, position) =>
      this.geometries[position] === region.geometry ? [] : reshape(region, this.geometries[position]),
    );
  }
}
