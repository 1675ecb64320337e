/** The evaluation of the cardinal directions paper, and two larger maps. `--chart=FILE` also draws it. */
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import type { Geometry } from '../core/geometry/types.ts';
import { validRegion } from '../core/geometry/valid-region.ts';
import { findProblems } from '../core/geometry/validity.ts';
import { type Random, seededRandom } from '../core/testing/random.ts';
import { extraEdges, METHODS } from './cardinal-methods.ts';
import { barChart } from './chart.ts';
import { coarseWorld, counties, edgeCount, validGeometries, world } from './maps.ts';
import { milliseconds, printTable, ratio, time, verdict } from './measure.ts';

/** A simple polygon about a random centre, up to two fifths as wide as the map. */
function randomPolygon(random: Random, edges: number): Geometry {
  const [x, y, size] = [random() * 1000, random() * 1000, 20 + random() * 180];
  const ring = Array.from({ length: edges }, (_, i) => {
    const [angle, radius] = [((i + random()) / edges) * 2 * Math.PI, size * (0.3 + 0.7 * random())];
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  }).flat();
  return findProblems([[ring]]).length === 0 ? validRegion([[ring]]) : randomPolygon(random, edges);
}

/** The paper's group of twenty maps, of 25 to 500 polygons. */
function randomMaps(edges: number): Geometry[][] {
  const random = seededRandom(edges);
  return Array.from({ length: 20 }, (_, i) => Array.from({ length: 25 * (i + 1) }, () => randomPolygon(random, edges)));
}

/** Real regions in the number, and with the mean number of edges, of one of the paper's maps, which are not public. */
function sample(map: readonly Geometry[], count: number, meanEdges: number): Geometry[] {
  const bySize = map.toSorted((a, b) => edgeCount([a]) - edgeCount([b]));
  let start = 0;
  while (start + count < map.length && edgeCount(bySize.slice(start, start + count)) < count * meanEdges) start++;
  const chosen = new Set(bySize.slice(start, start + count));
  return map.filter((region) => chosen.has(region));
}

/** The best time of each method, taken in turns so that a busy moment harms none in particular. */
function race(maps: readonly Geometry[][]): number[] {
  const methods = Object.entries(METHODS);
  const expected = maps.flatMap((map) => [...methods[0][1](map)]);
  const best = methods.map(() => Infinity);
  for (let round = 0; round < 7; round++) {
    methods.forEach(([name, method], m) => {
      if (round > 0 && best[m] > 3000) return;
      let digests: Float64Array[] = [];
      best[m] = Math.min(
        best[m],
        time(() => (digests = maps.map(method))),
      );
      const isOff = (digest: number, i: number) => !(Math.abs(digest - expected[i]) < 1e-3);
      if (digests.flatMap((digest) => [...digest]).some(isOff)) throw new Error(`${name} disagrees with Compute-CDR%.`);
    });
  }
  return best;
}

const [worldMap, countyMap] = [world(), counties()].map(validGeometries);
const inputs: [string, Geometry[][]][] = [
  ...[3, 4, 5, 10].map((edges): [string, Geometry[][]] => [`Random, ${edges} edges`, randomMaps(edges)]),
  ['129 countries', [sample(validGeometries(coarseWorld()), 129, 53)]],
  ['1,995 counties', [sample(countyMap, 1995, 17)]],
  ['World', [worldMap]],
  ['Counties', [countyMap]],
];
const results = inputs.map(([name, maps]) => {
  const [ours, ...others] = race(maps);
  const meanEdges = Math.round(edgeCount(maps.flat()) / maps.flat().length);
  return {
    name,
    ours,
    meanEdges,
    ratios: others.map((theirs) => theirs / ours),
    extra: extraEdges(maps[maps.length - 1]),
  };
});
const [ourName, ...baselines] = Object.keys(METHODS);

printTable(
  'All pairs with percentages: our time, and how many times as long clipping takes',
  ['Map', 'Edges a region', ourName, ...baselines],
  results.map(({ name, meanEdges, ours, ratios }) => [name, meanEdges, milliseconds(ours), ...ratios.map(ratio)]),
);
printTable(
  'Extra edges, as a share of those given',
  ['Map', ourName, 'S-H', 'L-B'],
  results.map(({ name, extra }) => [name, ...extra.map((share) => `${share.toPrecision(3)}%`)]),
);
const targets = [
  ['World', 0, 40],
  ['World', 1, 12],
  ['Counties', 0, 25],
  ['Counties', 1, 3],
] as const;
printTable(
  'Targets',
  ['Map', 'Against', 'Target', 'Measured', ''],
  targets.map(([map, baseline, target]) => {
    const measured = results.find(({ name }) => name === map)?.ratios[baseline] ?? NaN;
    return [map, baselines[baseline], ratio(target), ratio(measured), verdict(measured >= target)];
  }),
);

const { chart } = parseArgs({ options: { chart: { type: 'string' } }, strict: false }).values;
if (typeof chart === 'string')
  writeFileSync(chart, barChart(`Time of clipping, as a multiple of ${ourName}`, baselines, results));
