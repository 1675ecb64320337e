import { expect, test } from 'vitest';
import { createRegion } from '../../core/document/configuration.ts';
import { boxesMeet } from '../../core/geometry/box.ts';
import { prepare } from '../../core/geometry/prepared.ts';
import { topology } from '../../core/relations/topology.ts';
import { randomInt, seededRandom } from '../../core/testing/random.ts';
import { layOutLabels } from './labels.ts';
import { boxAround } from './marks.ts';

const frame = { yAxis: 'down' };
const view = { center: { x: 400, y: 300 }, scale: 1, yAxis: 'down', width: 800, height: 600 };
const measure = (text, { size }) => text.length * size * 0.55;
const layOut = (regions, more) =>
  layOutLabels(regions, { frame, view, insisted: new Set(), obstacles: [], measure, ...more });
const boxOfText = ({ at, lines, font }) =>
  boxAround(at, Math.max(...lines.map((line) => measure(line, font))) - 0.01, font.size * (1.15 * lines.length - 0.4));
const ringOf = ({ minX, minY, maxX, maxY }) => [minX, minY, maxX, minY, maxX, maxY, minX, maxY];
const rectangle = (id, minX, minY, maxX, maxY) =>
  createRegion({ id, geometry: [[ringOf({ minX, minY, maxX, maxY })]] });

function star(random, id) {
  const [x, y] = [randomInt(random, -50, 850), randomInt(random, -50, 650)];
  const ring = Array.from({ length: 9 }, (_, i) => {
    const radius = randomInt(random, 15, 130);
    return [x + radius * Math.cos(i * 0.69), y + radius * Math.sin(i * 0.69)];
  });
  return createRegion({ id, geometry: [[ring.flat(), ringOf(boxAround({ x, y }, 16, 16))]] });
}

test('labels lie inside their regions and clear of each other', () => {
  const random = seededRandom(2);
  let placed = 0;
  for (let round = 0; round < 20; round++) {
    const regions = Array.from({ length: 40 }, (_, i) => star(random, `Region ${i}`));
    const labels = layOut(regions);
    placed += labels.length;
    labels.forEach((label, i) => {
      const region = prepare(regions.find(({ id }) => id === label.id).geometry, frame);
      expect(topology(prepare([[ringOf(boxOfText(label))]], frame), region)).toMatch(/inside|covered_by/);
      expect(labels.slice(0, i).filter((other) => boxesMeet(boxOfText(other), boxOfText(label)))).toEqual([]);
    });
  }
  expect(placed).toBeGreaterThan(300);
});

test('a region that is mostly off the screen is named in the part that shows', () => {
  const [{ at }] = layOut([rectangle('Wide', 600, 200, 9000, 400)]);
  expect(at.x).toBeGreaterThan(600);
  expect(at.x).toBeLessThan(800);
});

test('a region too small for its name is named only when insisted on, and then beside it with a line', () => {
  const regions = [rectangle('Salamis', 100, 100, 110, 110)];
  expect(layOut(regions)).toEqual([]);
  const [label] = layOut(regions, { insisted: new Set(['Salamis']) });
  expect(label).toMatchObject({ lines: ['Salamis'], leader: { x: 105, y: 105 } });
  expect(boxesMeet(boxOfText(label), boxAround(label.leader, 10, 10))).toBe(false);
});

test('in a huddle of small regions, no leader runs through a name or across another leader', () => {
  const random = seededRandom(3);
  const lineOf = (label) => {
    const { minX, minY, maxX, maxY } = boxOfText(label);
    const { x, y } = label.leader;
    const [dx, dy] = [Math.min(Math.max(x, minX), maxX) - x, Math.min(Math.max(y, minY), maxY) - y];
    return Array.from({ length: 90 }, (_, i) => boxAround({ x: x + (dx * i) / 90, y: y + (dy * i) / 90 }, 1, 1));
  };
  let placed = 0;
  for (let round = 0; round < 10; round++) {
    const regions = Array.from({ length: 8 }, (_, i) => {
      const [x, y] = [randomInt(random, 360, 440), randomInt(random, 260, 340)];
      return rectangle(`Region ${i}`, x, y, x + 8, y + 8);
    });
    const labels = layOut(regions, { insisted: new Set(regions.map(({ id }) => id)) });
    placed += labels.length;
    for (const label of labels) {
      const others = labels.filter((other) => other !== label).flatMap((other) => [boxOfText(other), ...lineOf(other)]);
      expect(lineOf(label).some((step) => others.some((box) => boxesMeet(box, step)))).toBe(false);
    }
  }
  expect(placed).toBeGreaterThan(70);
});

test('among few regions, a sizeable one whose name does not fit is named on bare ground beside it', () => {
  const [label] = layOut([rectangle('Peloponnesos', 100, 100, 150, 150)]);
  expect(label.leader).toEqual({ x: 125, y: 125 });
  expect(boxesMeet(boxOfText(label), boxAround(label.leader, 50, 50))).toBe(false);
  const enclosed = [rectangle('Peloponnesos', 300, 300, 350, 350), rectangle('Sea', 0, 0, 800, 600)];
  expect(layOut(enclosed).map(({ id }) => id)).toEqual(['Sea']);
});

test('a long name takes two lines where one does not fit', () => {
  const [{ lines }] = layOut([rectangle('United States of America', 100, 100, 200, 160)]);
  expect(lines).toEqual(['United States', 'of America']);
});

test('regions with one centre both get a name', () => {
  expect(layOut([rectangle('Outer', 200, 100, 600, 500), rectangle('Inner', 360, 290, 440, 310)])).toHaveLength(2);
});

const outer = rectangle('Outer', 200, 100, 600, 500);

test.each([
  ['inside it', [[250, 150, 550, 450]]],
  ['across its border', [[300, 200, 650, 400]]],
  ['too low for a name', [[380, 297, 420, 303]]],
  [
    'that overlap each other',
    [
      [200, 100, 500, 400],
      [300, 200, 600, 450],
    ],
  ],
])('a name keeps off smaller regions %s', (_, boxes) => {
  const shown = [outer, ...boxes.map((box, i) => rectangle(`Inner ${i}`, ...box))];
  const text = boxOfText(layOut([outer], { shown })[0]);
  expect(topology(prepare([[ringOf(text)]], frame), prepare(outer.geometry, frame))).toBe('inside');
  expect(boxes.filter(([minX, minY, maxX, maxY]) => boxesMeet(text, { minX, minY, maxX, maxY }))).toEqual([]);
});

test('a region that smaller ones cover entirely keeps its name, and a larger one moves none', () => {
  const halves = [rectangle('Top', 200, 100, 600, 300), rectangle('Bottom', 200, 300, 600, 500)];
  const labels = layOut([outer, ...halves]);
  expect(labels.map(({ id }) => id)).toEqual(['Top', 'Bottom', 'Outer']);
  expect(labels.slice(0, 2)).toEqual(layOut(halves));
});

test('a leader ends on a part of its region that shows', () => {
  const regions = [rectangle('Peloponnesos', 100, 100, 140, 140), rectangle('Arcadia', 110, 100, 140, 140)];
  const [{ leader }] = layOut(regions, { insisted: new Set(['Peloponnesos']) });
  expect(leader.x).toBe(105);
});

test('a name that has room does not touch the outline', () => {
  const ell = createRegion({
    id: 'Long Acre',
    geometry: [[[100, 100, 300, 100, 300, 300, 270, 300, 270, 130, 100, 130]]],
  });
  expect(boxOfText(layOut([ell])[0]).maxX).toBeCloseTo(295, 1);
});
