import { expect, test } from 'vitest';
import { createConfiguration, createRegion } from '../document/configuration.ts';
import { applyEdit } from '../document/edits.ts';
import { prepare } from '../geometry/prepared.ts';
import { areaOf, edgesOf, verticesOf } from '../geometry/ring.ts';
import { validRegion } from '../geometry/valid-region.ts';
import { findProblems } from '../geometry/validity.ts';
import { topology } from '../relations/topology.ts';
import { pick, randomInt, seededRandom } from '../testing/random.ts';
import { caseCount, randomGeometry, rectangle } from '../testing/regions.ts';
import { addCombination, mergeRegions } from './combine.ts';
import { addPart, addRegion, cutHole } from './draw.ts';
import { simplifierOf } from './simplifier.ts';
import { simplifyTogether } from './simplify.ts';
import { coordinatesOf } from './snapped-point.ts';
import { splitAlong, splitOffParts } from './split.ts';
import { traceBorder } from './trace.ts';
import { deleteVertex, insertVertex, moveRegions, moveVertex } from './vertices.ts';

const mapOf = (...rings) =>
  createConfiguration({
    regions: rings.map((ring, i) => createRegion({ id: 'abcd'[i], name: 'ABCD'[i], geometry: [[ring]] })),
  });
const after = (map, edit) => applyEdit(map, edit).configuration;
const areas = (map) => map.regions.map(({ geometry }) => areaOf(validRegion(geometry)));
const relate = (a, b) => topology(prepare(a, { yAxis: 'up' }), prepare(b, { yAxis: 'up' }));
const pairs = (geometries) => geometries.flatMap((a, i) => geometries.slice(i + 1).map((b) => relate(a, b)));
const relations = (map) => pairs(map.regions.map(({ geometry }) => geometry));
const faults = (map) => map.regions.flatMap(({ geometry }) => findProblems(geometry));
const onEdge = ([ax, ay, bx, by], t) => ({
  x: ax + t * (bx - ax),
  y: ay + t * (by - ay),
  on: { from: { x: ax, y: ay }, to: { x: bx, y: by } },
});

/** A has one long slanted edge, along which B and C each have half, without A having their common vertex. */
const slanted = () => mapOf([0, 0, 14, 6, 0, 9], [0, 0, 7, -5, 7, 3], [7, 3, 7, -5, 14, 6]);

test('a region snapped onto slanted edges meets its neighbour', () => {
  const random = seededRandom(13);
  for (let n = caseCount(200); n > 0; n--) {
    const ring = [0, 0, 9 + random(), random(), random(), 9 + random()].map((value) => value + 500_000 * (n % 2));
    const map = mapOf(ring);
    const edge = edgesOf(ring)[1];
    const snapped = [
      onEdge(edge, 0.1 + random() / 3),
      onEdge(edge, 0.9 - random() / 3),
      { x: ring[0] + 12, y: ring[1] + 12 },
    ];
    const drawn = after(map, addRegion(map, { id: 'n' }, { geometry: [[coordinatesOf(snapped)]], snapped }));
    expect(relations(drawn)).toEqual(['meet']);
  }
});

test('a traced border meets its neighbour, either way round', () => {
  const random = seededRandom(14);
  const ring = [0.1, 0.2, 5.3, 0.7, 6.1, 2.9, 5.7, 4.3, 6.3, 6.7, 0.3, 7.1];
  for (let n = caseCount(100); n > 0; n--) {
    const [from, to] = [onEdge(edgesOf(ring)[1], random()), onEdge(edgesOf(ring)[3], random())];
    expect(traceBorder([[ring]], to, from)).toEqual(verticesOf([5.7, 4.3, 6.1, 2.9]));
    expect(traceBorder([[ring]], from, to, true)).toEqual(verticesOf([5.3, 0.7, 0.1, 0.2, 0.3, 7.1, 6.3, 6.7]));
    const snapped = [from, ...traceBorder([[ring]], from, to), to, { x: 12, y: 4 }];
    const map = mapOf(ring);
    expect(
      relations(after(map, addRegion(map, { id: 'n' }, { geometry: [[coordinatesOf(snapped)]], snapped }))),
    ).toEqual(['meet']);
  }
  expect(traceBorder([[ring]], { x: 0.1, y: 0.2 }, { x: 9, y: 9 })).toBeUndefined();
});

test('trimmed and split regions never overlap, and those that met still meet', () => {
  const random = seededRandom(15);
  const point = () => ({ x: random() * 24 - 5, y: random() * 24 - 10 });
  let done = 0;
  for (let n = caseCount(150); n > 0; n--) {
    let map = slanted();
    for (let step = 0; step < 4; step++) {
      const points = Array.from({ length: randomInt(random, 3, 4) }, point);
      const splitting = random() < 0.5;
      const before = map;
      try {
        const drawing = { geometry: [[coordinatesOf(points)]], avoidOverlap: true };
        map = after(
          map,
          splitting
            ? splitAlong(map, [pick(random, map.regions).id], points)
            : addRegion(map, { id: `n${step}` }, drawing),
        );
      } catch (error) {
        expect(error.message).toMatch(/right through|wholly within/);
        continue;
      }
      done++;
      expect(relations(map).filter((relation) => relation !== 'meet' && relation !== 'disjoint')).toEqual([]);
      const old = map.regions.slice(0, before.regions.length);
      const total = (m) => areas(m).reduce((sum, area) => sum + area);
      if (splitting) expect(total(map)).toBeCloseTo(total(before), 9);
      else {
        expect(relations({ regions: old })).toEqual(relations(before));
        const overlapped = before.regions.some(
          ({ geometry }) => relate(geometry, [[coordinatesOf(points)]]) !== 'disjoint',
        );
        expect(old.some(({ geometry }) => relate(geometry, map.regions.at(-1).geometry) === 'meet')).toBe(overlapped);
      }
    }
  }
  expect(done).toBeGreaterThan(300);
});

test('a split leaves valid pieces that meet each other and the neighbours', () => {
  const split = after(
    slanted(),
    splitAlong(
      slanted(),
      ['a'],
      [
        { x: 3.3, y: -9 },
        { x: 4.1, y: 12 },
      ],
    ),
  );
  expect(split.regions.map(({ name }) => name)).toEqual(['A', 'B', 'C', 'A 2']);
  expect(relations(split)).toEqual(['meet', 'meet', 'meet', 'meet', 'meet', 'disjoint']);
  expect(faults(split)).toEqual([]);
  expect(() =>
    splitAlong(
      slanted(),
      ['a'],
      [
        { x: -1, y: 5 },
        { x: 3, y: 5 },
      ],
    ),
  ).toThrow('right through');
});

test('vertices are inserted, moved and deleted in every region that has them', () => {
  const map = slanted();
  const inserted = after(map, insertVertex(map, onEdge([0, 0, 14, 6], 0.3), { x: 4, y: 3 }));
  const moved = after(map, moveVertex(map, { x: 7, y: 3 }, { x: 7.1, y: 4.3 }));
  const deleted = after(inserted, deleteVertex(inserted, { x: 4, y: 3 }));
  for (const result of [inserted, moved, deleted]) {
    expect(relations(result)).toEqual(['meet', 'meet', 'meet']);
    expect(areas(result).reduce((sum, area) => sum + area)).toBeCloseTo(119, 9);
  }
  expect(areas(moved)[0]).toBeLessThan(63);
  expect(areas(deleted)).toEqual([63, 28, 28]);
  expect(() => deleteVertex(map, { x: 0, y: 9 })).toThrow('"A" needs at least three vertices');
});

test('a region dropped onto a slanted edge meets it', () => {
  const map = mapOf([0, 0, 7.3, 3.1, 0, 9], [20.1, 0.3, 20, -5, 25, -5]);
  expect(relations(after(map, moveRegions(map, ['b'], { x: 20.1, y: 0.3 }, onEdge([0, 0, 7.3, 3.1], 0.37))))).toEqual([
    'meet',
  ]);
});

test('parts are added and split off, holes cut, and regions merged and combined', () => {
  const map = mapOf(rectangle(0, 0, 4, 4), rectangle(2, 2, 6, 6));
  const drawing = (...box) => ({ geometry: [[rectangle(...box)]] });
  const twoParts = after(map, addPart(map, 'a', drawing(8, 0, 9, 1)));
  expect(areas(after(twoParts, splitOffParts(twoParts, 'a')))).toEqual([16, 16, 1]);
  const grown = after(map, addPart(map, 'a', drawing(-1, 0, 1, 1)));
  expect([areas(grown)[0], faults(grown)]).toEqual([17, []]);
  expect(after(map, cutHole(map, 'a', drawing(1, 1, 2, 2))).regions[0].geometry[0]).toHaveLength(2);
  expect(() => cutHole(map, 'a', drawing(-1, -1, 5, 5))).toThrow('nothing of "A"');
  expect(() => cutHole(map, 'a', drawing(7, 7, 8, 8))).toThrow('outside "A"');
  expect(areas(after(map, mergeRegions(map, ['a', 'b'])))).toEqual([28]);
  expect(areas(after(map, addCombination(map, { atLeast: 2 }, ['a', 'b'], { id: 'n' })))).toEqual([16, 16, 4]);
});

test('an intersection is covered by both its operands, exactly', () => {
  const map = mapOf([0.1, 0.2, 7.3, 1.1, 2.9, 8.3], [1.7, -2.3, 9.1, 4.7, -1.3, 3.1]);
  expect(relations(after(map, addCombination(map, 'intersection', ['a', 'b'], { id: 'n' })))).toEqual([
    'overlap',
    'covers',
    'covers',
  ]);
});

test('simplifying one region takes its neighbour along and leaves the rest of it alone', () => {
  const map = mapOf([0, 0, 5, 0, 5.1, 3, 4.9, 6, 5, 9, 0, 9], [5, 0, 9, 0, 9.1, 4, 9, 9, 5, 9, 4.9, 6, 5.1, 3]);
  expect(after(map, simplifierOf(map, ['a'])(0.5)).regions.map(({ geometry }) => geometry[0][0])).toEqual([
    [0, 0, 5, 0, 5, 9, 0, 9],
    [5, 0, 9, 0, 9.1, 4, 9, 9, 5, 9],
  ]);
});

test('simplifying keeps validity and topology at any tolerance', () => {
  const random = seededRandom(16);
  const isOnLattice = (geometry) => geometry.length > 0 && geometry.flat(2).every(Number.isInteger);
  let dropped = 0;
  for (let n = caseCount(1500); n > 0; n--) {
    const geometries = [0, 1, 2].map(() => validRegion(randomGeometry(random, 12))).filter(isOnLattice);
    const noded = simplifyTogether(geometries, -1);
    const simplified = simplifyTogether(geometries, pick(random, [1, 3, 100]));
    dropped += noded.flat(3).length - simplified.flat(3).length;
    expect(pairs(simplified), JSON.stringify(geometries)).toEqual(pairs(noded));
    expect(
      simplified.flatMap((geometry) => findProblems(geometry)),
      JSON.stringify(geometries),
    ).toEqual([]);
  }
  expect(dropped).toBeGreaterThan(1000);
});
