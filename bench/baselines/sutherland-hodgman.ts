import { type Clipper, ringBuffer, shoelace } from './clipper.ts';

const [strip, half, piece] = [ringBuffer(), ringBuffer(), ringBuffer()];

/** Keeps the part of a ring where `sign * (coordinate - line) >= 0`, along axis 0 or 1. Returns the new length. */
function clipToHalfPlane(
  ring: Float64Array,
  length: number,
  axis: number,
  sign: number,
  line: number,
  out: Float64Array,
): number {
  if (length === 0) return 0;
  const other = 1 - axis;
  let count = 0;
  let previous = length - 2;
  let before = sign * (ring[previous + axis] - line);
  for (let i = 0; i < length; previous = i, i += 2) {
    const depth = sign * (ring[i + axis] - line);
    if (depth < 0 ? before > 0 : before < 0 && depth > 0) {
      out[count + axis] = line;
      out[count + other] =
        ring[previous + other] + (before / (before - depth)) * (ring[i + other] - ring[previous + other]);
      count += 2;
    }
    if (depth >= 0) {
      out[count++] = ring[i];
      out[count++] = ring[i + 1];
    }
    before = depth;
  }
  return count;
}

/** Band 0 lies under `low`, 1 between the lines and 2 over `high`. An open side costs no pass. */
function clipToBand(
  ring: Float64Array,
  length: number,
  axis: number,
  band: number,
  low: number,
  high: number,
  out: Float64Array,
): number {
  if (band === 0) return clipToHalfPlane(ring, length, axis, -1, low, out);
  if (band === 2) return clipToHalfPlane(ring, length, axis, 1, high, out);
  return clipToHalfPlane(half, clipToHalfPlane(ring, length, axis, 1, low, half), axis, -1, high, out);
}

/** Clips to each column once and shares it among that column's three tiles, passing over columns that are empty. */
export const sutherlandHodgman: Clipper = (ring, _, { minX, minY, maxX, maxY }, areas) => {
  let coordinates = 0;
  for (let column = 0; column < 3; column++) {
    const stripLength = clipToBand(ring, ring.length, 0, column, minX, maxX, strip);
    for (let row = 0; row < 3 && stripLength >= 6; row++) {
      const length = clipToBand(strip, stripLength, 1, row, minY, maxY, piece);
      areas[6 - 3 * row + column] += shoelace(piece, length);
      if (length >= 6) coordinates += length;
    }
  }
  return coordinates / 2;
};
