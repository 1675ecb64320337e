import { expect, test } from 'vitest';
import { createConfiguration, createRegion } from '../document/configuration.ts';
import { InputError } from '../errors.ts';
import { pick, randomInt, seededRandom } from '../testing/random.ts';
import { caseCount } from '../testing/regions.ts';
import { checkQuery, shortestName } from './check.ts';
import { QueryEngine } from './engine.ts';
import { parseQuery } from './parser.ts';
import { QueryError } from './query-error.ts';
import { conditionText, queryText, regionText, wordOrQuoted } from './query-text.ts';
import { readStoredQuery, writeStoredQuery } from './stored-query.ts';
import { bruteForce } from './testing/brute-force.ts';
import { randomConfiguration, randomQuery } from './testing/random-queries.ts';
import { AWKWARD_NAMES, town } from './testing/town.ts';

function faultOf(text, configuration = town) {
  try {
    new QueryEngine(configuration).run(text, { file: 'q.txt' });
  } catch (error) {
    if (error instanceof QueryError) return error;
    throw error;
  }
  return expect.fail(`No fault in ${text}`);
}

test.each([
  ['x meet Prak', 'Prak', 'no region "Prak"', 'Park'],
  ['x meet mill', 'mill', 'no region', '"Old Mill"'],
  ['x meet Atlantis', 'Atlantis', 'no region', undefined],
  ['x meets y', 'meets', 'no relation', 'meet'],
  ['x touches y', 'touches', 'no relation', 'meet'],
  ['x strongnorth y', 'strongnorth', 'no relation', 'strong_north'],
  ['x N:NX y', 'NX', 'not one of the tiles', undefined],
  ['colour(x) = red', 'colour', 'attribute "colour"', 'color'],
  ['area(x) > visitor(y)', 'visitor', 'attribute', 'visitors'],
  ['distanse(x, y) < 1', 'distanse', 'takes one region', 'distance'],
  ['distance(x, y) < far', 'far', 'Expected a number', undefined],
  ['x not meet y', 'not', 'before the whole condition', undefined],
  ['x meet "Old', '"Old', 'closing quote', undefined],
  ['x meet Old Mill', 'Old Mill', 'needs quotes', '"Old Mill"'],
  ['Old Mill north x', 'Old Mill', 'needs quotes', '"Old Mill"'],
  ['distance(x, Old Mill) < 2', 'Old Mill', 'needs quotes', '"Old Mill"'],
  ['name(x) = The Old Mill, x N y', 'The Old Mill', 'needs quotes', '"The Old Mill"'],
  ['x meet Park y meet z', 'y', '"and", "or" or a comma', undefined],
  ['x meet Park color(x) = red', 'color', '"and", "or" or a comma', undefined],
  ['x north of Park', 'north of', 'Leave out "of"', 'north'],
  ['x is inside y', 'is inside', 'Leave out "is"', 'inside'],
  ['x covered by y', 'covered by', 'one word', 'covered_by'],
  ['x strong north east y', 'strong north east', 'one word', 'strong_north_east'],
  ["x meet Côte d'Ivoire", "Côte d'Ivoire", 'needs quotes', `"Côte d'Ivoire"`],
  ['5 < area(x)', '<', 'starts with the property', undefined],
  ['color = red', 'color', 'region in brackets', 'color(x)'],
  ['a.name != Park', 'a.name', 'region in brackets', 'name(a)'],
  ['b meet Park, visitors = 5', 'visitors', 'region in brackets', 'visitors(b)'],
  ['x meet y, y.color = red', 'y.color', 'region in brackets', 'color(y)'],
  ['x meet color', 'color', 'no region', undefined],
  ['x is Park', 'is', 'no relation', '='],
  ['x meet y || x in y', '|', '"and", "or" or a comma', undefined],
  ['visitors(x) > 1,000', '1,000', 'without commas', undefined],
  ['distance(x, y) < 2,5, x N y', '2,5', 'without commas', undefined],
  ['area(x) = west', 'west', 'put "area" in quotes', undefined],
  ['x meet y & y meet z', '&', '"and", "or" or a comma', undefined],
  ['{ (x, x) | x meet y }', 'x', 'listed twice', undefined],
  ['{ x | x meet y', '', 'the query ends here', undefined],
  ['Park meet Pond', 'Park meet Pond', 'needs a variable', undefined],
  ['', '', 'Expected a condition', undefined],
])('%s is at fault in %s', (text, characters, reason, suggestion) => {
  const fault = faultOf(text);
  expect([text.slice(fault.from, fault.to), fault.suggestion]).toEqual([characters, suggestion]);
  expect(fault.message).toContain(reason);
});

test('a fault has its file, line and column, and an excerpt', () => {
  expect(faultOf('x meet y,\n\ty in Prak')).toMatchObject({
    message: 'q.txt, line 2, column 7: There is no region "Prak". Did you mean Park?',
    excerpt: ' y in Prak\n      ^^^^',
  });
});

test('a shared name asks for an id, and an id that reads as a variable gets a warning', () => {
  const regions = ['r1', 'r2'].map((id) => createRegion({ id, name: 'Twin', geometry: [] }));
  const twins = createConfiguration({ regions });
  expect(faultOf('x meet Twin', twins).message).toContain('Use an id: "r1", "r2"');
  expect(new QueryEngine(twins).run('x meet r1').warnings).toEqual([expect.stringContaining('write "r1"')]);
});

test.each([
  ['color(x) = rde', 'rde', 'Red'],
  ['name(x) != "old mill"', '"old mill"', '"Old Mill"'],
  ['x meet y, code(x) = y', 'y', 'code(y)'],
])('%s runs, with a warning about %s', (text, characters, suggestion) => {
  const { warnings } = checkQuery({ text }, town);
  expect(warnings.map((warning) => [text.slice(warning.from, warning.to), warning.suggestion])).toEqual([
    [characters, suggestion],
  ]);
});

test('numbers that are ordered against other text get a warning', () => {
  const regions = [createRegion({ id: 'a', attributes: [{ name: 'people', value: 7e6 }], geometry: [] })];
  const warningsOf = (text: string) => new QueryEngine(createConfiguration({ regions })).run(text).warnings;
  expect(warningsOf('people(x) > 5M')).toEqual([expect.stringContaining('"5M" is not, so this never holds')]);
  expect(warningsOf('people(x) > 5e6')).toEqual([]);
});

test.each(['color(x) = green', 'name(x) = Park', 'name(x) = Atlantis', 'code(x) = 8', 'name(x) < Pork'])(
  '%s gets no warning',
  (text) => expect(checkQuery({ text }, town).warnings).toEqual([]),
);

test.each([
  [`x meet y${' '.repeat(100_000)}`, 'has 100,008 characters, and the limit is 100,000'],
  [`${'('.repeat(40_000)}x meet y`, 'at most 100 deep'],
  [`${'not '.repeat(20_000)}x meet y`, 'at most 100 deep'],
  [Array(2001).fill('x N y').join(), 'at most 2000 conditions'],
  [Array.from({ length: 21 }, (_, i) => `x${i} N Park`).join(), 'at most 20 variables'],
])('a query past a limit is refused: %#', (text, reason) => {
  expect(faultOf(text).message).toContain(reason);
});

test('a query at the limits is planned', () => {
  const random = seededRandom(1);
  const atom = () => `x${randomInt(random, 0, 19)} ${pick(random, ['meet', 'north'])} x${randomInt(random, 0, 19)}`;
  const text = Array.from({ length: 500 }, () => `(${atom()}, ${atom()} or ${atom()}, ${atom()})`).join();
  expect(new QueryEngine(randomConfiguration(random, 30)).run(text).explain().steps).toHaveLength(20);
});

test.each(AWKWARD_NAMES)('the name %j stays a name in generated text', (name) => {
  const region = createRegion({ id: 'it', name, attributes: [{ name, value: name }], geometry: [] });
  const map = createConfiguration({ regions: [...town.regions, region] });
  const written = wordOrQuoted(name);
  for (const condition of [
    `big = ${regionText(shortestName(map.regions, region), ['big'])}`,
    `${written}(big) = ${written}`,
  ]) {
    expect([...new QueryEngine(map).run(queryText(['big'], condition))]).toEqual([[region]]);
  }
});

test('a query that is written out again means the same', () => {
  const random = seededRandom(2);
  const map = randomConfiguration(random, 8);
  for (let i = 0; i < 150; i++) {
    const text = randomQuery(random, map, 2);
    const { head, variables, condition } = parseQuery({ text });
    expect(bruteForce(map, queryText(head, conditionText(condition, variables))), text).toEqual(bruteForce(map, text));
  }
});

test('mutated queries and query files give rows or a proper error', () => {
  const random = seededRandom(3);
  const map = randomConfiguration(random, 6);
  const engine = new QueryEngine(map);
  const pieces = [
    ...'{}(),|:%=<>!"\'\\#-.“”\n\0😀\ud800&/',
    ' not ',
    ' or ',
    ' of ',
    ' is ',
    '1e999',
    'percent(',
    '__proto__',
    'constructor',
    'q = ',
  ];
  const mutated = (text) => {
    const [at, from] = [randomInt(random, 0, text.length), randomInt(random, 0, text.length)];
    const insertion = pick(random, ['', pick(random, pieces), text.slice(from, from + 12)]);
    return text.slice(0, at) + insertion + text.slice(at + pick(random, [0, 0, 1, 5, 1000]));
  };
  let answered = 0;
  for (let i = 0; i < caseCount(1500); i++) {
    const query = i % 8 === 0 ? 'color(a) = red, a {N, B:N} b' : randomQuery(random, map, 2);
    let text = i % 4 === 0 ? writeStoredQuery({ name: 'Q', text: query }, 'image1') : query;
    for (let n = randomInt(random, 1, 3); n > 0; n--) text = mutated(text);
    try {
      if (i % 4 === 0) ({ text } = readStoredQuery(new TextEncoder().encode(text), 'q.xml'));
      const run = engine.run(text);
      run.skip();
      answered += Math.sign(run.explain().normalForm.length);
    } catch (error) {
      const pointsIntoText = !(error instanceof QueryError) || (error.from <= error.to && error.to <= text.length);
      if (!(error instanceof InputError && pointsIntoText)) expect.fail(`${JSON.stringify(text)}: ${error.stack}`);
    }
  }
  expect(answered).toBeGreaterThan(50);
});
