import { expect, test } from 'vitest';
import { createConfiguration, createRegion } from '../../core/document/configuration.ts';
import { hitsAt, regionsWithin } from './picking.ts';

const square = (low, high) => [low, low, high, low, high, high, low, high];
const configuration = createConfiguration({
  regions: [
    createRegion({ id: 'buried', geometry: [[square(10, 20)]] }),
    createRegion({ id: 'ring', geometry: [[square(0, 100), square(40, 60)]] }),
    createRegion({ id: 'hidden', geometry: [[square(70, 80)]], hidden: true }),
    createRegion({ id: 'flat', geometry: [[[200, 0, 210, 0, 220, 0]]] }),
  ],
});

test.each([
  ['the smallest region, even under another', 15, 15, 'buried'],
  ['nothing in a hole', 50, 50, undefined],
  ['a region on its boundary', 40, 50, 'ring'],
  ['no hidden region', 75, 75, 'ring'],
  ['a region without area by its outline', 205, 0.5, 'flat'],
])('picks %s', (_, x, y, id) => {
  expect(hitsAt(configuration, { x, y }, 1)[0]?.region.id).toBe(id);
});

test.each([
  [15, ['buried interior', 'ring interior']],
  [20, ['buried boundary', 'ring interior']],
  [20.5, ['ring interior', 'buried boundary']],
  [22, ['ring interior']],
])('tells the boundary apart at x = %d', (x, expected) => {
  const hits = hitsAt(configuration, { x, y: 15 }, 1);
  expect(hits.map(({ region, position }) => `${region.id} ${position}`)).toEqual(expected);
});

test('a box takes the regions that lie wholly in it', () => {
  expect(regionsWithin(configuration, { minX: 5, minY: 5, maxX: 90, maxY: 90 }).map(({ id }) => id)).toEqual([
    'buried',
  ]);
});
