import RBush from 'rbush';
import { boxesMeet, boxOf, boxOfLines } from '../geometry/box.ts';
import { appendCuts } from '../geometry/cuts.ts';
import { orient } from '../geometry/orientation.ts';
import { mapRings, verticesOf } from '../geometry/ring.ts';
import type { Box, Geometry, Line, Point, Ring } from '../geometry/types.ts';

interface Bend extends Box {
  readonly from: Point;
  readonly to: Point;
  /** Its own points, and every vertex that lies on it. */
  readonly stops: Point[];
}

/**
 * Keeps the realm property through an edit. Each bend is an edge with new points between its ends; those are
 * rounded, so almost never exactly on it. Every edge that runs along a bend is led through the same points, and
 * through the vertices that touched it, so whatever met there still meets.
 */
export function weld(geometries: readonly Geometry[], lines: readonly Line[]): readonly Geometry[] {
  const bends = lines.map((line): Bend => {
    const stops = verticesOf(line);
    return { ...boxOfLines([line]), from: stops[0], to: stops[stops.length - 1], stops };
  });
  const index = new RBush<Bend>().load(bends);
  const reach = boxOfLines(lines);
  const isNear = (geometry: Geometry) => boxesMeet(boxOf(geometry), reach);
  const bendsMeeting = (box: Box) => (boxesMeet(box, reach) ? index.search(box) : []);

  const nearRings = new Set(
    geometries
      .filter(isNear)
      .flat(2)
      .filter((ring) => boxesMeet(boxOfLines([ring]), reach)),
  );
  for (const ring of nearRings) {
    for (let i = 0; i < ring.length; i += 2) {
      const [x, y] = [ring[i], ring[i + 1]];
      for (const bend of bendsMeeting({ minX: x, minY: y, maxX: x, maxY: y }))
        if (isInLine(bend, x, y)) bend.stops.push({ x, y });
    }
  }
  return geometries.map((geometry) =>
    isNear(geometry)
      ? mapRings(geometry, (ring) => (nearRings.has(ring) ? weldRing(ring, bendsMeeting) : ring))
      : geometry,
  );
}

function isInLine({ from, to }: Bend, x: number, y: number): boolean {
  return orient(from.x, from.y, to.x, to.y, x, y) === 0;
}

function weldRing(ring: Ring, bendsMeeting: (box: Box) => Bend[]): Ring {
  const result: number[] = [];
  for (let i = 0; i < ring.length; i += 2) {
    const [ax, ay, bx, by] = [ring[i], ring[i + 1], ring[(i + 2) % ring.length], ring[(i + 3) % ring.length]];
    result.push(ax, ay);
    const near = bendsMeeting({
      minX: Math.min(ax, bx),
      minY: Math.min(ay, by),
      maxX: Math.max(ax, bx),
      maxY: Math.max(ay, by),
    });
    if (near.length === 0) continue;
    const isBetween = ({ x, y }: Point) => (x - ax) * (bx - x) + (y - ay) * (by - y) > 0;
    const along = near.filter((bend) => isInLine(bend, ax, ay) && isInLine(bend, bx, by));
    appendCuts(
      result,
      along.flatMap(({ stops }) => stops.filter(isBetween)),
      bx,
      by,
    );
  }
  return result.length > ring.length ? result : ring;
}
