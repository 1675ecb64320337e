/** Small maps of a few shapes, each of which shows one difficulty. */
import type { Rgb } from '../../document/color.ts';
import type { Line, Ring } from '../../geometry/types.ts';
import type { Pixels } from '../../images/pixels.ts';
import { detectRegions } from '../detect.ts';
import { DETECT_DEFAULTS } from '../settings.ts';
import { paintLines, paintPolygons, throughJpeg } from './painter.ts';
import { iou } from './score.ts';

export const [SEA, PINK, GREEN, SAND, NAVY, YELLOW, BLACK, WHITE]: Rgb[] = [
  [205, 230, 245],
  [225, 120, 190],
  [90, 170, 90],
  [245, 205, 150],
  [30, 110, 180],
  [240, 240, 130],
  [0, 0, 0],
  [255, 255, 255],
];

export const box = (x0: number, y0: number, x1: number, y1: number): Ring => [x0, y0, x1, y0, x1, y1, x0, y1];

type Shape = readonly [Ring, Rgb];

const PLAIN = {
  line: 0,
  ink: BLACK,
  sea: SEA,
  name: [] as readonly Line[],
  stroke: 2,
  /** In the colour of the sea. */
  halo: false,
  letters: BLACK,
  quality: 80,
};

export function sceneOf(shapes: readonly Shape[], look: Partial<typeof PLAIN>): Pixels {
  const { line, ink, sea, name, stroke, halo, letters, quality } = { ...PLAIN, ...look };
  const filled = shapes.map(([ring, color]) => ({ polygon: [ring], color }));
  const pixels = paintPolygons(320, 240, sea, filled);
  const outlines = shapes.map(([ring]) => [...ring, ring[0], ring[1]]);
  if (line > 0) paintLines(pixels, outlines, line, ink);
  if (halo) paintLines(pixels, name, stroke + 4, sea);
  paintLines(pixels, name, stroke, letters);
  return throughJpeg(pixels, quality);
}

/** The IoU with which each shape is found. */
export function fitsOf(shapes: readonly Shape[], look: Partial<typeof PLAIN>): number[] {
  const traced = detectRegions(sceneOf(shapes, look), DETECT_DEFAULTS);
  return shapes.map(([ring]) => Math.max(...traced.map(({ geometry }) => iou([[ring]], geometry))));
}
