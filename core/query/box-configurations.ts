import type { Box } from '../geometry/types.ts';

/**
 * The 169 configurations of Papadias and Theodoridis: on each axis, a primary box lies in one of Allen's 13 ways to a
 * reference box. The reference cuts an axis into five zones: 0 before it, 1 on its start, 2 within, 3 on its end, 4 after.
 * Each way is a pair of zones, for the primary's start and end.
 */
const INTERVALS = [0, 1, 2, 3, 4]
  .flatMap((start) => [0, 1, 2, 3, 4].map((end) => [start, end] as const))
  .filter(([start, end]) => start < end || (start === end && start % 2 === 0));

export const CONFIGURATIONS = INTERVALS.length ** 2;

/** A 170th configuration, for pairs in which a region has no area and so no box. Only negations hold there. */
export const NO_BOX = CONFIGURATIONS;

/** Bit c stands for configuration c. */
export type BoxSet = bigint;

export const NO_BOX_SET: BoxSet = 1n << BigInt(NO_BOX);
export const EVERY_BOX: BoxSet = NO_BOX_SET - 1n;
export const ANYTHING: BoxSet = EVERY_BOX | NO_BOX_SET;

function zoneOf(value: number, start: number, end: number): number {
  if (value <= start) return value < start ? 0 : 1;
  return value < end ? 2 : value === end ? 3 : 4;
}

/** The zones of a box's four sides as one number, below 625. */
export function zonesOf(minX: number, minY: number, maxX: number, maxY: number, reference: Box): number {
  const x = zoneOf(minX, reference.minX, reference.maxX) * 5 + zoneOf(maxX, reference.minX, reference.maxX);
  const y = zoneOf(minY, reference.minY, reference.maxY) * 5 + zoneOf(maxY, reference.minY, reference.maxY);
  return y * 25 + x;
}

/** The zones of each configuration, arranged as a box. */
export const ZONES: readonly Box[] = INTERVALS.flatMap(([minY, maxY]) =>
  INTERVALS.map(([minX, maxX]) => ({ minX, minY, maxX, maxY })),
);

export const SAMPLE_REFERENCE: Box = { minX: 3, minY: 3, maxX: 6, maxY: 6 };

/** A box in each configuration with `SAMPLE_REFERENCE`. */
export const SAMPLE_BOXES: readonly Box[] = ZONES.map(({ minX, minY, maxX, maxY }) => {
  const starts = [1, 3, 4, 6, 7];
  const ends = [2, 3, 5, 6, 8];
  return { minX: starts[minX], minY: starts[minY], maxX: ends[maxX], maxY: ends[maxY] };
});

const BY_ZONES = new Uint8Array(625);
SAMPLE_BOXES.forEach(({ minX, minY, maxX, maxY }, configuration) => {
  BY_ZONES[zonesOf(minX, minY, maxX, maxY, SAMPLE_REFERENCE)] = configuration;
});

export function configurationOf(primary: Box, reference: Box): number {
  return BY_ZONES[zonesOf(primary.minX, primary.minY, primary.maxX, primary.maxY, reference)];
}

/** The same for two of many boxes that lie in one array, as minX, minY, maxX and maxY from these offsets. */
export function configurationAt(sides: Float64Array, p: number, q: number): number {
  const x = zoneOf(sides[p], sides[q], sides[q + 2]) * 5 + zoneOf(sides[p + 2], sides[q], sides[q + 2]);
  const y = zoneOf(sides[p + 1], sides[q + 1], sides[q + 3]) * 5 + zoneOf(sides[p + 3], sides[q + 1], sides[q + 3]);
  return BY_ZONES[y * 25 + x];
}

/** The configurations that pass a test, given a sample of each. */
export function boxSetWhere(test: (primary: Box, reference: Box) => boolean): BoxSet {
  return SAMPLE_BOXES.reduce((set, box, c) => (test(box, SAMPLE_REFERENCE) ? set | (1n << BigInt(c)) : set), 0n);
}

/** What is worked out once for a set. */
interface BoxSetTables {
  /** Its configurations, without `NO_BOX`. */
  readonly members: readonly number[];
  /** By configuration: 1 for a member. */
  readonly has: Uint8Array;
  /** By `zonesOf` a node's box: 1 if it can enclose a box in one of the configurations. This is the test for inner nodes. */
  readonly canEnclose: Uint8Array;
  /** The highest zones in which a member's minX and minY lie, and the lowest for its maxX and maxY. */
  readonly innermost: Box;
  /** The same set with primary and reference exchanged. */
  readonly converse: BoxSet;
}

const MAX_TABLES = 1024;
const tables = new Map<BoxSet, BoxSetTables>();

export function tablesOf(set: BoxSet): BoxSetTables {
  let found = tables.get(set);
  if (!found) {
    if (tables.size === MAX_TABLES) tables.clear();
    tables.set(set, (found = buildTables(set)));
  }
  return found;
}

function buildTables(set: BoxSet): BoxSetTables {
  const has = Uint8Array.from({ length: NO_BOX + 1 }, (_, c) => Number((set >> BigInt(c)) & 1n));
  const members = ZONES.map((_, c) => c).filter((c) => has[c]);
  const zones = members.map((c) => ZONES[c]);
  const canEnclose = new Uint8Array(625);
  for (const { minX, minY, maxX, maxY } of zones) {
    const columns = enclosing(minX, maxX);
    for (const y of enclosing(minY, maxY)) for (const x of columns) canEnclose[y * 25 + x] = 1;
  }
  const innermost = {
    minX: Math.max(0, ...zones.map(({ minX }) => minX)),
    minY: Math.max(0, ...zones.map(({ minY }) => minY)),
    maxX: Math.min(4, ...zones.map(({ maxX }) => maxX)),
    maxY: Math.min(4, ...zones.map(({ maxY }) => maxY)),
  };
  const swapped = members.map((c) => configurationOf(SAMPLE_REFERENCE, SAMPLE_BOXES[c]));
  const converse = swapped.reduce((result, c) => result | (1n << BigInt(c)), set & NO_BOX_SET);
  return { members, has, canEnclose, innermost, converse };
}

/** An interval encloses another only if it starts in no later zone and ends in no earlier one. */
function enclosing(start: number, end: number): number[] {
  const codes: number[] = [];
  for (let from = 0; from <= start; from++) for (let to = end; to < 5; to++) codes.push(from * 5 + to);
  return codes;
}
