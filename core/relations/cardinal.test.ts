import { expect, test } from 'vitest';
import { boxOf } from '../geometry/box.ts';
import { prepare } from '../geometry/prepared.ts';
import { pick, randomInt, seededRandom } from '../testing/random.ts';
import { caseCount, mapPoints, randomGeometry, rectangle, respelled } from '../testing/regions.ts';
import { areaWhere, cellsOf, coverageOf } from '../testing/slabs.ts';
import { cardinalPercentages, cardinalRelation } from './cardinal.ts';
import { formatCardinal, parseCardinal } from './tiles.ts';
import { describeCardinal } from './wording.ts';

const up = { yAxis: 'up' };
const box = { minX: 0, minY: 0, maxX: 10, maxY: 10 };

test.each([
  ['the box itself', [rectangle(0, 0, 10, 10)], 'B'],
  ['a hole that is the box', [rectangle(-5, -5, 15, 15), rectangle(0, 0, 10, 10)], 'S:SW:W:NW:N:NE:E:SE'],
  ['a cover with no edge in the box', [rectangle(-5, -5, 15, 15)], 'B:S:SW:W:NW:N:NE:E:SE'],
  ['an edge through a corner', [[-5, 5, 5, 15, -5, 15]], 'W:NW:N'],
  ['an edge a hair inside the corner', [[-5, 5 - 1e-15, 5, 15, -5, 15]], 'B:W:NW:N'],
  ['an edge through the centre', [[-5, -5, 15, 15, -5, 15]], 'B:SW:W:NW:N:NE'],
  ['a sliver over the line', [rectangle(2, 10 - 2e-15, 4, 12)], 'B:N'],
])('%s', (_, polygon, expected) => {
  expect(formatCardinal(cardinalRelation(prepare([polygon], up), box))).toBe(expected);
});

test('relations are read in any order and case', () => {
  expect(formatCardinal(parseCardinal('w:B:sw'))).toBe('B:SW:W');
  expect(['', 'N:', 'north'].map(parseCardinal)).toEqual([undefined, undefined, undefined]);
});

test('the sentence leads with the largest share and never rounds a sliver away', () => {
  const sentence = (ring) => {
    const shares = new Float64Array(9);
    return describeCardinal(shares, cardinalPercentages(prepare([[ring]], up), box, shares));
  };
  expect(sentence(rectangle(11, 7, 12, 11))).toBe('is 75% east and 25% north-east of');
  expect(sentence(rectangle(2, 9.999, 4, 20))).toBe('is >99% north and <1% within the box of');
  expect(sentence(rectangle(2, -4, 4, 0))).toBe('is entirely south of');
});

/** Cuts the primary up along the reference's lines, and weighs the pieces in each tile. */
function sharesByCutting(primary, { minX, minY, maxX, maxY }) {
  const cells = cellsOf([...primary.flat(), rectangle(minX, -99, maxX, 99), rectangle(-99, minY, 99, maxY)]);
  const covered = coverageOf(primary, cells);
  const tileOf = ({ x, y }) => (y > maxY ? 0 : y > minY ? 3 : 6) + (x < minX ? 0 : x < maxX ? 1 : 2);
  const total = areaWhere(cells, (i) => covered[i]);
  return Array.from(
    { length: 9 },
    (_, tile) => (100 * areaWhere(cells, (i) => covered[i] && tileOf(cells[i]) === tile)) / total,
  );
}

/** A ring of many short edges on the lattice, so that whole runs fall into one tile. */
function skyline(random) {
  const top = Array.from({ length: 25 }, (_, i) => [(24 - i) / 2, randomInt(random, 6, 12)]);
  return [[[...Array.from({ length: 25 }, (_, i) => [i / 2, randomInt(random, 0, 5)]), ...top].flat()]];
}

test('relations and shares agree with cutting, on either axis and far from the origin', () => {
  const random = seededRandom(9);
  const shares = new Float64Array(9);
  for (let n = caseCount(2000); n > 0; n--) {
    const primary = n % 10 ? randomGeometry(random) : skyline(random);
    const [x, y] = [randomInt(random, 0, 6), randomInt(random, 0, 6)];
    const reference = [[rectangle(x, y, x + randomInt(random, 1, 5), y + randomInt(random, 1, 5))]];
    const yAxis = pick(random, ['up', 'down']);
    const [offset, scale] = pick(random, [
      [0, 1],
      [-5, 1],
      [4_200_000, 1],
      [500_000, 1 / 8],
    ]);
    const place = (geometry) =>
      prepare(
        mapPoints(respelled(random, geometry), (px, py) => [
          offset + px * scale,
          (offset + py * scale) * (yAxis === 'up' ? 1 : -1),
        ]),
        { yAxis },
      );
    const [a, b] = [place(primary), place(reference)];
    if (!a) continue;

    const about = JSON.stringify({ primary, reference, offset });
    const expected = sharesByCutting(primary, boxOf(reference));
    const relation = cardinalPercentages(a, b, shares);
    expect(cardinalRelation(a, b), about).toBe(relation);
    // Repair rounds crossings off the lattice, which may move a sliver over a line and costs digits far out.
    const isRounded = a.coordinates.some((value) => !Number.isInteger(value * 64));
    expected.forEach((share, tile) => {
      expect(shares[tile], about).toBeCloseTo(share, isRounded ? 3 : 8);
      if (!isRounded || share > 0) expect(Boolean(relation & (1 << tile)), about).toBe(share > 0);
    });
  }
});
