import { expect, test } from 'vitest';
import { verticesOf } from '../geometry/ring.ts';
import { detectRegions } from './detect.ts';
import { DETECT_DEFAULTS } from './settings.ts';
import { dashesOf, paintLines, paintPolygons, throughJpeg } from './testing/painter.ts';
import { BLACK, box, NAVY, SAND, SEA } from './testing/scenes.ts';

function verticesWith(shapes, lines, quality) {
  const filled = shapes.map(([ring, color]) => ({ polygon: [ring], color }));
  const pixels = paintPolygons(320, 240, SEA, filled);
  paintLines(pixels, lines, 2, BLACK);
  const traced = detectRegions(quality ? throughJpeg(pixels, quality) : pixels, DETECT_DEFAULTS);
  return traced.map(({ geometry }) => geometry.flat().flatMap(verticesOf));
}

test.each([100, 137, 190, 260])('a straight dashed border to x = %d is one straight edge', (end) => {
  const land = [0, 0, 80, 0, end, 240, 0, 240];
  const [vertices] = verticesWith([[land, SAND]], dashesOf([80, 0, end, 240]), 50);
  expect(vertices.filter(({ y }) => y > 6 && y < 234)).toEqual([]);
});

test('a bare border keeps its corners on a map with lines', () => {
  const shapes = [
    [box(0, 0, 160, 240), SAND],
    [box(220, 80, 280, 160), NAVY],
  ];
  const island = verticesWith(shapes, [[160, 0, 160, 240]])[2];
  expect(island.map(({ x, y }) => `${x} ${y}`).toSorted()).toEqual(['220 160', '220 80', '280 160', '280 80']);
});
