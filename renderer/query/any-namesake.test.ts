import { expect, test } from 'vitest';
import { createConfiguration, createRegion } from '../../core/document/configuration.ts';
import { withAnyNamesake } from './any-namesake.ts';
import { verdictOn } from './store.ts';

const names = ['person', 'person', 'sofa', 'tv set', 'tv set'];
const regions = names.map((name, i) => createRegion({ id: `r${i}`, name, geometry: [] }));

test.each([
  ['x meet person', '{ (x, y) | x meet y, name(y) = person }'],
  ['{ y | y N "tv set", y meet x }', '{ (y, z) | y N z, y meet x, name(z) = "tv set" }'],
  ['not x meet person', undefined],
  ['x meet persn', undefined],
  ['x meet person and', undefined],
])('%s is offered as %s', (text, general) => {
  const fault = verdictOn(text, createConfiguration({ regions }));
  expect(withAnyNamesake(text, fault, regions)?.text).toBe(general);
});
