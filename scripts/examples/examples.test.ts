import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findRegion } from '../../core/document/configuration.ts';
import { readDocument } from '../../core/formats/read.ts';
import { boxCovers, boxOf, boxOfLines } from '../../core/geometry/box.ts';
import { prepare } from '../../core/geometry/prepared.ts';
import { findProblems } from '../../core/geometry/validity.ts';
import { readWorldFile } from '../../core/images/georeference.ts';
import { readImageHeader } from '../../core/images/header.ts';
import { placeImage } from '../../core/images/placement.ts';
import { QueryEngine } from '../../core/query/engine.ts';
import { cardinalRelation } from '../../core/relations/cardinal.ts';
import { formatCardinal } from '../../core/relations/tiles.ts';

const asset = (name) => readFileSync(new URL(`../../assets/examples/${name}`, import.meta.url));

async function open(stem, georeference) {
  const { configuration, warnings } = await readDocument(asset(`${stem}.xml`), { file: `${stem}.xml` });
  const engine = new QueryEngine(configuration);
  const rows = (text) => [...engine.run(text)].map((row) => row.map(({ name }) => name).join(', ')).sort();
  const stored = (name) => rows(configuration.queries.find((query) => query.name === name).text);
  return { stem, configuration, warnings, georeference, rows, stored };
}

const war = await open('peloponnesian-war');
const europe = await open('europe', readWorldFile(asset('europe.jgw').toString(), 'europe.jgw'));

describe.each([war, europe])('$stem', ({ configuration, warnings, georeference, rows }) => {
  test('is valid, and no two regions overlap', () => {
    expect(warnings).toEqual([]);
    expect(configuration.regions.flatMap(({ geometry }) => findProblems(geometry))).toEqual([]);
    expect(rows('{ (x, y) | not x disjoint y, not x meet y }')).toEqual([]);
  });

  test('lies on its image', () => {
    const header = readImageHeader(asset(configuration.image.file), configuration.image.file);
    const { box, warning } = placeImage(header, georeference, configuration);
    expect(warning).toBeUndefined();
    expect(configuration.regions.filter(({ geometry }) => !boxCovers(box, boxOf(geometry)))).toEqual([]);
  });

  test.each(configuration.queries)('finds something for "$name"', ({ text }) => {
    expect(rows(text)).not.toEqual([]);
  });
});

describe('the Peloponnesian war', () => {
  const { configuration, rows, stored } = war;
  const geometryOf = (name) => findRegion(configuration, name).geometry;

  test('has the three alliances', () => {
    expect(rows('color(x) = blue')).toEqual(['Argos', 'Attica', 'Corfu', 'East', 'Islands', 'South Italy']);
    expect(rows('color(x) = red')).toEqual(['Beotia', 'Crete', 'Peloponnesos', 'Sicily']);
    expect(rows('color(x) = black')).toEqual(['Macedonia']);
  });

  test('Peloponnesos is B:S:SW:W of Attica', () => {
    const [primary, reference] = ['Peloponnesos', 'Attica'].map((name) => prepare(geometryOf(name), configuration));
    expect(formatCardinal(cardinalRelation(primary, reference))).toBe('B:S:SW:W');
  });

  test('only Argos is surrounded, in a hole of Peloponnesos', () => {
    expect(stored('Surrounded by the enemy')).toEqual(['Peloponnesos, Argos']);
    const holes = geometryOf('Peloponnesos').flatMap((polygon) => polygon.slice(1));
    expect(holes.map((hole) => boxOfLines([hole]))).toEqual([boxOf(geometryOf('Argos'))]);
  });

  test('neighbours meet', () => {
    expect(stored('Front lines')).toEqual(['Argos, Peloponnesos', 'Attica, Beotia', 'Attica, Peloponnesos']);
    expect(rows('x meet Beotia')).toEqual(['Attica', 'Peloponnesos']);
  });
});

describe('Europe', () => {
  const { configuration, rows, stored } = europe;

  test.each([
    ['France', 'weak_north'],
    ['Germany', 'strong_north'],
    ['Denmark', 'strong_bounded_north'],
    ['Romania', 'weak_north_east'],
    ['United Kingdom', 'strong_north_west'],
    ['Spain', 'strong_bounded_west'],
  ])('%s is %s of Italy', (country, direction) => {
    expect(rows(`x ${direction} Italy`)).toContain(country);
  });

  test('the stored queries tell France from Germany', () => {
    const both = (name) => stored(name).filter((country) => ['France', 'Germany'].includes(country));
    expect(both('Partly north of Italy, as France is')).toEqual(['France']);
    expect(both('Wholly north of Italy, as Germany is')).toEqual(['Germany']);
  });

  test('neighbours meet', () => {
    expect(configuration.regions).toHaveLength(42);
    expect(rows('x meet Italy')).toEqual(['Austria', 'France', 'San Marino', 'Slovenia', 'Switzerland']);
    expect(rows('x meet Germany')).toHaveLength(9);
    expect(stored('Neighbours of both France and Italy')).toEqual(['Switzerland']);
  });
});
