import type { Geometry, Polygon } from '../../geometry/types.ts';

/** A multiple of four, so that an ellipse reaches its box. With this many, its area is 0.1% short. */
const ELLIPSE_VERTICES = 96;

/** A rectangle from two opposite corners, turned clockwise on the screen by `angle` radians about its centre. */
export function rectangle(x1: number, y1: number, x2: number, y2: number, angle = 0): Polygon {
  const [left, right] = x1 < x2 ? [x1, x2] : [x2, x1];
  const [top, bottom] = y1 < y2 ? [y1, y2] : [y2, y1];
  return turned([left, top, right, top, right, bottom, left, bottom], (x1 + x2) / 2, (y1 + y2) / 2, angle);
}

export function ellipse(cx: number, cy: number, rx: number, ry: number, angle = 0): Polygon {
  const quarter = ELLIPSE_VERTICES / 4;
  // Taking the cosine from the same table of sines makes the four quarters mirror each other exactly.
  const sine = (step: number) => {
    const half = step % (2 * quarter);
    const size = Math.sin((Math.min(half, 2 * quarter - half) * Math.PI) / (2 * quarter));
    return step % ELLIPSE_VERTICES < 2 * quarter ? size : -size;
  };
  const ring = Array.from({ length: ELLIPSE_VERTICES }, (_, i) => [cx + rx * sine(i + quarter), cy + ry * sine(i)]);
  return turned(ring.flat(), cx, cy, angle);
}

function turned(ring: number[], cx: number, cy: number, angle: number): Polygon {
  if (angle === 0) return [ring];
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (let i = 0; i < ring.length; i += 2) {
    const [dx, dy] = [ring[i] - cx, ring[i + 1] - cy];
    ring[i] = cx + dx * cos - dy * sin;
    ring[i + 1] = cy + dx * sin + dy * cos;
  }
  return [ring];
}

export function moved(geometry: Geometry, dx: number, dy: number): Geometry {
  return geometry.map((polygon) => polygon.map((ring) => ring.map((value, i) => value + (i % 2 === 0 ? dx : dy))));
}
