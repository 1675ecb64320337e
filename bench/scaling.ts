/** What ten times the edges costs, on shapes that defeat bounding boxes. */
import { extractRegion } from '../core/geometry/extraction.ts';
import { PreparedRegion } from '../core/geometry/prepared.ts';
import { edgesOf } from '../core/geometry/ring.ts';
import type { Geometry } from '../core/geometry/types.ts';
import { validRegion } from '../core/geometry/valid-region.ts';
import { findProblems } from '../core/geometry/validity.ts';
import { topology } from '../core/relations/topology.ts';
import { comb, spiral } from '../core/testing/shapes.ts';
import { bestOf, milliseconds, printTable, ratio, verdict } from './measure.ts';

const [SMALL, LARGE, TARGET] = [20_000, 200_000, 15];

/** Each sets a job up for a pair of regions, and returns the part to be timed. */
const JOBS: Record<string, (pair: readonly Geometry[]) => () => unknown> = {
  Validation:
    ([region]) =>
    () =>
      findProblems([...region]),
  Extraction: ([region]) => {
    const segments = region.flat().flatMap(edgesOf);
    return () => extractRegion(segments);
  },
  Topology: (pair) => {
    const [a, b] = pair.map((region) => validRegion(region));
    return () => topology(new PreparedRegion(a, 'up'), new PreparedRegion(b, 'up'));
  },
};

const rows = Object.entries({ Comb: comb, Spiral: spiral }).flatMap(([shapeName, shape]) =>
  Object.entries(JOBS).map(([jobName, job]) => {
    // The larger goes first, so that the smaller is not flattered by a slow, cold start.
    const [large, small] = [LARGE, SMALL].map((edges) => bestOf(9, job(shape(edges, 0))));
    return [
      shapeName,
      jobName,
      milliseconds(small),
      milliseconds(large),
      ratio(large / small),
      verdict(large / small <= TARGET),
    ];
  }),
);
printTable(
  `Ten times the edges, against a target of at most ${ratio(TARGET)}`,
  ['Shape', 'Job', '20,000 edges', '200,000 edges', 'Ratio', ''],
  rows,
);
