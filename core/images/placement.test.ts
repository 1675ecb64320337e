import { expect, test } from 'vitest';
import { createConfiguration, createRegion } from '../document/configuration.ts';
import { transformPoint } from './affine.ts';
import { placeImage } from './placement.ts';

const header = (width, height, orientation = 1) => ({ format: 'jpeg', width, height, orientation });
const box = (minX, minY, maxX, maxY) => ({ minX, minY, maxX, maxY });
const regionAt = (x, y) => createRegion({ id: 'a', geometry: [[[x, y, x + 5, y, x, y + 5]]] });
const ON_MAP = { transform: [2, 0, 0, -2, 1000, 5000], geographic: false };

function cornersOf({ transform }, ...corners) {
  return corners.map(([x, y]) => Object.values(transformPoint(transform, x, y)).map((value) => value + 0));
}

// By the EXIF standard: where the two ends of the first stored row lie in the upright picture.
test.each([
  [1, [0, 0], [40, 0]],
  [2, [40, 0], [0, 0]],
  [3, [40, 10], [0, 10]],
  [4, [0, 10], [40, 10]],
  [5, [0, 0], [0, 40]],
  [6, [10, 0], [10, 40]],
  [7, [10, 40], [10, 0]],
  [8, [0, 40], [0, 0]],
])('orientation %i stands upright', (orientation, first, last) => {
  const upright = orientation < 5 ? header(40, 10, orientation) : header(10, 40, orientation);
  const placement = placeImage(upright, undefined, createConfiguration({}));
  expect(cornersOf(placement, [0, 0], [40, 0])).toEqual([first, last]);
  expect(placement.box).toEqual(box(0, 0, upright.width, upright.height));
});

test('the top of the picture stays north when y runs up', () => {
  const placement = placeImage(header(40, 10), undefined, createConfiguration({ yAxis: 'up' }));
  expect(cornersOf(placement, [0, 0])).toEqual([[0, 10]]);
});

test.each([
  ['regions on the map', { yAxis: 'down', regions: [regionAt(1010, 4990)] }, box(1000, 4980, 1080, 5000)],
  ['regions in pixels', { yAxis: 'up', regions: [regionAt(3, 3)] }, box(0, 0, 40, 10)],
  ['no regions and y up', { yAxis: 'up' }, box(1000, 4980, 1080, 5000)],
  ['no regions and y down', { yAxis: 'down' }, box(0, 0, 40, 10)],
])('a georeferenced image follows a document with %s', (_, fields, expected) => {
  expect(placeImage(header(40, 10), ON_MAP, createConfiguration(fields)).box).toEqual(expected);
});

test.each([
  [header(20, 5), box(0, 0, 40, 10), 'It is scaled to fit.'],
  [header(10, 40, 6), box(0, 0, 40, 10), 'It is shown without its EXIF rotation'],
  [header(30, 30), box(0, 0, 30, 30), 'The regions may not line up'],
])('an image of another size than the document expects comes with a warning', (found, expected, warning) => {
  const placement = placeImage(found, undefined, createConfiguration({ image: { width: 40, height: 10 } }));
  expect(placement).toMatchObject({ box: expected, warning: expect.stringContaining(warning) });
});
