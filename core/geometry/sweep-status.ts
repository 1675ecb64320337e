import { NONE } from './halfsegments.ts';

/** A fixed scramble of the slot number: balanced like random priorities, and the same on every run. */
function priorityOf(slot: number): number {
  const mixed = Math.imul(slot ^ (slot >>> 15), 0x2c1b3c6d);
  return Math.imul(mixed ^ (mixed >>> 12), 0x297a2d39) >> 1;
}

/**
 * The slots that the sweep line meets, from the bottom up: a treap for searching, threaded with a list for
 * neighbours. It holds no keys, so the sweep can exchange the segments in two slots without touching the tree.
 */
export class SweepStatus {
  root = NONE;
  /** Children in the tree. */
  lower = new Int32Array(0);
  upper = new Int32Array(0);
  /** Neighbours in the list. */
  below = new Int32Array(0);
  above = new Int32Array(0);

  private parent = new Int32Array(0);
  private bottom = NONE;
  private used = 0;

  /** Empties the status and makes room for `capacity` insertions. */
  clear(capacity: number): void {
    this.root = this.bottom = NONE;
    this.used = 0;
    if (capacity <= this.parent.length) return;
    this.lower = new Int32Array(capacity);
    this.upper = new Int32Array(capacity);
    this.below = new Int32Array(capacity);
    this.above = new Int32Array(capacity);
    this.parent = new Int32Array(capacity);
  }

  /** The slot above `slot`; above NONE lies the lowest. */
  next(slot: number): number {
    return slot === NONE ? this.bottom : this.above[slot];
  }

  insertAbove(under: number): number {
    const { lower, upper, parent } = this;
    const slot = this.used++;
    const over = this.next(under);
    this.link(under, slot);
    this.link(slot, over);
    lower[slot] = upper[slot] = parent[slot] = NONE;
    if (under !== NONE && upper[under] === NONE) upper[(parent[slot] = under)] = slot;
    else if (over !== NONE) lower[(parent[slot] = over)] = slot;
    else this.root = slot;
    while (parent[slot] !== NONE && priorityOf(parent[slot]) < priorityOf(slot)) this.rotateUp(slot);
    return slot;
  }

  remove(slot: number): void {
    const { lower, upper } = this;
    while (lower[slot] !== NONE && upper[slot] !== NONE) {
      this.rotateUp(priorityOf(lower[slot]) > priorityOf(upper[slot]) ? lower[slot] : upper[slot]);
    }
    this.replace(slot, lower[slot] === NONE ? upper[slot] : lower[slot]);
    this.link(this.below[slot], this.above[slot]);
  }

  private link(under: number, over: number): void {
    if (under === NONE) this.bottom = over;
    else this.above[under] = over;
    if (over !== NONE) this.below[over] = under;
  }

  private replace(slot: number, heir: number): void {
    const parent = this.parent[slot];
    if (parent === NONE) this.root = heir;
    else if (this.lower[parent] === slot) this.lower[parent] = heir;
    else this.upper[parent] = heir;
    if (heir !== NONE) this.parent[heir] = parent;
  }

  private rotateUp(slot: number): void {
    const parent = this.parent[slot];
    const isLower = this.lower[parent] === slot;
    const near = isLower ? this.lower : this.upper;
    const far = isLower ? this.upper : this.lower;
    this.replace(parent, slot);
    near[parent] = far[slot];
    if (far[slot] !== NONE) this.parent[far[slot]] = parent;
    far[slot] = parent;
    this.parent[parent] = slot;
  }
}
