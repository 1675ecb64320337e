/** Frame times of the map in Chromium without a GPU, against one Konva node per polygon. */
import { fileURLToPath } from 'node:url';
import { type Browser, chromium } from '@playwright/test';
import { build } from 'esbuild';
import type { Configuration } from '../core/document/configuration.ts';
import { CHROMIUM_SWITCHES, ensureChromium } from '../scripts/chromium.ts';
import type { Trials } from './frames/page.tsx';
import { counties, world } from './maps.ts';
import { milliseconds, printTable, ratio, verdict } from './measure.ts';

const TARGET = { ratio: 5, frame: 33 };
/** Frames follow each other as fast as they are drawn, or all that take under a sixtieth of a second would look alike. */
const UNCAPPED = ['--disable-gpu', '--disable-frame-rate-limit', '--disable-gpu-vsync'];

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('frames/page.tsx', import.meta.url))],
  outdir: 'unwritten',
  write: false,
  bundle: true,
  format: 'esm',
  loader: { '.woff2': 'dataurl' },
  define: { 'process.env.NODE_ENV': '"production"' },
});
const bundled = (extension: string) => outputFiles.find(({ path }) => path.endsWith(extension))!.text;

async function frameTimes(browser: Browser, trial: keyof Trials, map: Configuration) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.addStyleTag({ content: bundled('.css') });
  await page.addScriptTag({ content: bundled('.js'), type: 'module' });
  await page.waitForFunction(() => 'trials' in globalThis);
  const times = await page.evaluate(([name, json]) => trials[name](JSON.parse(json)), [
    trial,
    JSON.stringify(map),
  ] as const);
  await page.close();
  if (errors.length > 0) throw errors[0];
  times.sort((a, b) => a - b);
  const mean = times.reduce((sum, time) => sum + time) / times.length;
  return { mean, p95: times[Math.ceil(0.95 * times.length) - 1], worst: times.at(-1)! };
}

const browser = await chromium.launch({ executablePath: ensureChromium(), args: [...CHROMIUM_SWITCHES, ...UNCAPPED] });
try {
  const rows = [];
  for (const [name, map] of Object.entries({ Counties: counties(), World: world() })) {
    const ours = await frameTimes(browser, 'tour', map);
    const plain = await frameTimes(browser, 'plainTour', map);
    const gain = plain.mean / ours.mean;
    rows.push([
      name,
      milliseconds(plain.mean),
      milliseconds(ours.mean),
      `${ratio(gain)} (${verdict(gain >= TARGET.ratio)})`,
      `${milliseconds(ours.p95)} (${verdict(ours.p95 <= TARGET.frame)})`,
      milliseconds(ours.worst),
    ]);
  }
  printTable(
    'Panning and zooming, per frame',
    [
      'Map',
      'A node per polygon',
      'CARDIRECT',
      `Gain (target ${TARGET.ratio}x)`,
      `95% of frames (target ${TARGET.frame} ms)`,
      'Worst',
    ],
    rows,
  );

  const drag = await frameTimes(browser, 'dragVertex', world());
  printTable(
    'Dragging a vertex of a 6,000-vertex region on the world map, with the live matrix',
    ['Mean', `95% of frames (target ${TARGET.frame} ms)`, 'Worst'],
    [
      [
        milliseconds(drag.mean),
        `${milliseconds(drag.p95)} (${verdict(drag.p95 <= TARGET.frame)})`,
        milliseconds(drag.worst),
      ],
    ],
  );
} finally {
  await browser.close();
}
