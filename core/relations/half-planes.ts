/** Compute-CDR% for a single line, which is all that most pairs need once their boxes are compared. */
import { AREA, FIRST, isLeaf, LAST, MAX_X, MAX_Y, MIN_X, MIN_Y, NODE, RISE, SKIP } from '../geometry/edge-tree.ts';
import { isShortRing, type PreparedRegion } from '../geometry/prepared-region.ts';

const NOT_ZERO = 1e-300;

/** The area of the region east of a line. The line is the reference for E′, so the cut along it adds nothing. */
export function areaEastOf(region: PreparedRegion, line: number): number {
  const { coordinates, runs, links } = region;
  if (isShortRing(region)) return sumBeyond(coordinates, 0, 2 * region.edgeCount, 0, line);
  const shift = line - runs[MIN_X];
  let area = 0;
  for (let node = 0; node < links.length; node = links[node + SKIP]) {
    while (runs[node + MIN_X] < line && runs[node + MAX_X] > line && !isLeaf(links, node)) node += NODE;
    if (runs[node + MIN_X] >= line) area += runs[node + AREA] - shift * runs[node + RISE];
    else if (runs[node + MAX_X] > line)
      area += sumBeyond(coordinates, links[node + FIRST], links[node + LAST], 0, line);
  }
  return area;
}

/** The area of the region north of a line. Along that line y does not change, so the cut adds nothing to E′. */
export function areaNorthOf(region: PreparedRegion, line: number): number {
  const { coordinates, runs, links } = region;
  if (isShortRing(region)) return -sumBeyond(coordinates, 0, 2 * region.edgeCount, 1, line);
  const west = runs[MIN_X];
  let area = 0;
  for (let node = 0; node < links.length; node = links[node + SKIP]) {
    while (runs[node + MIN_Y] < line && runs[node + MAX_Y] > line && !isLeaf(links, node)) node += NODE;
    if (runs[node + MIN_Y] >= line) area += runs[node + AREA];
    else if (runs[node + MAX_Y] > line) {
      // A leaf is summed by the paper's E, which needs no crossing's x; the end terms turn that into E′.
      const first = links[node + FIRST];
      const last = links[node + LAST];
      area += (coordinates[last] - west) * positivePart(coordinates[last + 1] - line);
      area -= (coordinates[first] - west) * positivePart(coordinates[first + 1] - line);
      area -= sumBeyond(coordinates, first, last, 1, line);
    }
  }
  return area;
}

/** Exact, and free of a branch that could not be predicted. */
function positivePart(value: number): number {
  return (value + Math.abs(value)) / 2;
}

/** The signed area between the edges and a line, for the parts of them that are beyond it along the axis. */
function sumBeyond(coordinates: Float64Array, first: number, last: number, axis: number, line: number): number {
  let from = coordinates[first + axis] - line;
  let along = coordinates[first + 1 - axis];
  let sum = 0;
  for (let at = first + 2; at <= last; at += 2) {
    const to = coordinates[at + axis] - line;
    const step = coordinates[at + 1 - axis] - along;
    const beyond = positivePart(from) + positivePart(to);
    // The quotient is the part of the edge that is beyond. Dividing always is cheaper than guessing when to.
    sum += beyond * step * (beyond / (Math.abs(from) + Math.abs(to) + NOT_ZERO));
    from = to;
    along = coordinates[at + 1 - axis];
  }
  return sum / 2;
}
