/** The query engine: searches against a scan, a three-way join against a two-way one, and a result of 100 million rows. */
import { type Configuration, createConfiguration, createRegion } from '../core/document/configuration.ts';
import { prepare, type PreparedRegion } from '../core/geometry/prepared.ts';
import { QueryEngine } from '../core/query/engine.ts';
import { QueryResult } from '../core/query/result.ts';
import { holdsDirection } from '../core/relations/directions.ts';
import { topology } from '../core/relations/topology.ts';
import { randomInt, seededRandom } from '../core/testing/random.ts';
import { counties } from './maps.ts';
import { bestInTurns, bestOf, milliseconds, printTable, ratio, time, verdict } from './measure.ts';

/** Parcels of four sides on a jittered grid, each meeting its eight neighbours. */
function parcels(columns: number, rows: number): Configuration {
  const random = seededRandom(1);
  const corners = Array.from({ length: rows + 1 }, (_, y) =>
    Array.from({ length: columns + 1 }, (_, x) => [x + random() * 0.6, y + random() * 0.6]),
  );
  const regions = Array.from({ length: columns * rows }, (_, i) => {
    const [x, y] = [i % columns, Math.floor(i / columns)];
    const ring = [...corners[y][x], ...corners[y][x + 1], ...corners[y + 1][x + 1], ...corners[y + 1][x]];
    return createRegion({ id: `parcel${i}`, geometry: [[ring]] });
  });
  return createConfiguration({ yAxis: 'up', regions });
}

function count(engine: QueryEngine, text: string): number {
  const run = engine.run(text);
  run.skip();
  return run.rowCount;
}

/** The baselines: bare loops over regions that are already prepared, with the engine's own predicates. */
const SCANS: Record<string, (all: readonly PreparedRegion[], reference: PreparedRegion) => number> = {
  meet(all, reference) {
    let rows = 0;
    for (let i = 0; i < all.length; i++) if (topology(all[i], reference) === 'meet') rows++;
    return rows;
  },
  weak_bounded_north(all, reference) {
    let rows = 0;
    for (let i = 0; i < all.length; i++) if (holdsDirection('weak_bounded_north', all[i], reference)) rows++;
    return rows;
  },
};

function searchesAgainstScans(): void {
  const map = parcels(400, 250);
  const all = map.regions.map(({ geometry }) => prepare(geometry, map)!);
  const engine = new QueryEngine(map);
  const building = time(() => count(engine, 'x meet parcel0'));
  const random = seededRandom(2);
  const references = Array.from({ length: 2000 }, () => randomInt(random, 0, all.length - 1));
  const scanned = references.slice(0, 50);

  const rows = Object.entries(SCANS).flatMap(([relation, scan]) => {
    const textFor = (reference: number) => `x ${relation} parcel${reference}`;
    if (scanned.some((reference) => count(engine, textFor(reference)) !== scan(all, all[reference]))) {
      throw new Error(`The index and a scan disagree on ${relation}.`);
    }
    // A search waits mostly for memory, so it matters whether its part of the map is in the processor's cache.
    return [references, scanned].map((asked) => {
      const texts = asked.map(textFor);
      const [scanTime, searchTime] = bestInTurns(5, [
        () => time(() => scanned.forEach((reference) => scan(all, all[reference]))) / scanned.length,
        () => bestOf(8000 / asked.length, () => texts.forEach((text) => count(engine, text))) / asked.length,
      ]);
      const gain = scanTime / searchTime;
      const times = [scanTime, searchTime].map(milliseconds);
      return [`\`x ${relation} R\``, asked.length, ...times, ratio(gain), `100x, ${verdict(gain >= 100)}`];
    });
  });
  const header = ['Query', 'Different R', 'Scan', 'Engine, from text to rows', 'Ratio', 'Target'];
  printTable('One query on 100,000 regions', header, rows);
  console.log(`\nThe first query, which builds the index, took ${milliseconds(building)}.`);
}

function trianglesAgainstPairs(): void {
  const engine = new QueryEngine(counties());
  const texts = ['{(a,b) | a meet b}', '{(a,b,c) | a meet b, b meet c, a meet c}'];
  const counts = texts.map((text) => count(engine, text));
  const times = texts.map((text) => bestOf(7, () => count(engine, text)));
  printTable(
    'Joins on the counties, with regions prepared and the index built',
    ['Query', 'Rows', 'Time'],
    texts.map((text, i) => [`\`${text.replace('|', '\\|')}\``, counts[i].toLocaleString('en'), milliseconds(times[i])]),
  );
  const cost = times[1] / times[0];
  console.log(`\nTriangles cost ${ratio(cost)} the pairs. Target: at most 3x, ${verdict(cost <= 3)}.`);
}

/** As the app's worker runs it. A cancel takes effect between two slices. */
function hundredMillionRows(): void {
  const run = new QueryEngine(parcels(142, 100)).run('{(a,b) | a north b}');
  const result = new QueryResult(run);
  const memory: number[] = [];
  let longest = 0;
  const total = time(() => {
    while (!result.done) {
      longest = Math.max(
        longest,
        time(() => result.advance(25)),
      );
      if (run.rowCount >= 1e7) memory.push(process.memoryUsage.rss() / 1e6);
    }
  });
  const megabytes = (value: number) => `${Math.round(value)} MB`;
  printTable(
    'A very large result',
    ['Rows', 'Time', 'Longest slice', 'Memory at 10 million rows', 'Most after that'],
    [
      [
        run.rowCount.toLocaleString('en'),
        milliseconds(total),
        milliseconds(longest),
        megabytes(memory[0]),
        megabytes(Math.max(...memory)),
      ],
    ],
  );
}

hundredMillionRows();
searchesAgainstScans();
trianglesAgainstPairs();
