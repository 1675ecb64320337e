import { expect, test } from 'vitest';
import { edgesOf } from '../../core/geometry/ring.ts';
import { pick, randomInt, seededRandom } from '../../core/testing/random.ts';
import { damageBetween, marksWithin } from './damage.ts';
import { boxAround } from './marks.ts';

const SIZE = 200;
const measure = (text) => 7 * text.length;
const holds = ({ minX, minY, maxX, maxY }, { x, y }) => minX <= x && x <= maxX && minY <= y && y <= maxY;

function distanceTo([x0, y0, x1, y1], { x, y }) {
  const along = ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / ((x1 - x0) ** 2 + (y1 - y0) ** 2 || 1);
  const share = Math.min(Math.max(along, 0), 1);
  return Math.hypot(x0 + share * (x1 - x0) - x, y0 + share * (y1 - y0) - y);
}

const turnOf = ([x0, y0, x1, y1], { x, y }) =>
  Math.atan2((x0 - x) * (y1 - y) - (y0 - y) * (x1 - x), (x0 - x) * (x1 - x) + (y0 - y) * (y1 - y));

/** The coats of paint on a point, from the bottom up. */
function coatsAt(marks, point) {
  return marks.flatMap((mark) => {
    if (mark.kind === 'plate') return holds(mark.box, point) ? mark.fill : [];
    if (mark.kind === 'text') return holds(boxAround(mark.at, measure(mark.text), mark.size), point) ? mark.text : [];
    const edges = mark.lines.flatMap(edgesOf);
    const isInside = Math.abs(edges.reduce((sum, edge) => sum + turnOf(edge, point), 0)) > Math.PI;
    const isOnLine = edges.some((edge) => distanceTo(edge, point) <= mark.width / 2);
    return [isInside && mark.fill, isOnLine && mark.stroke].filter(Boolean);
  });
}

const anywhere = (random) => ({ x: random() * SIZE, y: random() * SIZE });

function randomRing(random) {
  const { x, y } = anywhere(random);
  return Array.from({ length: 2 * randomInt(random, 3, 9) }, (_, i) => (i % 2 ? y : x) + randomInt(random, -40, 40));
}

function randomMark(random) {
  const [kind, fill] = [pick(random, ['path', 'path', 'path', 'plate', 'text']), pick(random, ['red', 'blue'])];
  if (kind === 'text') return { kind, text: pick(random, ['N', 'Attica']), at: anywhere(random), size: 12 };
  if (kind === 'plate') return { kind, fill, box: boxAround(anywhere(random), 30, 16), radius: 0 };
  const lines = Array.from({ length: randomInt(random, 1, 3) }, () => randomRing(random));
  return { kind, fill, lines, stroke: 'black', width: pick(random, [1, 12]) };
}

/** What a frame of a drag can do to a mark. */
function changed(mark, random) {
  if (mark.kind !== 'path' || random() < 0.1) return randomMark(random);
  const [ring, ...others] = mark.lines;
  const at = 2 * randomInt(random, 0, ring.length / 2 - 1);
  const { x, y } = anywhere(random);
  const copies = others.map((other) => [...other]);
  const lines = pick(random, [
    [ring.toSpliced(at, 2, x, y), ...others],
    [...copies, ring.toSpliced(at, 2, x, y)],
    [ring.toSpliced(at, 0, x, y), ...others],
    [ring.toSpliced(at, 2), ...copies],
    [[...ring, x, y], ...others],
    [ring, ring, ...others],
    mark.lines.map((line) => line.with(0, x)).toReversed(),
    others,
  ]);
  return { ...mark, lines };
}

test('a picture that is redrawn only within the damage is the new picture', () => {
  const random = seededRandom(1);
  let repainted = 0;
  for (let round = 0; round < 300; round++) {
    const before = Array.from({ length: 4 }, () => randomMark(random));
    const at = randomInt(random, 0, 3);
    const after = round % 20 ? before.with(at, changed(before[at], random)) : before.toSpliced(at, 1);
    const damage = damageBetween(before, after, measure);
    const patch = marksWithin(after, damage, measure);
    const points = Array.from({ length: 150 }, () => anywhere(random));
    const wanted = points.map((point) => coatsAt(after, point).join());
    expect(points.map((point) => coatsAt(holds(damage, point) ? patch : before, point).join())).toEqual(wanted);
    if (points.some((point, i) => coatsAt(before, point).join() !== wanted[i])) repainted++;
  }
  expect(repainted).toBeGreaterThan(200);
});

test('a moved vertex damages only its two edges, and the islands away from them are not redrawn', () => {
  const [coast, island] = [
    [0, 0, 50, 0, 60, 0, 70, 0, 200, 0, 200, 200],
    [0, 150, 10, 150, 0, 160],
  ];
  const [before, after] = [coast, coast.with(5, 9)].map((ring) => [{ kind: 'path', lines: [ring, island], width: 2 }]);
  const damage = damageBetween(before, after, measure);
  expect(damage).toEqual({ minX: 47, minY: -3, maxX: 73, maxY: 12 });
  expect(marksWithin(after, damage, measure)[0].lines).toEqual([after[0].lines[0]]);
});
