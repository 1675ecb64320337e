import type { Box } from '../geometry/types.ts';
import { tablesOf, zonesOf } from './box-configurations.ts';
import { packingOrder } from './packing.ts';
import type { BoxFilter } from './relation-boxes.ts';

/** An entry is a box, then the greatest width and height of any item under it: only a larger item can hold a box. */
const ENTRY = 6;

/**
 * A packed R-tree that searches by box configuration. Every node but the last of its level is full, so the children
 * of entry i are the entries from i × capacity on, one level down, and a level is just an array of entries.
 */
export class RTree {
  private readonly capacity: number;
  /** The item of each entry of the lowest level. */
  private readonly items: Int32Array;
  /** From the items' own entries up to those of the root. */
  private readonly levels: Float64Array[];

  /** Items are positions in `boxes`. */
  constructor(boxes: readonly Box[], capacity = 16) {
    this.capacity = capacity;
    this.items = packingOrder(boxes, capacity);
    let level = entriesOf(boxes, this.items);
    this.levels = [level];
    while (level.length > capacity * ENTRY) this.levels.push((level = parentsOf(level, capacity)));
  }

  /**
   * Adds to `found` the items whose boxes can enclose a box that passes the filter, and returns the number of nodes
   * read. Items get the same test as nodes, so that their boxes need only cover the regions and not fit them.
   * No further node is read once `found` holds `enough` items.
   */
  search(reference: Box, { set, reach }: BoxFilter, found: number[], enough = Infinity): number {
    const { capacity, levels, items } = this;
    if (items.length === 0) return 0;
    const { canEnclose, innermost } = tablesOf(set);
    // Four comparisons that follow from the table turn most entries away before it is consulted.
    const margin = reach + roundingMargin(reference, reach);
    const right = highestStart(innermost.minX, reference.minX, reference.maxX, margin);
    const top = highestStart(innermost.minY, reference.minY, reference.maxY, margin);
    const left = -highestStart(4 - innermost.maxX, -reference.maxX, -reference.minX, margin);
    const bottom = -highestStart(4 - innermost.maxY, -reference.maxY, -reference.minY, margin);
    const narrow = tooShort(innermost.minX, innermost.maxX, reference.minX, reference.maxX);
    const low = tooShort(innermost.minY, innermost.maxY, reference.minY, reference.maxY);

    let nodesRead = 0;
    const stack = [0, levels.length - 1];
    while (stack.length > 0 && found.length < enough) {
      const height = stack.pop()!;
      const first = stack.pop()! * capacity;
      const boxes = levels[height];
      const end = Math.min((first + capacity) * ENTRY, boxes.length);
      nodesRead++;
      for (let entry = first, at = first * ENTRY; at < end; entry++, at += ENTRY) {
        // One branch, since four could not be predicted.
        if (+(boxes[at] > right) | +(boxes[at + 1] > top) | +(boxes[at + 2] < left) | +(boxes[at + 3] < bottom))
          continue;
        if (boxes[at + 4] <= narrow || boxes[at + 5] <= low) continue;
        if (!canEnclose[zonesOf(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3], reference)]) continue;
        if (height === 0) found.push(items[entry]);
        else stack.push(entry, height - 1);
      }
    }
    return nodesRead;
  }
}

/** Far more than a computed distance near this box can be out by. */
export function roundingMargin({ minX, minY, maxX, maxY }: Box, distance: number): number {
  return 1e-9 * (distance + Math.max(-minX, -minY, maxX, maxY));
}

function highestStart(zone: number, start: number, end: number, margin: number): number {
  return zone <= 1 ? start : zone <= 3 ? end : end + margin;
}

/** A length too short for an interval that starts and ends in these zones of the reference's, or further out. */
function tooShort(startZone: number, endZone: number, start: number, end: number): number {
  if (startZone > 1 || endZone < 3) return 0;
  const length = lengthOf(start, end, -1);
  return startZone === 1 && endZone === 3 ? length * (1 - 4 * Number.EPSILON) - Number.MIN_VALUE : length;
}

/** Exact, or else rounded up (1) or down (-1). */
function lengthOf(start: number, end: number, rounding: 1 | -1): number {
  const length = end - start;
  return start + length === end && end - length === start ? length : length * (1 + rounding * 4 * Number.EPSILON);
}

function entriesOf(boxes: readonly Box[], items: Int32Array): Float64Array {
  const entries = new Float64Array(items.length * ENTRY);
  for (let entry = 0, at = 0; entry < items.length; entry++) {
    const { minX, minY, maxX, maxY } = boxes[items[entry]];
    entries[at++] = minX;
    entries[at++] = minY;
    entries[at++] = maxX;
    entries[at++] = maxY;
    entries[at++] = lengthOf(minX, maxX, 1);
    entries[at++] = lengthOf(minY, maxY, 1);
  }
  return entries;
}

function parentsOf(children: Float64Array, capacity: number): Float64Array {
  const parents = new Float64Array(Math.ceil(children.length / ENTRY / capacity) * ENTRY);
  for (let child = 0; child < children.length / ENTRY; child++) {
    const at = Math.floor(child / capacity) * ENTRY;
    for (let field = 0; field < ENTRY; field++) {
      const value = children[child * ENTRY + field];
      const widens = field < 2 ? value < parents[at + field] : value > parents[at + field];
      if (widens || child % capacity === 0) parents[at + field] = value;
    }
  }
  return parents;
}
