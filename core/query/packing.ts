import type { Box } from '../geometry/types.ts';

/** The left, bottom, right and top of every box. */
type Sides = readonly [Float64Array, Float64Array, Float64Array, Float64Array];

/** Up to this many leaves, a group is small enough for the sizes of its boxes to matter more than their places. */
const FEW_LEAVES = 4;

/**
 * The order in which boxes fill the leaves of a packed R-tree. Groups are halved again and again, always between whole
 * subtrees: large ones across their longer side, so that nodes come out squarish, and small ones as an R*-tree would.
 */
export function packingOrder(boxes: readonly Box[], capacity: number): Int32Array {
  const column = (side: keyof Box) => {
    const values = new Float64Array(boxes.length);
    for (let item = 0; item < boxes.length; item++) values[item] = boxes[item][side];
    return values;
  };
  const sides: Sides = [column('minX'), column('minY'), column('maxX'), column('maxY')];
  // An empty box has no centre; `|| 0` puts it anywhere.
  const xs = sides[0].map((left, item) => left + sides[2][item] || 0);
  const ys = sides[1].map((bottom, item) => bottom + sides[3][item] || 0);
  const order = new Int32Array(boxes.length).map((_, item) => item);

  const split = (from: number, to: number) => {
    if (to - from <= capacity) return;
    let subtree = capacity;
    while (subtree * capacity < to - from) subtree *= capacity;
    const middle = from + Math.floor(Math.ceil((to - from) / subtree) / 2) * subtree;
    if (to - from <= FEW_LEAVES * capacity) splitByMargin(order, sides, from, middle, to);
    else select(order, spread(order, xs, from, to) >= spread(order, ys, from, to) ? xs : ys, from, middle, to);
    split(from, middle);
    split(middle, to);
  };
  split(0, boxes.length);
  return order;
}

/** Parts the boxes by whichever of their sides leaves the two halves the least margin. */
function splitByMargin(order: Int32Array, sides: Sides, from: number, middle: number, to: number): void {
  let best = sides[0];
  let least = Infinity;
  for (const keys of sides) {
    select(order, keys, from, middle, to);
    const margin = marginOf(order, sides, from, middle) + marginOf(order, sides, middle, to);
    if (margin >= least) continue;
    least = margin;
    best = keys;
  }
  select(order, best, from, middle, to);
}

/** The width plus the height of the box around some boxes. */
function marginOf(order: Int32Array, sides: Sides, from: number, to: number): number {
  let left = Infinity;
  let bottom = Infinity;
  let right = -Infinity;
  let top = -Infinity;
  for (let i = from; i < to; i++) {
    const item = order[i];
    if (sides[0][item] < left) left = sides[0][item];
    if (sides[1][item] < bottom) bottom = sides[1][item];
    if (sides[2][item] > right) right = sides[2][item];
    if (sides[3][item] > top) top = sides[3][item];
  }
  return right - left + top - bottom;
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
