import type { Box } from '../geometry/types.ts';
import { tablesOf, zonesOf } from './box-configurations.ts';
import type { BoxFilter } from './relation-boxes.ts';

/**
 * A packed R-tree that searches by box configuration. Every node but the last of its level is full, so the children
 * of entry i are the entries from i × capacity on, one level down, and a level is just an array of boxes.
 */
export class RTree {
  private readonly capacity: number;
  /** The item of each entry of the lowest level. */
  private readonly items: Int32Array;
  /** Four numbers an entry, from the items' own boxes up to the entries of the root. */
  private readonly levels: Float64Array[];

  /** Items are positions in `boxes`. */
  constructor(boxes: readonly Box[], capacity = 16) {
    this.capacity = capacity;
    this.items = packingOrder(boxes, capacity);
    let level: Float64Array = new Float64Array(boxes.length * 4);
    this.items.forEach((item, entry) => {
      const { minX, minY, maxX, maxY } = boxes[item];
      level.set([minX, minY, maxX, maxY], entry * 4);
    });
    this.levels = [level];
    while (level.length > capacity * 4) this.levels.push((level = parentsOf(level, capacity)));
  }

  /**
   * Adds to `found` the items whose boxes can enclose a box that passes the filter, and returns the number of nodes
   * read. Items get the same test as nodes, so that their boxes need only cover the regions and not fit them.
   */
  search(reference: Box, { set, reach }: BoxFilter, found: number[]): number {
    const { capacity, levels, items } = this;
    if (items.length === 0) return 0;
    const { canEnclose, innermost } = tablesOf(set);
    // Four comparisons that follow from the table turn most entries away before it is consulted.
    const margin = reach + roundingMargin(reference, reach);
    const right = highestStart(innermost.minX, reference.minX, reference.maxX, margin);
    const top = highestStart(innermost.minY, reference.minY, reference.maxY, margin);
    const left = -highestStart(4 - innermost.maxX, -reference.maxX, -reference.minX, margin);
    const bottom = -highestStart(4 - innermost.maxY, -reference.maxY, -reference.minY, margin);

    let nodesRead = 0;
    const stack = [0, levels.length - 1];
    while (stack.length > 0) {
      const height = stack.pop()!;
      const first = stack.pop()! * capacity;
      const boxes = levels[height];
      const end = Math.min(first + capacity, boxes.length >> 2);
      nodesRead++;
      for (let entry = first, at = first * 4; entry < end; entry++, at += 4) {
        if (boxes[at] > right || boxes[at + 1] > top || boxes[at + 2] < left || boxes[at + 3] < bottom) continue;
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

function parentsOf(children: Float64Array, capacity: number): Float64Array {
  const parents = new Float64Array(Math.ceil(children.length / 4 / capacity) * 4);
  for (let child = 0; child < children.length / 4; child++) {
    const at = Math.floor(child / capacity) * 4;
    for (let side = 0; side < 4; side++) {
      const value = children[child * 4 + side];
      const widens = side < 2 ? value < parents[at + side] : value > parents[at + side];
      if (widens || child % capacity === 0) parents[at + side] = value;
    }
  }
  return parents;
}

/** Halves the items again and again across their longer side, always between whole subtrees, so nodes come out squarish. */
function packingOrder(boxes: readonly Box[], capacity: number): Int32Array {
  const order = new Int32Array(boxes.length).map((_, item) => item);
  // An empty box has no centre; `|| 0` puts it anywhere.
  const xs = new Float64Array(boxes.map(({ minX, maxX }) => minX + maxX || 0));
  const ys = new Float64Array(boxes.map(({ minY, maxY }) => minY + maxY || 0));
  const split = (from: number, to: number) => {
    if (to - from <= capacity) return;
    let subtree = capacity;
    while (subtree * capacity < to - from) subtree *= capacity;
    const middle = from + Math.floor(Math.ceil((to - from) / subtree) / 2) * subtree;
    select(order, spread(order, xs, from, to) >= spread(order, ys, from, to) ? xs : ys, from, middle, to);
    split(from, middle);
    split(middle, to);
  };
  split(0, boxes.length);
  return order;
}

function spread(order: Int32Array, keys: Float64Array, from: number, to: number): number {
  let low = Infinity;
  let high = -Infinity;
  for (let i = from; i < to; i++) {
    const key = keys[order[i]];
    if (key < low) low = key;
    if (key > high) high = key;
  }
  return high - low;
}

/** Hoare's selection: no key before `middle` ends up above one after it. */
function select(order: Int32Array, keys: Float64Array, from: number, middle: number, to: number): void {
  for (let low = from, high = to - 1, round = 1; low < high; round++) {
    // Steps of the golden ratio follow no pattern that rows of regions could share, and are the same in every run.
    const pivot = keys[order[low + Math.floor(((round * 0.6180339887) % 1) * (high - low + 1))]];
    let i = low;
    let j = high;
    while (i <= j) {
      while (keys[order[i]] < pivot) i++;
      while (keys[order[j]] > pivot) j--;
      if (i > j) break;
      const item = order[i];
      order[i++] = order[j];
      order[j--] = item;
    }
    if (middle <= j) high = j;
    else if (middle >= i) low = i;
    else return;
  }
}
