/** How well and how fast regions are detected on JPEG maps drawn from known polygons. */
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { drawMap, type Layout, randomLayout, type Style, STYLES } from '../core/tracing/testing/maps.ts';
import { centralEurope, southAmerica, southernAfrica, westernStates } from '../core/tracing/testing/real-layouts.ts';
import { CHROMIUM_SWITCHES, ensureChromium } from '../scripts/chromium.ts';
import { printTable, verdict } from './measure.ts';
import { type Area, areas } from './tracing/areas.ts';
import { printAsJpeg, PRINTS } from './tracing/printing.ts';
import { cellsOf, COLUMNS, measureMap, meetsTargets, type Result, TARGET } from './tracing/tally.ts';

/**
 * `--seed=N` draws other maps. `--rounds=N` has Chromium draw its maps for N seeds in a row, and `--other-areas` for
 * other parts of the world.
 */
const { values } = parseArgs({
  options: { seed: { type: 'string' }, rounds: { type: 'string' }, 'other-areas': { type: 'boolean' } },
  strict: false,
});
const seed = Number(values.seed ?? 900);
const rounds = Number(values.rounds ?? 1);

function paintedMaps(): void {
  const row = (name: string, style: Style, layouts: readonly Layout[]) => {
    const results = layouts.map((layout) => measureMap(layout, drawMap(layout, style, seed).pixels));
    return [name, ...cellsOf(results), verdict(meetsTargets(results))];
  };
  const layouts = [westernStates(), southernAfrica(), centralEurope(), randomLayout(seed)];
  printTable(
    'Maps from our own painter (targets: IoU 0.95 for each region above 10,000 pixels; 95% of neighbours meet)',
    ['Map', ...COLUMNS, 'Targets'],
    [
      ...Object.entries(STYLES).map(([name, style]) => row(name, style, layouts)),
      row('an atlas of South America, with Chile 20 pixels wide', STYLES['an atlas'], [southAmerica()]),
    ],
  );
}

interface Printed extends Result {
  readonly style: string;
  readonly area: Area;
}

async function measurePrints(): Promise<Printed[]> {
  const browser = await chromium.launch({ executablePath: ensureChromium(), args: CHROMIUM_SWITCHES });
  try {
    const page = await browser.newPage();
    const results: Printed[] = [];
    const seeds = Array.from({ length: rounds }, (_, i) => seed + i);
    for (const area of seeds.flatMap((each) => areas(each, values['other-areas'] === true))) {
      for (const [style, print] of Object.entries(PRINTS)) {
        const pixels = await printAsJpeg(page, area, print, seed + results.length);
        results.push({ style, area, ...measureMap(area, pixels) });
      }
    }
    return results;
  } finally {
    await browser.close();
  }
}

/** Here each map must meet the targets by itself. */
function printedMaps(all: readonly Printed[]): void {
  const row = (name: string, results: readonly Printed[]) => {
    const met = results.filter((result) => meetsTargets([result]));
    return [name, ...cellsOf(results), `${met.length} of ${results.length}`];
  };
  const inStyle = (name: string) => all.filter(({ style }) => style === name);
  printTable(
    'Maps drawn by Chromium',
    ['Style', ...COLUMNS, 'Maps that meet both targets'],
    [...Object.keys(PRINTS).map((name) => row(name, inStyle(name))), row('all', all)],
  );

  const misses = all.filter((result) => !meetsTargets([result]));
  if (misses.length === 0) return;
  printTable(
    'Maps that miss a target',
    ['Area', 'Style', 'IoU below 0.95', 'Neighbours that meet'],
    misses.map(({ area, style, matches, meeting, pairs }) => {
      const poor = matches.flatMap(({ iou, isLarge }, i) =>
        isLarge && iou < TARGET.iou ? [`${area.names[i]} ${iou.toFixed(3)}`] : [],
      );
      return [area.title, style, poor.join(', ') || 'none', `${meeting} of ${pairs}`];
    }),
  );
}

paintedMaps();
printedMaps(await measurePrints());
