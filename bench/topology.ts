/** Topology of all pairs whose boxes meet, against jsts. Both start from plain coordinates. */
import { boxesMeet, boxOf } from '../core/geometry/box.ts';
import { PreparedRegion } from '../core/geometry/prepared.ts';
import type { Geometry } from '../core/geometry/types.ts';
import { validRegion } from '../core/geometry/valid-region.ts';
import { type Topology, topology } from '../core/relations/topology.ts';
import { jstsTopology, toJsts } from '../core/testing/jsts.ts';
import { counties, validGeometries, world } from './maps.ts';
import { bestOf, milliseconds, printTable, ratio, verdict } from './measure.ts';

const TARGET = 10;

function compare(name: string, map: readonly Geometry[]) {
  const boxes = map.map(boxOf);
  const pairs = boxes.flatMap((a, i) => boxes.flatMap((b, j) => (i < j && boxesMeet(a, b) ? [[i, j]] : [])));
  let ours: Topology[] = [];
  let theirs: Topology[] = [];
  const ourTime = bestOf(
    5,
    (uncached: readonly Geometry[]) => {
      const regions = uncached.map((geometry) => new PreparedRegion(validRegion(geometry), 'up'));
      ours = pairs.map(([i, j]) => topology(regions[i], regions[j]));
    },
    () => map.map((geometry) => [...geometry]),
  );
  const theirTime = bestOf(2, () => {
    const regions = map.map(toJsts);
    theirs = pairs.map(([i, j]) => jstsTopology(regions[i], regions[j]));
  });
  if (ours.join() !== theirs.join()) throw new Error(`We and jsts disagree on the ${name}.`);
  const gain = theirTime / ourTime;
  return [
    name,
    pairs.length,
    milliseconds(ourTime),
    milliseconds(theirTime),
    ratio(gain),
    ratio(TARGET),
    verdict(gain >= TARGET),
  ];
}

printTable(
  'Topology of all pairs whose boxes meet; our time includes validation and the edge trees',
  ['Map', 'Pairs', 'Ours', 'jsts relate', 'Ratio', 'Target', ''],
  [compare('World', validGeometries(world())), compare('Counties', validGeometries(counties()))],
);
