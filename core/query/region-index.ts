import { type Configuration, positionsOf, type Region } from '../document/configuration.ts';
import { boxOf, EMPTY_BOX } from '../geometry/box.ts';
import { prepare, type PreparedRegion } from '../geometry/prepared.ts';
import type { Box } from '../geometry/types.ts';
import { configurationAt, NO_BOX } from './box-configurations.ts';
import { BoxStatistics } from './box-statistics.ts';
import type { BoxFilter } from './relation-boxes.ts';
import { RTree } from './rtree.ts';

/** The tree over all the regions of some version of the configuration. */
interface Packing {
  readonly configuration: Configuration;
  readonly tree: RTree;
  readonly statistics: BoxStatistics;
}

interface Layer {
  readonly tree: RTree;
  /** For each item the region's position now, or -1 if it was removed or reshaped. Absent if nothing has changed. */
  readonly positions?: ArrayLike<number>;
}

const prefetched = new Float64Array(1);

/** Everything is packed anew once more than this share of the regions has changed. */
const REPACK_SHARE = 1 / 8;

/**
 * The regions of one version of a configuration, by position, with their R-tree. An edit makes a new index that shares
 * the packed tree and keeps the edited regions in a second, small one, so a running query is never disturbed.
 */
export class RegionIndex {
  readonly configuration: Configuration;
  readonly regions: readonly Region[];
  private packing: Packing | undefined;
  private layers: readonly Layer[] | undefined;
  private readonly preparedRegions: (PreparedRegion | null | undefined)[];
  /** The boxes of the prepared regions, side by side: a scan that followed a pointer to each would wait on memory. */
  private readonly sides: Float64Array;
  private surveyed = 0;
  /** Complete once `survey` has returned false. */
  readonly withoutArea: number[] = [];

  constructor(configuration: Configuration, earlier?: RegionIndex) {
    this.configuration = configuration;
    this.regions = configuration.regions;
    this.preparedRegions = this.regions.map(() => undefined);
    this.sides = new Float64Array(this.regions.length * 4);
    const former = earlier?.packing?.configuration;
    const sameFrame = former?.yAxis === configuration.yAxis && former.geographic === configuration.geographic;
    if (sameFrame) this.packing = earlier?.packing;
  }

  /** Null for a region without area. */
  prepared(position: number): PreparedRegion | null {
    const region = this.preparedRegions[position];
    return region === undefined ? this.prepareNow(position) : region;
  }

  /** Which of the 169 configurations the boxes of two regions are in, or `NO_BOX`. */
  boxConfiguration(primary: number, reference: number): number {
    if (!this.hasBox(primary) || !this.hasBox(reference)) return NO_BOX;
    return configurationAt(this.sides, primary * 4, reference * 4);
  }

  /**
   * Reads a little of each region that is about to be tested. One after another the tests would each wait for memory;
   * in a loop as short as this the processor waits for all at once.
   */
  prefetch(positions: readonly number[]): void {
    const { preparedRegions, sides } = this;
    let sum = 0;
    const count = positions.length;
    for (let i = 0; i < count; i++) sum += sides[positions[i] * 4] + (preparedRegions[positions[i]]?.edgeCount ?? 0);
    for (let i = 0; i < count; i++) {
      const region = preparedRegions[positions[i]];
      if (region) sum += region.minX + region.maxY + region.coordinates.length;
    }
    for (let i = 0; i < count; i++) {
      const coordinates = preparedRegions[positions[i]]?.coordinates;
      if (coordinates) sum += coordinates[0] + coordinates[coordinates.length - 1];
    }
    // Stored, or the reads would be optimised away.
    prefetched[0] = sum;
  }

  /** Looks at one more region for `withoutArea`, or returns false when none is left. */
  survey(): boolean {
    if (this.surveyed === this.regions.length) return false;
    if (!this.prepared(this.surveyed)) this.withoutArea.push(this.surveyed);
    this.surveyed++;
    return true;
  }

  /**
   * Adds to `found` every region whose box passes the filter against that of region `from`, with some others, and
   * counts the nodes read. Returns false if it may have stopped early, having `enough`.
   */
  search(from: number, filter: BoxFilter, found: number[], effort: { nodesRead: number }, enough: number): boolean {
    if (!this.hasBox(from)) return true;
    const { sides } = this;
    const at = from * 4;
    const reference = { minX: sides[at], minY: sides[at + 1], maxX: sides[at + 2], maxY: sides[at + 3] };
    for (const { tree, positions } of this.currentLayers()) {
      let kept = found.length;
      effort.nodesRead += tree.search(reference, filter, found, enough);
      const cutShort = found.length >= enough;
      if (positions) {
        for (let i = kept; i < found.length; i++) if (positions[found[i]] >= 0) found[kept++] = positions[found[i]];
        found.length = kept;
      }
      if (cutShort) return false;
    }
    return true;
  }

  get statistics(): BoxStatistics {
    this.currentLayers();
    return this.packing!.statistics;
  }

  /** Sides that are not yet filled in are all 0. */
  private hasBox(position: number): boolean {
    return this.sides[position * 4] < this.sides[position * 4 + 2] || this.prepared(position) !== null;
  }

  private prepareNow(position: number): PreparedRegion | null {
    const region = prepare(this.regions[position].geometry, this.configuration);
    if (region) {
      this.sides[position * 4] = region.minX;
      this.sides[position * 4 + 1] = region.minY;
      this.sides[position * 4 + 2] = region.maxX;
      this.sides[position * 4 + 3] = region.maxY;
    }
    return (this.preparedRegions[position] = region);
  }

  private currentLayers(): readonly Layer[] {
    this.layers ??= this.buildLayers();
    return this.layers;
  }

  private buildLayers(): Layer[] {
    const updated = this.packing && this.layersOver(this.packing);
    if (updated) return updated;
    const boxes = this.regions.map((_, position) => this.coveringBox(position));
    const tree = new RTree(boxes);
    this.packing = { configuration: this.configuration, tree, statistics: new BoxStatistics(boxes) };
    return [{ tree }];
  }

  private layersOver({ configuration, tree }: Packing): Layer[] | undefined {
    const { regions } = this;
    const positions = new Int32Array(configuration.regions.length).fill(-1);
    const isPacked = new Uint8Array(regions.length);
    configuration.regions.forEach(({ id, geometry }, item) => {
      const position = regions[item]?.id === id ? item : positionsOf(regions).get(id);
      if (position === undefined || regions[position].geometry !== geometry) return;
      positions[item] = position;
      isPacked[position] = 1;
    });
    const edited: number[] = [];
    for (let position = 0; position < regions.length; position++) if (!isPacked[position]) edited.push(position);
    const stale = positions.length - (regions.length - edited.length);
    if (Math.max(edited.length, stale) > regions.length * REPACK_SHARE) return undefined;
    return [
      { tree, positions },
      { tree: new RTree(edited.map((position) => this.coveringBox(position))), positions: edited },
    ];
  }

  /** The box as drawn, north up, covers the valid region's and spares preparing regions that no search comes near. */
  private coveringBox(position: number): Box {
    const { yAxis, geographic } = this.configuration;
    const drawn = boxOf(this.regions[position].geometry);
    const { minX, minY, maxX, maxY } = drawn;
    // Cutting at the antimeridian can take a region outside the box of its vertices.
    const mayBeCut = geographic && (maxX - minX >= 180 || minX < -180 || maxX > 180);
    if (mayBeCut) return this.prepared(position) ?? EMPTY_BOX;
    return yAxis === 'up' ? drawn : { minX, minY: -maxY, maxX, maxY: -minY };
  }
}
