import type { Box } from '../geometry/types.ts';
import { tablesOf, ZONES } from './box-configurations.ts';
import type { BoxFilter } from './relation-boxes.ts';

interface Axis {
  readonly extent: number;
  /** The chance that two of the boxes overlap on this axis. */
  readonly overlap: number;
}

/** Estimates selectivity as if the boxes were scattered evenly. Estimates steer the plan and never change the rows. */
export class BoxStatistics {
  private readonly x: Axis;
  private readonly y: Axis;
  /** The chance of each configuration. */
  private readonly chances: readonly number[];
  private readonly shares = new WeakMap<readonly number[], number>();

  constructor(boxes: readonly Box[]) {
    const real = boxes.filter(({ minX, maxX }) => minX <= maxX);
    this.x = axisOf(real, 'minX', 'maxX');
    this.y = axisOf(real, 'minY', 'maxY');
    this.chances = ZONES.map(({ minX, minY, maxX, maxY }) => chance(this.x, minX, maxX) * chance(this.y, minY, maxY));
  }

  /** The share of the regions expected to pass a filter. */
  share({ set, reach }: BoxFilter): number {
    const { members } = tablesOf(set);
    let share = this.shares.get(members);
    if (share === undefined) {
      share = members.reduce((sum, configuration) => sum + this.chances[configuration], 0);
      this.shares.set(members, share);
    }
    return Math.min(share, withinReach(this.x, reach) * withinReach(this.y, reach));
  }
}

function axisOf(boxes: readonly Box[], start: keyof Box, end: keyof Box): Axis {
  let low = Infinity;
  let high = -Infinity;
  let lengths = 0;
  for (const box of boxes) {
    low = Math.min(low, box[start]);
    high = Math.max(high, box[end]);
    lengths += box[end] - box[start];
  }
  if (!(high > low)) return { extent: 1, overlap: 1 };
  return { extent: high - low, overlap: Math.min(1, (2 * lengths) / boxes.length / (high - low)) };
}

/** Of Allen's 13 relations, two lie apart, four overlap in general position, and seven need two ends to coincide. */
function chance({ overlap }: Axis, startZone: number, endZone: number): number {
  if (endZone === 0 || startZone === 4) return (1 - overlap) / 2;
  return overlap * (startZone % 2 === 0 && endZone % 2 === 0 ? 0.8 / 4 : 0.2 / 7);
}

function withinReach({ extent, overlap }: Axis, reach: number): number {
  return Math.min(1, overlap + (2 * reach) / extent);
}
