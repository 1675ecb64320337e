import { expect, test } from 'vitest';
import { verticesOf, withoutRepeats } from '../geometry/ring.ts';
import type { Frame, Geometry, Ring } from '../geometry/types.ts';
import { validRegion } from '../geometry/valid-region.ts';
import { pick, type Random, randomInt, seededRandom } from '../testing/random.ts';
import { caseCount, mapPoints, randomGeometry, randomPlacement } from '../testing/regions.ts';
import { validAfterReshaping } from './reshaping.ts';

const PLANE: Frame = { yAxis: 'up' };
const SIZE = 64;

/** The same for two regions exactly when they have the same polygons of the same rings, running the same way. */
function spelling(valid: Geometry): string[] {
  const spell = (ring: Ring) => {
    const vertices = verticesOf(ring).map(({ x, y }) => `${x + 0} ${y + 0}`);
    const start = vertices.indexOf(vertices.toSorted()[0]);
    return [...vertices.slice(start), ...vertices.slice(0, start)].join();
  };
  return valid.map(([shell, ...holes]) => [spell(shell), ...holes.map(spell).sort()].join(' / ')).sort();
}

/** Ragged outlines on a lattice: long free runs between crossings, touches, spikes and stray holes. */
function raggedGeometry(random: Random): Geometry {
  const roughness = pick(random, [0, 0.3, 1]);
  const jitter = () => (random() < roughness ? randomInt(random, -2, 2) / 4 : 0);
  const ragged = (ring: Ring) =>
    verticesOf(ring).flatMap((from, i, all) => {
      const to = all[(i + 1) % all.length];
      const at = (t: number) => [from.x + t * (to.x - from.x) + jitter(), from.y + t * (to.y - from.y) + jitter()];
      return Array.from({ length: 16 }, (_, step) => at(step / 16)).flat();
    });
  return mapPoints(randomGeometry(random), (x, y) => [8 * x, 8 * y]).map((polygon) => polygon.map(ragged));
}

/** Small triangles all over: at sea, inland, in lakes, on each other, and some with fewer than three corners. */
function islets(random: Random): Geometry {
  const triangles = Array.from({ length: pick(random, [0, 10, 40]) }, () => {
    const [x, y, size] = [randomInt(random, 0, SIZE), randomInt(random, 0, SIZE), pick(random, [1, 2, 6])];
    return [[0, 1, 2].flatMap(() => [x + randomInt(random, -size, size), y + randomInt(random, -size, size)])];
  });
  // One that is a single point would have the whole case skipped.
  return [...triangles, ...triangles.slice(0, 1)].filter(([ring]) => withoutRepeats(ring).length > 0);
}

/** Moves, adds or deletes a vertex: a little, far, or onto another vertex. */
function reshaped(random: Random, geometry: Geometry): Geometry {
  const ring = pick(random, pick(random, [geometry[0], geometry.flat()]));
  const at =
    2 * pick(random, [0, ring.length / 2 - 1, ...[1, 2, 3].map(() => randomInt(random, 0, ring.length / 2 - 1))]);
  const other = pick(random, verticesOf(pick(random, geometry.flat())));
  const near = () => [ring[at] + randomInt(random, -8, 8), ring[at + 1] + randomInt(random, -8, 8)];
  const to = pick(random, [near(), near(), [random() * SIZE, random() * SIZE], [other.x, other.y], []]);
  const changed = ring.toSpliced(at, pick(random, [2, 2, 0]), ...to);
  return geometry.map((polygon) => polygon.map((each) => (each === ring ? changed : each)));
}

test('gives the rings of the full method, however the outline comes to cross or touch itself', () => {
  const random = seededRandom(11);
  for (let run = 0; run < caseCount(50); run++) {
    const place = randomPlacement(random);
    const tidy = pick(random, [withoutRepeats, (ring: Ring) => ring]);
    const lattice = [...raggedGeometry(random), ...islets(random)].map((polygon) => polygon.map(tidy));
    if (lattice.flat().some((ring) => ring.length === 0)) continue;
    const before = place(lattice);
    for (let step = 0; step < 4; step++) {
      const after = place(reshaped(random, lattice));
      expect(spelling(validAfterReshaping(before, after, PLANE)), `case ${run}.${step}`).toEqual(
        spelling(validRegion(after, PLANE)),
      );
    }
  }
});

test('an island in a bay is swallowed when the head of the bay is dragged past it', () => {
  const coast = Array.from({ length: 20 }, (_, i) => [i, -20 - (i % 2)]).flat();
  const mainland = [...coast, 20, 0, 14, 0, 10, -15, 6, 0, 0, 0];
  const before = [[mainland], [[9, -6, 11, -6, 10, -4]]];
  const after = [[mainland.with(45, 3)], before[1]];
  expect(validRegion(before)).toHaveLength(2);
  expect(validAfterReshaping(before, after, PLANE)).toHaveLength(1);
});

test('follows a vertex across the antimeridian', () => {
  const globe: Frame = { yAxis: 'up', geographic: true };
  const before = [[[170, 0, 174, 0, 175, 0, 179, 5, 175, 10, 172, 10, 170, 10]]];
  const after = [[before[0][0].with(6, -175)]];
  expect(validAfterReshaping(before, after, globe)).toEqual(validRegion(after, globe));
  expect(validAfterReshaping(before, after, globe)).toHaveLength(2);
});
