import { boxesMeet, boxOf } from '../../geometry/box.ts';
import { combine } from '../../geometry/overlay.ts';
import { prepare } from '../../geometry/prepared.ts';
import { areaOf } from '../../geometry/ring.ts';
import type { Geometry } from '../../geometry/types.ts';
import { validRegion } from '../../geometry/valid-region.ts';
import { topology } from '../../relations/topology.ts';
import type { Traced } from '../traced.ts';
import type { Layout } from './maps.ts';

/** Only polygons with more pixels than this are held to a high IoU. */
const LARGE = 10_000;

const area = (geometry: Geometry) => areaOf(validRegion(geometry));

export function iou(a: Geometry, b: Geometry): number {
  if (!boxesMeet(boxOf(a), boxOf(b))) return 0;
  const common = area(combine('intersection', [a, b]));
  return common / (area(a) + area(b) - common);
}

export function relationOf(a: Geometry, b: Geometry) {
  return topology(prepare(a, { yAxis: 'down' })!, prepare(b, { yAxis: 'down' })!);
}

/** Pairs each true polygon with the region most like it. Neighbours count as meeting only if both were found. */
export function score({ polygons, neighbours }: Layout, traced: readonly Traced[]) {
  const matches = polygons.map((polygon) => {
    const scores = traced.map(({ geometry }) => iou([polygon], geometry));
    const best = Math.max(...scores);
    return { iou: best, found: traced[scores.indexOf(best)], isLarge: area([polygon]) > LARGE };
  });
  const meeting = neighbours.filter((pair) => {
    const [a, b] = pair.map((index) => matches[index]);
    return Math.min(a.iou, b.iou) > 0.5 && relationOf(a.found.geometry, b.found.geometry) === 'meet';
  });
  const ious = matches.filter(({ isLarge }) => isLarge).map((match) => match.iou);
  return { matches, ious, meeting: meeting.length / neighbours.length };
}
