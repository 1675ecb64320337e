import { expect, test } from 'vitest';
import { randomInt, seededRandom } from '../../core/testing/random.ts';
import { changedExtents } from './figures.ts';

test('the changed extents are those of the figures that are in only one list', () => {
  const random = seededRandom(5);
  const figure = (id) => ({ id, geometry: [], paints: [], extent: {} });
  for (let round = 0; round < 500; round++) {
    const before = Array.from({ length: randomInt(random, 0, 12) }, (_, i) => figure(`r${i}`));
    const after = before.flatMap((kept) =>
      randomInt(random, 0, 2)
        ? [kept]
        : [[], [figure(kept.id)], [kept, figure(`${kept.id}+`)]][randomInt(random, 0, 2)],
    );
    const expected = [...before, ...after].filter((one) => before.includes(one) !== after.includes(one));
    const found = changedExtents(before, after);
    expect(found).toHaveLength(expected.length);
    for (const { extent } of expected) expect(found).toContain(extent);
  }
});
