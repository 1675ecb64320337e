import type { Ring } from './types.ts';

const EDGES_PER_LEAF = 8;

/** Offsets within a node of `runs`. */
export const MIN_X = 0;
export const MIN_Y = 1;
export const MAX_X = 2;
export const MAX_Y = 3;
/** The paper's E′ summed over the run, with the west side of the region's box as the reference line. */
export const AREA = 4;
/** The run's net gain in y, which moves that sum to any other reference line. */
export const RISE = 5;

/** Offsets within a node of `links`. SKIP is the node that follows the subtree. */
export const SKIP = 0;
/** Where the run's first and last point lie in `coordinates`. Equal above the rings, since whole rings are closed. */
export const FIRST = 1;
export const LAST = 2;
/** The position of the run's ring among those given, or -1 above the rings. */
export const RING = 3;

/** Nodes are this far apart in both arrays, and a node is known by its offset. */
export const NODE = 6;

/**
 * A binary tree over runs of consecutive edges, stored in depth-first order so that walking it needs no stack:
 * `node + NODE` descends, and `links[node + SKIP]` passes the subtree by. A leaf is where the two agree.
 */
export interface EdgeTree {
  /** The rings one after another, each with its first point repeated at its end. */
  readonly coordinates: Float64Array;
  readonly runs: Float64Array;
  readonly links: Int32Array;
}

export function isLeaf(links: Int32Array, node: number): boolean {
  return links[node + SKIP] === node + NODE;
}

export function runsMeet(a: Float64Array, nodeA: number, b: Float64Array, nodeB: number): boolean {
  return (
    a[nodeA + MIN_X] <= b[nodeB + MAX_X] &&
    b[nodeB + MIN_X] <= a[nodeA + MAX_X] &&
    a[nodeA + MIN_Y] <= b[nodeB + MAX_Y] &&
    b[nodeB + MIN_Y] <= a[nodeA + MAX_Y]
  );
}

/** With `mirrored`, y is negated and the rings are reversed, so the inside stays on their left. */
export function buildEdgeTree(rings: readonly Ring[], mirrored: boolean): EdgeTree {
  const builder = new Builder(rings, mirrored);
  if (rings.length === 1) builder.addRing(0);
  else builder.addGroup(rings.map((ring, position) => [ring[0], ring[1], position]));
  return builder.tree;
}

type PlacedRing = readonly [x: number, y: number, ring: number];

function leafCount(coordinateCount: number): number {
  return Math.ceil(coordinateCount / (2 * EDGES_PER_LEAF));
}

function leastX(ring: Ring, least: number): number {
  for (let i = 0; i < ring.length; i += 2) if (ring[i] < least) least = ring[i];
  return least;
}

/** `set` is several times as slow on some kinds of array. */
function copy(ring: Ring, coordinates: Float64Array, first: number): void {
  for (let i = 0; i < ring.length; i++) coordinates[first + i] = ring[i];
}

/** Writes backwards from `last`. */
function copyMirrored(ring: Ring, coordinates: Float64Array, last: number): void {
  for (let i = 0; i < ring.length; i += 2) {
    coordinates[last - i] = ring[i];
    coordinates[last - i + 1] = -ring[i + 1];
  }
}

/** A buffer of its own would cost a small tree more than building it, so small trees share one. */
const POOL_BYTES = 32_768;
let pool = new ArrayBuffer(0);
let poolUsed = 0;

function allocate(length: number, size: number): EdgeTree {
  const bytes = 8 * length + 12 * size;
  if (bytes > POOL_BYTES / 8) return treeIn(new ArrayBuffer(bytes), 0, length, size);
  if (poolUsed + bytes > pool.byteLength) [pool, poolUsed] = [new ArrayBuffer(POOL_BYTES), 0];
  poolUsed += bytes;
  return treeIn(pool, poolUsed - bytes, length, size);
}

function treeIn(buffer: ArrayBuffer, offset: number, length: number, size: number): EdgeTree {
  return {
    coordinates: new Float64Array(buffer, offset, length),
    runs: new Float64Array(buffer, offset + 8 * length, size),
    links: new Int32Array(buffer, offset + 8 * (length + size), size),
  };
}

class Builder {
  readonly tree: EdgeTree;
  declare private readonly west: number;
  private nextNode = 0;
  private nextCoordinate = 0;
  private ring = -1;

  constructor(
    private readonly rings: readonly Ring[],
    private readonly mirrored: boolean,
  ) {
    let leaves = 0;
    let length = 0;
    let west = Infinity;
    for (let r = 0; r < rings.length; r++) {
      leaves += leafCount(rings[r].length);
      length += rings[r].length + 2;
      west = leastX(rings[r], west);
    }
    this.tree = allocate(length, (2 * leaves - 1) * NODE);
    this.west = west;
  }

  /** Halves the rings along their longer extent, so that islands near each other share a node. */
  addGroup(group: PlacedRing[]): void {
    if (group.length === 1) return this.addRing(group[0][2]);
    const extent = (axis: 0 | 1) => {
      let low = Infinity;
      let high = -Infinity;
      for (let i = 0; i < group.length; i++) {
        low = Math.min(low, group[i][axis]);
        high = Math.max(high, group[i][axis]);
      }
      return high - low;
    };
    const axis = extent(0) >= extent(1) ? 0 : 1;
    group.sort((a, b) => a[axis] - b[axis]);
    const node = this.open(0, 0, -1);
    this.addGroup(group.slice(0, group.length >> 1));
    this.addGroup(group.slice(group.length >> 1));
    this.join(node);
  }

  addRing(position: number): void {
    const ring = this.rings[position];
    const { coordinates } = this.tree;
    const first = this.nextCoordinate;
    const last = first + ring.length;
    if (this.mirrored) copyMirrored(ring, coordinates, last);
    else copy(ring, coordinates, first);
    const start = this.mirrored ? last : first;
    coordinates[first + last - start] = coordinates[start];
    coordinates[first + last - start + 1] = coordinates[start + 1];
    this.nextCoordinate = last + 2;
    this.ring = position;
    this.addRun(first, last);
  }

  private addRun(first: number, last: number): void {
    const node = this.open(first, last, this.ring);
    const leaves = leafCount(last - first);
    if (leaves === 1) return this.fillLeaf(node, first, last);
    const middle = first + (leaves >> 1) * 2 * EDGES_PER_LEAF;
    this.addRun(first, middle);
    this.addRun(middle, last);
    this.join(node);
  }

  private open(first: number, last: number, ring: number): number {
    const { links } = this.tree;
    const node = this.nextNode;
    links[node + SKIP] = this.nextNode += NODE;
    links[node + FIRST] = first;
    links[node + LAST] = last;
    links[node + RING] = ring;
    return node;
  }

  private fillLeaf(node: number, first: number, last: number): void {
    const { coordinates, runs } = this.tree;
    const { west } = this;
    let x = coordinates[first];
    let y = coordinates[first + 1];
    let minX = x;
    let maxX = x;
    let minY = y;
    let maxY = y;
    let sum = 0;
    for (let i = first + 2; i <= last; i += 2) {
      sum += (x - west + (coordinates[i] - west)) * (coordinates[i + 1] - y);
      x = coordinates[i];
      y = coordinates[i + 1];
      if (x < minX) minX = x;
      if (x > maxX) maxX = x;
      if (y < minY) minY = y;
      if (y > maxY) maxY = y;
    }
    runs[node + MIN_X] = minX;
    runs[node + MIN_Y] = minY;
    runs[node + MAX_X] = maxX;
    runs[node + MAX_Y] = maxY;
    runs[node + AREA] = sum / 2;
    runs[node + RISE] = y - coordinates[first + 1];
  }

  private join(node: number): void {
    const { coordinates, runs, links } = this.tree;
    const a = node + NODE;
    const b = links[a + SKIP];
    links[node + SKIP] = this.nextNode;
    runs[node + MIN_X] = Math.min(runs[a + MIN_X], runs[b + MIN_X]);
    runs[node + MIN_Y] = Math.min(runs[a + MIN_Y], runs[b + MIN_Y]);
    runs[node + MAX_X] = Math.max(runs[a + MAX_X], runs[b + MAX_X]);
    runs[node + MAX_Y] = Math.max(runs[a + MAX_Y], runs[b + MAX_Y]);
    runs[node + AREA] = runs[a + AREA] + runs[b + AREA];
    runs[node + RISE] = coordinates[links[node + LAST] + 1] - coordinates[links[node + FIRST] + 1];
  }
}
