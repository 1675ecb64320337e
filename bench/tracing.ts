/** How well and how fast regions are detected on JPEG maps drawn from known polygons. */
import { parseArgs } from 'node:util';
import { detectRegions } from '../core/tracing/detect.ts';
import { DETECT_DEFAULTS } from '../core/tracing/settings.ts';
import { drawMap, type Layout, randomLayout, type Style, STYLES } from '../core/tracing/testing/maps.ts';
import { centralEurope, southAmerica, southernAfrica, westernStates } from '../core/tracing/testing/real-layouts.ts';
import { score } from '../core/tracing/testing/score.ts';
import type { Traced } from '../core/tracing/traced.ts';
import { milliseconds, printTable, time, verdict } from './measure.ts';

/** Other seeds give maps that nothing was tuned on: `npm run bench -- tracing --seed=1234`. */
const seed = Number(parseArgs({ options: { seed: { type: 'string' } }, strict: false }).values.seed ?? 900);

function measure(name: string, style: Style, layouts: readonly Layout[]): string[] {
  const ious: number[] = [];
  let [meeting, pairs, elapsed, megapixels] = [0, 0, 0, 0];
  for (const layout of layouts) {
    const { pixels } = drawMap(layout, style, seed);
    let traced: Traced[] = [];
    elapsed += time(() => (traced = detectRegions(pixels, DETECT_DEFAULTS)));
    megapixels += (layout.width * layout.height) / 1e6;
    const result = score(layout, traced);
    ious.push(...result.ious);
    meeting += result.meeting * layout.neighbours.length;
    pairs += layout.neighbours.length;
  }
  const least = Math.min(...ious);
  return [
    name,
    `${ious.filter((iou) => iou >= 0.95).length} of ${ious.length}`,
    least.toFixed(3),
    `${Math.round(meeting)} of ${pairs}`,
    milliseconds(elapsed / megapixels),
    verdict(least >= 0.95 && meeting >= 0.95 * pairs),
  ];
}

const layouts = [westernStates(), southernAfrica(), centralEurope(), randomLayout(seed)];
const rows = [
  ...Object.entries(STYLES).map(([name, style]) => measure(name, style, layouts)),
  measure('an atlas of South America, with Chile 20 pixels wide', STYLES['an atlas'], [southAmerica()]),
];

printTable(
  'Detecting regions (targets: IoU 0.95 for each region above 10,000 pixels; 95% of neighbours meet)',
  ['Map', 'IoU of 0.95 or more', 'Least IoU', 'Neighbours that meet', 'Time per megapixel', 'Targets'],
  rows,
);
