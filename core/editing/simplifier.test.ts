import { expect, test } from 'vitest';
import { createConfiguration, createRegion } from '../document/configuration.ts';
import { applyEdit, type Edit } from '../document/edits.ts';
import { validRegion } from '../geometry/valid-region.ts';
import { randomInt, seededRandom } from '../testing/random.ts';
import { caseCount, mapPoints, randomGeometry } from '../testing/regions.ts';
import { simplifierOf } from './simplifier.ts';
import { simplifyTogether } from './simplify.ts';

test('each step of the slider gives what simplifying the whole map at once would', () => {
  const random = seededRandom(5);
  const part = () => {
    const [dx, dy] = [12 * randomInt(random, 0, 2), 12 * randomInt(random, 0, 1)];
    return mapPoints(randomGeometry(random, 12), (x, y) => [x + dx, y + dy]);
  };
  let changed = 0;
  for (let run = 0; run < caseCount(25); run++) {
    const drawn = [0, 1, 2, 3].map(() => validRegion([...part(), ...part()])).filter(({ length }) => length > 0);
    const regions = drawn.map((geometry, i) => createRegion({ id: `r${i}`, geometry }));
    const map = createConfiguration({ regions });
    const first = (edit: Edit) => applyEdit(map, edit).configuration.regions[0].geometry;
    const simplify = simplifierOf(map, ['r0']);
    const noded = applyEdit(map, simplify(-1)).configuration.regions.map(({ geometry }) => geometry);
    for (const tolerance of [100, 1, 3]) {
      const [whole] = simplifyTogether(noded, tolerance, (index) => index === 0);
      expect(first(simplify(tolerance)), `case ${run}`).toEqual(whole);
      if (whole !== noded[0]) changed++;
    }
  }
  expect(changed).toBeGreaterThan(30);
});
