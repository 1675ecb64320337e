import { expect, test, vi } from 'vitest';
import { createConfiguration, createRegion } from '../../core/document/configuration.ts';
import { sceneLegend } from './annotations.ts';
import { LIGHT_INK } from './ink.ts';

vi.mock('./draw-marks.ts', () => ({ textWidth: (text: string) => 6 * text.length }));

test.each([
  [500, 440],
  [850, 590],
])('the legend of a tint hides under a tenth of a map of %i by %i', (width, height) => {
  const [primary, reference] = ['France', 'Belgium'].map((id) => createRegion({ id, geometry: [] }));
  const configuration = createConfiguration({ regions: [primary, reference] });
  const scene = { configuration, primary, reference, tint: new Map([['France', 'SW']]), highlighted: new Set() };
  const [{ box }] = sceneLegend(scene, { width, height }, LIGHT_INK);
  expect((box.maxX - box.minX) * (box.maxY - box.minY)).toBeLessThan((width * height) / 10);
});
