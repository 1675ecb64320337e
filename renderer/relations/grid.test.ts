import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRegion } from '../../core/document/configuration.ts';
import { prepare } from '../../core/geometry/prepared.ts';
import { TILES } from '../../core/relations/tiles.ts';
import { TOPOLOGIES } from '../../core/relations/topology.ts';
import { allAtOnce as finish } from '../ui/use-sliced.ts';
import { gridCsv } from './grid-csv.ts';
import { sortByColumn, sortRegions } from './grid-model.ts';
import { filterAxes, testOf } from './pair-filter.ts';

const box = (id, x, y, width = 10, height = 10) =>
  createRegion({ id, geometry: [[[x, y, x + width, y, x + width, y + height, x, y + height]]] });

const centre = box('centre', 0, 0);
const regions = [
  box('r10', 0, 30),
  createRegion({ id: 'flat', geometry: [[[0, 0, 1, 1, 2, 2]]] }),
  centre,
  box('r9', 10, 0, 20),
  box('far', -40, -40),
];
const up = { yAxis: 'up' };
const down = { yAxis: 'down' };
const all = { rows: regions, columns: regions };
const ids = (list) => list.map(({ id }) => id).join(' ');

test.each([
  ['meet', up, 'centre r9', 'centre r9'],
  ['equal', up, '', ''],
  ['N', up, 'r10', 'centre'],
  ['N', down, 'centre', 'r10'],
  ['NE', up, 'r10 centre r9', 'far'],
])('the filter %s with %j keeps rows "%s" and columns "%s"', (filter, frame, rows, columns) => {
  const kept = finish(filterAxes(all, frame, filter));
  expect([ids(kept.rows), ids(kept.columns)]).toEqual([rows, columns]);
});

test.each([
  ['name', up, 'centre far flat r9 r10'],
  ['north', up, 'r10 centre r9 far flat'],
  ['north', down, 'far centre r9 r10 flat'],
  ['west', up, 'far r10 centre r9 flat'],
  ['area', up, 'r9 r10 centre far flat'],
])('the order %s with %j is "%s"', (order, frame, expected) => {
  expect(ids(finish(sortRegions(regions, frame, order)))).toBe(expected);
});

test('every filter keeps what a test of all pairs keeps', () => {
  const [place, size] = [fc.nat(6), fc.integer({ min: 1, max: 4 })];
  const filters = fc.constantFrom('not_disjoint', ...TOPOLOGIES, ...TILES);
  const property = fc.property(fc.array(fc.tuple(place, place, size, size)), filters, (boxes, filter) => {
    const list = boxes.map((numbers, index) => box(`r${index}`, ...numbers));
    const [rows, columns] = [list.slice(1), list.slice(0, -2)];
    const passes = (a, b) => a !== b && testOf(filter)(prepare(a.geometry, down), prepare(b.geometry, down));
    expect(finish(filterAxes({ rows, columns }, down, filter))).toEqual({
      rows: rows.filter((a) => columns.some((b) => passes(a, b))),
      columns: columns.filter((b) => rows.some((a) => passes(a, b))),
    });
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a column sorts clockwise from north, or contacts first', () => {
  expect(ids(finish(sortByColumn(regions, centre, up, 'cardinal')))).toBe('centre r10 r9 far flat');
  expect(ids(finish(sortByColumn(regions, centre, up, 'topology')))).toBe('centre r9 r10 far flat');
});

test('the CSV holds the pairs that the grid shows, and no formula', () => {
  const third = { ...box('third', 0, 0, 30), name: '=1+1' };
  const axes = { rows: [third, regions[0], regions[1], centre], columns: [centre] };
  expect([...gridCsv(axes, up, 'percentages', 'not_disjoint')].join('')).toBe(
    'primary_id,primary,reference_id,reference,relation,NW,N,NE,W,B,E,SW,S,SE\n' +
      "third,'=1+1,centre,centre,B:E,0,0,0,0,33.333333,66.666667,0,0,0\n",
  );
});
