import type { Geometry, Polygon, Ring } from '../geometry/types.ts';
import { pick, type Random, randomInt } from './random.ts';

export function rectangle(minX: number, minY: number, maxX: number, maxY: number): Ring {
  return [minX, minY, maxX, minY, maxX, maxY, minX, maxY];
}

function randomRing(random: Random, size: number): Ring {
  const span = randomInt(random, 1, size);
  const [left, bottom] = [randomInt(random, 0, size - span), randomInt(random, 0, size - span)];
  if (random() < 0.45) return rectangle(left, bottom, left + span, bottom + randomInt(random, 1, span));
  const vertices = pick(random, [3, 3, 3, 4, 5, 7, 12]);
  return Array.from({ length: 2 * vertices }, (_, i) => (i % 2 ? bottom : left) + randomInt(random, 0, span));
}

/** Rings on a small lattice, where touches, shared edges, crossings, spikes and stray holes are the rule. */
export function randomGeometry(random: Random, size = 8): Geometry {
  const polygon = (): Polygon => Array.from({ length: pick(random, [1, 1, 1, 2, 3]) }, () => randomRing(random, size));
  return Array.from({ length: pick(random, [1, 1, 2, 3]) }, polygon);
}

export function mapPoints(geometry: Geometry, move: (x: number, y: number) => readonly [number, number]): Geometry {
  return geometry.map((polygon) => polygon.map((ring) => ring.flatMap((x, i) => (i % 2 ? [] : move(x, ring[i + 1])))));
}

/** The same point set, from other start vertices and with some rings reversed. */
export function respelled(random: Random, geometry: Geometry): Geometry {
  return geometry.map((polygon) =>
    polygon.map((ring) => {
      const start = 2 * randomInt(random, 0, ring.length / 2 - 1);
      const step = pick(random, [2, ring.length - 2]);
      return ring.map((_, i) => ring[((start + step * (i >> 1)) % ring.length) + (i % 2)]);
    }),
  );
}

/** Moves that leave a lattice exact, and turns that round it so that what coincided now very nearly does. */
export function randomPlacement(random: Random): (geometry: Geometry) => Geometry {
  const [dx, dy] = pick(random, [
    [0, 0],
    [0, 0],
    [-4, -4],
    [500_000, 4_200_000],
  ]);
  const angle = pick(random, [0, 0, random() * 7]);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return (geometry) => mapPoints(geometry, (x, y) => [dx + x * cos - y * sin, dy + x * sin + y * cos]);
}

/** How many cases a property test runs: its quick share, or CASES from the environment. */
export function caseCount(quick: number): number {
  return Number(process.env.CASES ?? quick);
}
