import { type Clipper, ringBuffer, shoelace } from './clipper.ts';

const piece = ringBuffer();

/**
 * Liang and Barsky's polygon clipping. Each edge is a parametric line that enters and leaves the window's two
 * bands; one that enters a corner region outside the window adds that corner as a turning vertex.
 */
function clipToWindow(ring: Float64Array, minX: number, minY: number, maxX: number, maxY: number): number {
  let count = 0;
  let toX = ring[ring.length - 2];
  let toY = ring[ring.length - 1];
  for (let i = 0; i < ring.length; i += 2) {
    const x = toX;
    const y = toY;
    const dx = (toX = ring[i]) - x;
    const dy = (toY = ring[i + 1]) - y;
    const eastwards = dx > 0 || (dx === 0 && x > maxX);
    const northwards = dy > 0 || (dy === 0 && y > maxY);
    const xOut = eastwards ? maxX : minX;
    const yOut = northwards ? maxY : minY;
    const leavesX = dx !== 0 ? (xOut - x) / dx : x >= minX && x <= maxX ? Infinity : -Infinity;
    const leavesY = dy !== 0 ? (yOut - y) / dy : y >= minY && y <= maxY ? Infinity : -Infinity;
    const firstOut = leavesX < leavesY ? leavesX : leavesY;
    const lastOut = leavesX < leavesY ? leavesY : leavesX;
    if (lastOut <= 0) continue;

    const xIn = eastwards ? minX : maxX;
    const yIn = northwards ? minY : maxY;
    const entersX = dx !== 0 ? (xIn - x) / dx : -Infinity;
    const entersY = dy !== 0 ? (yIn - y) / dy : -Infinity;
    const lastIn = entersX > entersY ? entersX : entersY;
    if (firstOut < lastIn) {
      if (firstOut > 0 && firstOut <= 1) {
        piece[count++] = entersX < entersY ? xOut : xIn;
        piece[count++] = entersX < entersY ? yIn : yOut;
      }
    } else if (firstOut > 0 && lastIn <= 1) {
      if (lastIn > 0) {
        piece[count++] = x + lastIn * dx;
        piece[count++] = y + lastIn * dy;
      }
      piece[count++] = firstOut < 1 ? x + firstOut * dx : toX;
      piece[count++] = firstOut < 1 ? y + firstOut * dy : toY;
    }
    if (lastOut <= 1) {
      piece[count++] = xOut;
      piece[count++] = yOut;
    }
  }
  return count;
}

/** The method needs bounded windows, so the outer tiles end a little beyond both regions. */
export const liangBarsky: Clipper = (ring, primary, { minX, minY, maxX, maxY }, areas) => {
  const west = Math.min(primary.minX, minX) - 1;
  const east = Math.max(primary.maxX, maxX) + 1;
  const south = Math.min(primary.minY, minY) - 1;
  const north = Math.max(primary.maxY, maxY) + 1;
  let coordinates = 0;
  for (let tile = 0; tile < 9; tile++) {
    const column = tile % 3;
    const length = clipToWindow(
      ring,
      column === 0 ? west : column === 1 ? minX : maxX,
      tile < 3 ? maxY : tile < 6 ? minY : south,
      column === 0 ? minX : column === 1 ? maxX : east,
      tile < 3 ? north : tile < 6 ? maxY : minY,
    );
    areas[tile] += shoelace(piece, length);
    if (length >= 6) coordinates += length;
  }
  return coordinates / 2;
};
