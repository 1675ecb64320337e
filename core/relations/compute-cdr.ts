import { AREA, FIRST, isLeaf, LAST, MAX_X, MAX_Y, MIN_X, MIN_Y, NODE, RISE, SKIP } from '../geometry/edge-tree.ts';
import { holdsBeside } from '../geometry/locate.ts';
import { orient } from '../geometry/orientation.ts';
import type { PreparedRegion } from '../geometry/prepared.ts';
import type { Box } from '../geometry/types.ts';
import type { CardinalRelation } from './tiles.ts';

const B = 1 << 4;

/** By tile, for the edges in it: the paper's E′ from the primary's west side, and their net gain in y. */
const sums = new Float64Array(9);
const rises = new Float64Array(9);

/** Even between the lines (0, 2, 4) and odd on them. */
function zoneOf(value: number, low: number, high: number): number {
  return value < low ? 0 : value > high ? 4 : value === low ? 1 : value === high ? 3 : 2;
}

/** Columns count from the west and rows from the south. */
function tileAt(column: number, row: number): number {
  return 6 - 3 * row + column;
}

/**
 * Compute-CDR and Compute-CDR% in one pass: returns the relation, exactly, and puts the area in each tile into
 * `areas`. A run of edges within one tile is added from its stored sums; only edges at the lines are divided.
 */
export function computeCdr(primary: PreparedRegion, reference: Box, areas: Float64Array): CardinalRelation {
  const { runs, links } = primary;
  const { minX, minY, maxX, maxY } = reference;
  for (let tile = 0; tile < 9; tile++) sums[tile] = rises[tile] = 0;
  let relation = 0;
  for (let node = 0; node < links.length;) {
    const zoneX = zoneOf(runs[node + MIN_X], minX, maxX);
    const zoneY = zoneOf(runs[node + MIN_Y], minY, maxY);
    if (
      ((zoneX | zoneY) & 1) === 0 &&
      zoneX === zoneOf(runs[node + MAX_X], minX, maxX) &&
      zoneY === zoneOf(runs[node + MAX_Y], minY, maxY)
    ) {
      const tile = tileAt(zoneX >> 1, zoneY >> 1);
      relation |= 1 << tile;
      sums[tile] += runs[node + AREA];
      rises[tile] += runs[node + RISE];
      node = links[node + SKIP];
    } else {
      if (isLeaf(links, node)) relation |= addEdges(primary, reference, links[node + FIRST], links[node + LAST]);
      node += NODE;
    }
  }
  collectAreas(primary, reference, areas);
  // B alone is bounded, so it alone can be filled without an edge in it; one point of it then decides for all. The
  // paper takes the centre, which is rounded. The points next to a corner need no arithmetic.
  return relation & B || !holdsBeside(primary, minX, minY) ? relation : relation | B;
}

function addEdges(primary: PreparedRegion, reference: Box, first: number, last: number): CardinalRelation {
  const { coordinates, minX: west } = primary;
  const { minX, minY, maxX, maxY } = reference;
  let relation = 0;
  let fromX = zoneOf(coordinates[first], minX, maxX);
  let fromY = zoneOf(coordinates[first + 1], minY, maxY);
  for (let at = first; at < last; at += 2) {
    const toX = zoneOf(coordinates[at + 2], minX, maxX);
    const toY = zoneOf(coordinates[at + 3], minY, maxY);
    if (fromX === toX && fromY === toY && ((toX | toY) & 1) === 0) {
      const tile = tileAt(toX >> 1, toY >> 1);
      const rise = coordinates[at + 3] - coordinates[at + 1];
      relation |= 1 << tile;
      sums[tile] += ((coordinates[at] - west + (coordinates[at + 2] - west)) * rise) / 2;
      rises[tile] += rise;
    } else relation |= divideEdge(primary, reference, at, fromX, fromY, toX, toY);
    fromX = toX;
    fromY = toY;
  }
  return relation;
}

/** The column or row that an edge is in next to one end, given the zones of that end and of the other. */
function bandNear(zone: number, other: number): number {
  return (other > zone ? zone + 1 : zone) >> 1;
}

/** Follows an edge from tile to tile. Which line comes first is decided by an exact sign, never by a computed point. */
function divideEdge(
  primary: PreparedRegion,
  reference: Box,
  at: number,
  fromX: number,
  fromY: number,
  toX: number,
  toY: number,
): CardinalRelation {
  const { coordinates, minX: west } = primary;
  const ax = coordinates[at];
  const ay = coordinates[at + 1];
  const bx = coordinates[at + 2];
  const by = coordinates[at + 3];
  const lastColumn = bandNear(toX, fromX);
  const lastRow = bandNear(toY, fromY);
  let column = bandNear(fromX, toX);
  let row = bandNear(fromY, toY);
  let relation = 0;
  // The start of the current piece, relative to the start of the edge.
  let x = 0;
  let y = 0;
  for (;;) {
    const tile = tileAt(column, row);
    let stepX = Math.sign(lastColumn - column);
    let stepY = Math.sign(lastRow - row);
    const lineX = 2 * column + stepX < 2 ? reference.minX : reference.maxX;
    const lineY = 2 * row + stepY < 2 ? reference.minY : reference.maxY;
    if (stepX !== 0 && stepY !== 0) {
      const cornerSide = orient(ax, ay, bx, by, lineX, lineY) * stepX * stepY;
      if (cornerSide > 0) stepY = 0;
      else if (cornerSide < 0) stepX = 0;
    }
    const endX = stepX !== 0 ? lineX - ax : stepY !== 0 ? ((lineY - ay) / (by - ay)) * (bx - ax) : bx - ax;
    const endY = stepY !== 0 ? lineY - ay : stepX !== 0 ? ((lineX - ax) / (bx - ax)) * (by - ay) : by - ay;
    relation |= 1 << tile;
    sums[tile] += (ax - west + (x + endX) / 2) * (endY - y);
    rises[tile] += endY - y;
    if (stepX === 0 && stepY === 0) break;
    column += stepX;
    row += stepY;
    x = endX;
    y = endY;
  }
  // An edge along a line tells nothing about the tiles beside it.
  return (fromX === toX && fromX & 1) || (fromY === toY && fromY & 1) ? 0 : relation;
}

/**
 * Moves each sum to the line beside its tile. A middle tile is measured from the west line, and the edges east of
 * it stand in for its missing east side: the paper's rule for B, turned on its side so that one kind of sum serves.
 */
function collectAreas(primary: PreparedRegion, reference: Box, areas: Float64Array): void {
  // A line beyond the primary may as well touch it, and from there it cancels no digits.
  const width = primary.maxX - primary.minX;
  const west = Math.min(Math.max(reference.minX - primary.minX, 0), width);
  const east = Math.min(Math.max(reference.maxX - primary.minX, 0), width);
  for (let tile = 0; tile < 9; tile += 3) {
    areas[tile] = sums[tile] - west * rises[tile];
    areas[tile + 1] = sums[tile + 1] - west * rises[tile + 1] + (east - west) * rises[tile + 2];
    areas[tile + 2] = sums[tile + 2] - east * rises[tile + 2];
  }
}
