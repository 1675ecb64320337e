/** Maps drawn by Chromium, with its fonts and its JPEG encoder, so that none of our own code makes the pixels. */
import type { Page } from '@playwright/test';
import jpeg from 'jpeg-js';
import polylabel from 'polylabel';
import { edgesOf } from '../../core/geometry/ring.ts';
import type { Pixels } from '../../core/images/pixels.ts';
import { pick, seededRandom } from '../../core/testing/random.ts';
import type { Area } from './areas.ts';

interface Print {
  readonly palette: string;
  readonly sea?: string;
  /** CSS for the borders and the names. */
  readonly borders: string;
  readonly names: string;
  readonly towns?: boolean;
  readonly graticule?: boolean;
  readonly quality: number;
}

const PALE = 'f6e8a6 f2b8b0 b8dba8 f5cf9a cdb8dd';
const STRONG = '1f77b4 ff7f0e 2ca02c d62728 9467bd 8c564b e377c2 7f7f7f bcbd22 17becf';

export const PRINTS: Readonly<Record<string, Print>> = {
  plain: {
    palette: '8dd3c7 ffffb3 bebada fb8072 80b1d3 fdb462 b3de69 fccde5',
    borders: 'stroke:#222;stroke-width:2',
    names: 'font:16px sans-serif',
    quality: 75,
  },
  'thick lines, bold names': {
    palette: STRONG,
    borders: 'stroke:#000;stroke-width:3',
    names: 'font:bold 30px sans-serif',
    quality: 80,
  },
  'haloed names, white lines and sea': {
    palette: 'eff3ff c6dbef 9ecae1 6baed6 4292c6 2171b5 084594',
    sea: 'fff',
    borders: 'stroke:#fff;stroke-width:1',
    names: 'font:bold 15px sans-serif;paint-order:stroke;stroke:#fff;stroke-width:4px',
    quality: 70,
  },
  'dashed lines': {
    palette: PALE,
    borders: 'stroke:#533;stroke-width:2;stroke-dasharray:8 4',
    names: 'font:italic 20px serif',
    towns: true,
    quality: 60,
  },
  graticule: {
    palette: PALE,
    borders: 'stroke:#555;stroke-width:1.5',
    names: 'font:18px serif;letter-spacing:5px',
    graticule: true,
    quality: 85,
  },
  greys: {
    palette: 'f0f0f0 d9d9d9 bdbdbd 969696 737373 525252',
    sea: 'fff',
    borders: 'stroke:#000;stroke-width:1',
    names: 'font:14px monospace',
    quality: 50,
  },
  'one colour': {
    palette: 'f4ecd0',
    borders: 'stroke:#665;stroke-width:1.2',
    names: 'font:15px sans-serif',
    towns: true,
    quality: 75,
  },
  'no lines': { palette: STRONG, borders: '', names: 'font:bold 22px sans-serif;fill:#fff', quality: 55 },
};

/** Neighbours get different colours, as far as the palette goes. */
function colorsOf({ polygons, neighbours }: Area, palette: readonly string[], seed: number): string[] {
  const random = seededRandom(seed);
  const colors: string[] = [];
  for (let i = 0; i < polygons.length; i++) {
    const beside = neighbours.flatMap(([a, b]) => (a === i ? [colors[b]] : b === i ? [colors[a]] : []));
    const free = palette.filter((color) => !beside.includes(color));
    colors.push(pick(random, free.length > 0 ? free : palette));
  }
  return colors;
}

function svgOf(area: Area, print: Print, seed: number): string {
  const colors = colorsOf(area, print.palette.split(' '), seed);
  const paths = area.polygons.map((polygon) => polygon.map((ring) => `M${ring.join(' ')}Z`).join(''));
  const graticule = Array.from({ length: print.graticule ? 8 : 0 }, (_, i) => 90 + 170 * i);
  const names = area.polygons.map((polygon, i) => {
    const [x, y] = polylabel(
      polygon.map((ring) => edgesOf(ring).map(([x0, y0]): [number, number] => [x0, y0])),
      2,
    );
    const town = print.towns ? `<circle cx="${x + 8}" cy="${y + 20}" r="4" fill="#c00" stroke="#000"/>` : '';
    return `<text x="${x}" y="${y + 5}" style="text-anchor:middle;${print.names}">${area.names[i]}</text>${town}`;
  });
  return [
    `<svg style="display:block" width="${area.width}" height="${area.height}">`,
    `<rect width="100%" height="100%" fill="#${print.sea ?? 'cfe6f5'}"/>`,
    ...paths.map((path, i) => `<path d="${path}" fill="#${colors[i]}" fill-rule="evenodd"/>`),
    ...paths.map((path) => `<path d="${path}" fill="none" stroke-linejoin="round" style="${print.borders}"/>`),
    ...graticule.map((at) => `<path d="M${at} 0l30 1400M0 ${at}l1400 20" stroke="#357" stroke-opacity=".3"/>`),
    ...names,
    '</svg>',
  ].join('');
}

export async function printAsJpeg(page: Page, area: Area, print: Print, seed: number): Promise<Pixels> {
  await page.setViewportSize({ width: area.width, height: area.height });
  await page.setContent(`<body style="margin:0">${svgOf(area, print, seed)}`);
  const bytes = await page.screenshot({ type: 'jpeg', quality: print.quality });
  const { width, height, data } = jpeg.decode(bytes, { useTArray: true });
  return { width, height, data: new Uint8ClampedArray(data) };
}
