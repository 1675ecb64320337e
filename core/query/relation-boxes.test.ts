import { expect, test } from 'vitest';
import { TOPOLOGIES } from '../relations/topology.ts';
import { pick, randomInt, seededRandom } from '../testing/random.ts';
import { rectangle } from '../testing/regions.ts';
import { NAMED_RELATIONS } from './relation-names.ts';
import { CONFIGURATIONS, configurationOf, SAMPLE_BOXES, SAMPLE_REFERENCE, tablesOf } from './box-configurations.ts';
import { boxesOf, filterOf } from './relation-boxes.ts';
import { RTree } from './rtree.ts';
import { OPERATORS } from './syntax.ts';
import { relationHolds } from './testing/brute-force.ts';
import { prepare } from '../geometry/prepared.ts';
import { cardinalRelation } from '../relations/cardinal.ts';

const frame = { yAxis: 'up' };

/** Shapes that fill a box exactly: whole, as a frame, as triangles, and as islands in opposite corners. */
function shapesIn({ minX, minY, maxX, maxY }, island) {
  const corner = (x, y) => [rectangle(x, y, x + (x === minX ? island : -island), y + (y === minY ? island : -island))];
  const whole = rectangle(minX, minY, maxX, maxY);
  return [
    [[whole]],
    [[whole, rectangle(minX + island, minY + island, maxX - island, maxY - island)]],
    ...[0, 2, 4, 6].map((dropped) => [[whole.toSpliced(dropped, 2)]]),
    [corner(minX, minY), corner(maxX, maxY)],
    [corner(minX, maxY), corner(maxX, minY)],
  ];
}

const references = shapesIn(SAMPLE_REFERENCE, 0.5);
const pairsByConfiguration = SAMPLE_BOXES.map((box) =>
  shapesIn(box, 0.25).flatMap((primary) => references.map((reference) => [primary, reference])),
);

const bounds = (values) => OPERATORS.flatMap((operator) => values.map((value) => ({ operator, value })));
const relations = [
  ...NAMED_RELATIONS.values(),
  ...bounds([0, 50, 100]).map((bound, i) => ({ kind: 'percent', tiles: [0o20, 0o7, 0o505, 0o66][i % 4], ...bound })),
  ...bounds([0]).map((bound) => ({ kind: 'distance', ...bound })),
  { kind: 'cardinal', relations: [0o2, 0o6, 0o757] },
];

test('there are 169 configurations, and each has its converse', () => {
  expect(SAMPLE_BOXES.map((box) => configurationOf(box, SAMPLE_REFERENCE))).toEqual([...Array(169).keys()]);
  for (let c = 0; c < CONFIGURATIONS; c++)
    expect(tablesOf(tablesOf(1n << BigInt(c)).converse).converse).toBe(1n << BigInt(c));
});

test('the topological relations have the configurations of Table 2', () => {
  const counts = TOPOLOGIES.map((word) => [
    word,
    tablesOf(boxesOf({ kind: 'topology', word }).possible).members.length,
  ]);
  const expected = {
    disjoint: 169,
    meet: 121,
    overlap: 81,
    equal: 1,
    inside: 1,
    contains: 1,
    covers: 16,
    covered_by: 16,
  };
  expect(Object.fromEntries(counts)).toEqual(expected);
});

test('in all 169 configurations, no shapes contradict what the boxes say of any relation', () => {
  const wrong = [];
  for (const relation of relations) {
    const [possible, certain] = [boxesOf(relation).possible, boxesOf(relation).certain].map((set) => tablesOf(set).has);
    pairsByConfiguration.forEach((pairs, c) => {
      if (possible[c] && !certain[c]) return;
      const contradicted = pairs.some(([p, q]) => relationHolds(relation, p, q, frame) !== Boolean(certain[c]));
      if (contradicted) wrong.push({ relation, box: SAMPLE_BOXES[c] });
    });
  }
  expect(wrong).toEqual([]);
});

test('in all 169 configurations, a cardinal relation is possible exactly when islands can make it', () => {
  const cuts = (from, to) => [from, ...[3, 6].filter((cut) => from < cut && cut < to), to];
  const sets = Array.from({ length: 512 }, (_, mask) => boxesOf({ kind: 'cardinal', relations: mask ? [mask] : [] }));
  SAMPLE_BOXES.forEach((box, c) => {
    const [xs, ys] = [cuts(box.minX, box.maxX), cuts(box.minY, box.maxY)];
    const islands = xs.slice(1).flatMap((x, i) => ys.slice(1).map((y, j) => [rectangle(xs[i], ys[j], x, y)]));
    const made = new Set();
    for (let chosen = 1; chosen < 2 ** islands.length; chosen++) {
      const region = prepare(
        islands.filter((_, i) => chosen & (1 << i)),
        frame,
      );
      if (configurationOf(region, SAMPLE_REFERENCE) === c) made.add(cardinalRelation(region, SAMPLE_REFERENCE));
    }
    const masksWith = (kind) => new Set([...sets.keys()].filter((mask) => (sets[mask][kind] >> BigInt(c)) & 1n));
    expect(masksWith('possible')).toEqual(made);
    expect(masksWith('certain')).toEqual(made.size === 1 ? made : new Set());
  });
});

test.each([0, 1, 4, 5, 700])('a tree of %i boxes loses none, in any configuration or relation', (count) => {
  const random = seededRandom(count);
  const randomBox = () => {
    const [minX, minY, side] = [randomInt(random, -6, 9), randomInt(random, -6, 9), pick(random, [2, 4, 8])];
    return { minX, minY, maxX: minX + randomInt(random, 1, side), maxY: minY + randomInt(random, 1, side) };
  };
  const boxes = Array.from({ length: count }, (_, i) => SAMPLE_BOXES[i] ?? randomBox());
  const tree = new RTree(boxes, 4);
  const filters = [
    ...SAMPLE_BOXES.map((_, c) => ({ set: 1n << BigInt(c), reach: Infinity })),
    ...[...NAMED_RELATIONS.values()].flatMap((relation) => [filterOf(relation, false), filterOf(relation, true)]),
  ];
  for (const reference of [SAMPLE_REFERENCE, randomBox(), randomBox()]) {
    for (const filter of filters) {
      const found = [];
      tree.search(reference, filter, found);
      const passes = (item) => tablesOf(filter.set).has[configurationOf(boxes[item], reference)];
      expect(
        found
          .filter(passes)
          .sort((a, b) => a - b)
          .join(),
      ).toBe([...boxes.keys()].filter(passes).join());
    }
  }
});

test('a box that is wider by less than the rounding of its width is not taken for too narrow', () => {
  const reference = { minX: 1e-20, minY: 1e-20, maxX: 1e3, maxY: 1e3 };
  const box = { ...reference, minX: 0, minY: 0 };
  const found = [];
  new RTree([box]).search(reference, { set: 1n << BigInt(configurationOf(box, reference)), reach: 0 }, found);
  expect(found).toEqual([0]);
});
