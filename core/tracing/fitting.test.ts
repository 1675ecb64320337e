import { expect, test } from 'vitest';
import { areaOf, edgesOf, verticesOf } from '../geometry/ring.ts';
import { findProblems } from '../geometry/validity.ts';
import { pick, seededRandom } from '../testing/random.ts';
import { caseCount } from '../testing/regions.ts';
import { fitOutlines } from './fitting.ts';
import { simplifyOutlines } from './simplifying.ts';

const IMAGE = { width: 200, height: 200 };

const ringOf = (radiusAt) =>
  Array.from({ length: 400 }, (_, i) => (2 * Math.PI * i) / 400).flatMap((angle) =>
    [Math.cos, Math.sin].map((of) => 100 + radiusAt(angle) * of(angle)),
  );

function fitted(ring, tolerance) {
  const simplified = simplifyOutlines([[[ring]]], tolerance);
  return { simplified: simplified[0], fit: fitOutlines(simplified, [[[ring]]], tolerance, IMAGE)[0] };
}

test('a disc gets back the area that simplifying cut off, with no more vertices', () => {
  const { simplified, fit } = fitted(
    ringOf(() => 60),
    1,
  );
  const [before, after] = [simplified, fit].map((outline) => Math.abs(areaOf(outline)) / (Math.PI * 60 ** 2));
  expect(before).toBeLessThan(0.995);
  expect(after).toBeCloseTo(1, 2.7);
  expect(fit[0][0]).toHaveLength(simplified[0][0].length);
});

test('a vertex stays in the image', () => {
  const { fit } = fitted(
    ringOf(() => 100),
    4,
  );
  expect(fit[0][0].filter((value) => value < 0 || value > 200)).toEqual([]);
});

test('no traced point ends further off than the tolerance, but for rounding', () => {
  const random = seededRandom(3);
  const spacing = 0.05;
  for (let i = 0; i < caseCount(8); i++) {
    const waves = [3, 7, 19, 43].map((count) => ({ count, height: (40 * random()) / count, phase: 7 * random() }));
    const ring = ringOf((angle) =>
      waves.reduce((sum, { count, height, phase }) => sum + height * Math.sin(count * angle + phase), 60),
    );
    const tolerance = pick(random, [0.5, 1, 4]);
    const { fit } = fitted(ring, tolerance);
    const samples = edgesOf(fit[0][0]).flatMap(([x0, y0, x1, y1]) => {
      const count = Math.ceil(Math.hypot(x1 - x0, y1 - y0) / spacing);
      return Array.from({ length: count }, (_, j) => ({
        x: x0 + ((x1 - x0) * j) / count,
        y: y0 + ((y1 - y0) * j) / count,
      }));
    });
    const isNear = (point) =>
      samples.some(({ x, y }) => (x - point.x) ** 2 + (y - point.y) ** 2 < (tolerance + 0.04) ** 2);
    expect(verticesOf(ring).filter((point) => !isNear(point))).toEqual([]);
    expect(findProblems(fit)).toEqual([]);
  }
});
