import { expect, test } from 'vitest';
import { jstsIsValid } from '../testing/jsts.ts';
import { pick, randomInt, seededRandom } from '../testing/random.ts';
import { caseCount, randomGeometry, rectangle, respelled } from '../testing/regions.ts';
import { comb } from '../testing/shapes.ts';
import { PreparedRegion } from './prepared-region.ts';
import { isValidBySweep } from './sweep-validity.ts';
import { tidyUp } from './tidy-rings.ts';
import { isValidByTree } from './tree-validity.ts';
import { findProblems } from './validity.ts';

const byTree = (geometry, yAxis = 'up') => {
  const tidy = tidyUp(geometry, false);
  return isValidByTree(tidy, new PreparedRegion(tidy, yAxis));
};

/** The same outline with a vertex at each whole step of its straight and diagonal edges, so that it has many leaves. */
function subdivided(geometry) {
  const steps = (ring, i) => {
    const [x, y, nextX, nextY] = [0, 1, 2, 3].map((k) => ring[(i + k) % ring.length]);
    return [0, 1, 2, 3].flatMap((k) => [x + ((nextX - x) * k) / 4, y + ((nextY - y) * k) / 4]);
  };
  return geometry.map((polygon) => polygon.map((ring) => ring.flatMap((_, i) => (i % 2 ? [] : steps(ring, i)))));
}

/** Frames within frames and diamonds that touch them, dealt to polygons at random. */
function randomNest(random) {
  const rings = Array.from({ length: randomInt(random, 2, 5) }, () => {
    const [r, x] = [randomInt(random, 1, 6), pick(random, [0, 0, 0, 4, 12])];
    return random() < 0.6 ? rectangle(x - r, -r, x + r, r) : [x - r, 0, x, -r, x + r, 0, x, r];
  });
  const polygons = [];
  for (const ring of rings) {
    if (polygons.length > 0 && random() < 0.45) pick(random, polygons).push(ring);
    else polygons.push([ring]);
  }
  return polygons;
}

test('the quick proofs accept nothing that JTS refuses, and most of what it accepts', () => {
  const random = seededRandom(3);
  const count = { valid: 0, byTree: 0, bySweep: 0 };
  for (let n = caseCount(4000); n > 0; n--) {
    const plain = respelled(random, n % 2 ? randomNest(random) : randomGeometry(random));
    const geometry = n % 3 ? subdivided(plain) : plain;
    const tidy = tidyUp(geometry, false);
    if (!tidy) continue;
    const verdicts = [byTree(geometry, pick(random, ['up', 'down'])) === true, isValidBySweep(tidy)];
    if (!jstsIsValid(geometry)) {
      expect(verdicts, JSON.stringify(geometry)).toEqual([false, false]);
      continue;
    }
    count.valid++;
    count.byTree += verdicts[0];
    count.bySweep += verdicts[1];
  }
  expect(count.valid).toBeGreaterThan(500);
  expect(Math.min(count.byTree, count.bySweep)).toBeGreaterThan(0.8 * count.valid);
});

test('a hole must lie in its own polygon, not in an island of another hole', () => {
  const [land, lake, island, pond] = [4, 3, 2, 1].map((r) => rectangle(-r, -r, r, r));
  expect(
    byTree([
      [land, lake],
      [island, pond],
    ]),
  ).toBe(true);
  expect(byTree([[land, lake, pond], [island]])).toBe(false);
});

test('islands may touch at a corner, but not along an edge', () => {
  expect(byTree([[rectangle(0, 0, 1, 1)], [rectangle(1, 1, 2, 2)]])).toBe(true);
  expect(byTree([[rectangle(0, 0, 1, 1)], [rectangle(1, 0, 2, 1)]])).toBe(false);
});

test('a comb, whose boxes all meet, is left to the sweep', () => {
  const [teeth] = comb(4000, 0);
  expect(byTree(teeth)).toBeUndefined();
  expect(findProblems(teeth)).toEqual([]);
});
