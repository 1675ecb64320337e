import type { Point } from './types.ts';

/** Appends the cuts of the segment that runs from the end of `path` to the given point, in order and once each. */
export function appendCuts(path: number[], cuts: Point[], toX: number, toY: number): void {
  const dx = toX - path[path.length - 2];
  const dy = toY - path[path.length - 1];
  const alongX = (a: Point, b: Point) => (a.x - b.x) * Math.sign(dx || dy);
  const alongY = (a: Point, b: Point) => (a.y - b.y) * Math.sign(dy || dx);
  const [major, minor] = Math.abs(dx) >= Math.abs(dy) ? [alongX, alongY] : [alongY, alongX];
  const [fromX, fromY] = path.slice(-2);
  for (const { x, y } of cuts.sort((a, b) => major(a, b) || minor(a, b))) {
    const isEnd = (x === fromX && y === fromY) || (x === toX && y === toY);
    if (!isEnd && (x !== path[path.length - 2] || y !== path[path.length - 1])) path.push(x, y);
  }
}
