import { expect, test } from 'vitest';
import { createRegion } from '../../../core/document/configuration.ts';
import { QueryEngine } from '../../../core/query/engine.ts';
import { AWKWARD_NAMES, town } from '../../../core/query/testing/town.ts';
import { suggestionsAt } from './suggestions.ts';

/** The texts that taking each suggestion would give. `^` is the cursor. */
function completed(typed, configuration = town) {
  const text = typed.replace('^', '');
  const { from, to, suggestions } = suggestionsAt(text, typed.indexOf('^'), configuration);
  return suggestions.map((suggestion) => text.slice(0, from) + suggestion.text + text.slice(to));
}

test.each([
  ['x ^', 'x meet'],
  ['x touch^ y', 'x meet y'],
  ['x ne^', 'x NE'],
  ['x {N, weak_bounded_n^} y', 'x {N, weak_bounded_north} y'],
  ['x N:s^', 'x N:S'],
  ['x meet mill^', 'x meet "Old Mill"'],
  ['x meet "Old M^, x N y', 'x meet "Old Mill", x N y'],
  ['x meet Po^rk, x N y', 'x meet Pond, x N y'],
  ['x meet P^', 'x meet Park'],
  ['o meet p^', 'o meet p'],
  ['{ big | y meet bi^ }', '{ big | y meet big }'],
  ['x meet y, (not vis^', 'x meet y, (not visitors('],
  ['open^', '"open to all"('],
  ['percent(x, N, sch^) > 1', 'percent(x, N, School) > 1'],
  ['color(x) = bl^', 'color(x) = blue'],
  ['code(x) = ^', 'code(x) = "007"'],
  ['x meet y an^', 'x meet y and'],
  ['visitors(x) > 9^', undefined],
  ['x meet Park^', undefined],
])('%s first completes to %s', (typed, text) => {
  expect(completed(typed)[0]).toBe(text);
});

test('an id that reads as a variable completes to its region, unless the query has that variable', () => {
  const regions = [createRegion({ id: 'r1', geometry: [] }), createRegion({ id: 'r2', name: 'Yard', geometry: [] })];
  expect(completed('x meet r1^', { ...town, regions })).toEqual(['x meet "r1"', 'x meet r1']);
  expect(completed('x meet r2^', { ...town, regions })).toEqual(['x meet Yard', 'x meet r2']);
  expect(completed('r2 meet r1, x N r2^', { ...town, regions })[0]).toBe('r2 meet r1, x N r2');
});

test.each([
  ['x meet Region ^', 'x meet "Region 1"'],
  ['x meet region 2^, x N y', 'x meet "Region 2", x N y'],
  ['Region 2^ N x', '"Region 2" N x'],
  ['x meet Bosnia and H^', 'x meet "Bosnia and Herzegovina"'],
  ['name(x) = Region 2^', 'name(x) = "Region 2"'],
  ['x meet Niger D^', 'x meet "Niger Delta"'],
  ['x meet Niger ^', undefined],
  ['Niger ^', 'Niger meet'],
  ['Niger d^', 'Niger disjoint'],
])('a name of several words goes on completing without quotes: %s', (typed, text) => {
  const names = ['Region 1', 'Region 2', 'Bosnia and Herzegovina', 'Niger', 'Niger Delta'];
  const regions = names.map((name, i) => createRegion({ id: `r${i}`, name, geometry: [] }));
  expect(completed(typed, { ...town, regions })[0]).toBe(text);
});

test.each(AWKWARD_NAMES)('a completed name %j is still that name', (name) => {
  const region = createRegion({ id: 'it', name, attributes: [{ name: 'tag', value: name }], geometry: [] });
  const map = { ...town, regions: [...town.regions, region] };
  for (const typed of ['{ big | big = ^ }', '{ big | tag(big) = ^ }']) {
    expect([...new QueryEngine(map).run(completed(typed, map).at(-1))]).toEqual([[region]]);
  }
});
