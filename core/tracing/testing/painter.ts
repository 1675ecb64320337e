import jpeg from 'jpeg-js';
import type { Rgb } from '../../document/color.ts';
import { boxOfLines } from '../../geometry/box.ts';
import type { Line, Polygon } from '../../geometry/types.ts';
import { createPixels, type Pixels } from '../../images/pixels.ts';

const SAMPLES = 3;

/** Calls back with the runs of grid points, `density` to a pixel each way, that lie in a polygon. */
function scanPolygon(
  polygon: Polygon,
  density: number,
  { width, height }: { width: number; height: number },
  run: (row: number, from: number, to: number) => void,
): void {
  const rows = new Map<number, number[]>();
  for (const ring of polygon) {
    for (let i = 0; i < ring.length; i += 2) {
      const j = (i + 2) % ring.length;
      const [x0, y0, x1, y1] = [ring[i], ring[i + 1], ring[j], ring[j + 1]].map((value) => value * density - 0.5);
      const end = Math.min(Math.max(y0, y1), height * density);
      for (let row = Math.max(0, Math.ceil(Math.min(y0, y1))); row < end; row++) {
        if (!rows.has(row)) rows.set(row, []);
        rows.get(row)!.push(x0 + ((row - y0) * (x1 - x0)) / (y1 - y0));
      }
    }
  }
  const column = (x: number) => Math.min(Math.max(Math.ceil(x), 0), width * density);
  for (const [row, xs] of rows) {
    xs.sort((a, b) => a - b);
    for (let i = 0; i < xs.length; i += 2) run(row, column(xs[i]), column(xs[i + 1]));
  }
}

/** Fills polygons over a background, with anti-aliasing. */
export function paintPolygons(
  width: number,
  height: number,
  background: Rgb,
  shapes: readonly { polygon: Polygon; color: Rgb }[],
): Pixels {
  const owners = new Uint16Array(width * height * SAMPLES ** 2);
  for (const [index, { polygon }] of shapes.entries()) {
    scanPolygon(polygon, SAMPLES, { width, height }, (row, from, to) =>
      owners.fill(index + 1, row * width * SAMPLES + from, row * width * SAMPLES + to),
    );
  }
  const colors = Uint8Array.from([background, ...shapes.map(({ color }) => color)].flat());
  const sums = new Uint16Array(width * height * 3);
  for (let y = 0, at = 0; y < height * SAMPLES; y++) {
    for (let x = 0; x < width * SAMPLES; x++, at++) {
      const pixel = Math.floor(y / SAMPLES) * width + Math.floor(x / SAMPLES);
      for (let c = 0; c < 3; c++) sums[3 * pixel + c] += colors[3 * owners[at] + c];
    }
  }
  const pixels = createPixels(width, height);
  for (let i = 0; i < pixels.data.length; i++) pixels.data[i] = i % 4 === 3 ? 255 : sums[i - (i >> 2)] / SAMPLES ** 2;
  return pixels;
}

export function paintLines(
  { width, height, data }: Pixels,
  lines: readonly Line[],
  thickness: number,
  color: Rgb,
): void {
  const coverage = new Float32Array(width * height);
  const reach = thickness / 2 + 0.5;
  for (const line of lines) {
    for (let i = 0; i + 3 < line.length; i += 2) {
      const ends = line.slice(i, i + 4);
      const [x0, y0, dx, dy] = [ends[0], ends[1], ends[2] - ends[0], ends[3] - ends[1]];
      const box = boxOfLines([ends]);
      for (let y = Math.max(0, Math.floor(box.minY - reach)); y < Math.min(height, box.maxY + reach); y++) {
        for (let x = Math.max(0, Math.floor(box.minX - reach)); x < Math.min(width, box.maxX + reach); x++) {
          const px = x + 0.5 - x0;
          const py = y + 0.5 - y0;
          const t = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
          const covered = Math.min(1, thickness, reach - Math.sqrt((px - t * dx) ** 2 + (py - t * dy) ** 2));
          coverage[y * width + x] = Math.max(coverage[y * width + x], covered);
        }
      }
    }
  }
  for (let i = 0; i < coverage.length; i++) {
    if (coverage[i] > 0) for (let c = 0; c < 3; c++) data[4 * i + c] += (color[c] - data[4 * i + c]) * coverage[i];
  }
}

/** Six pixels on and five off, which the round ends of a thin line make eight and three. */
export function dashesOf(line: Line): Line[] {
  const dashes: Line[] = [];
  for (let i = 0, travelled = 0; i + 3 < line.length; i += 2) {
    const [x, y, dx, dy] = [line[i], line[i + 1], line[i + 2] - line[i], line[i + 3] - line[i + 1]];
    const length = Math.hypot(dx, dy);
    const steps = Math.ceil(length);
    const at = (step: number) => [x + (dx * step) / steps, y + (dy * step) / steps];
    for (let step = 0; step < steps; step++, travelled += length / steps) {
      if (travelled % 11 < 6) dashes.push([...at(step), ...at(step + 1)]);
    }
  }
  return dashes;
}

/** Slightly slanted, as most projections have it. */
export function graticule(width: number, height: number): Line[] {
  return Array.from({ length: Math.max(width, height) / 150 }, (_, i) => 150 * i + 80).flatMap((at) => [
    [at, 0, at + 0.02 * height, height],
    [0, at, width, at + 0.015 * width],
  ]);
}

/** Strokes on a grid of 3 × 5 points, each point written as its column and row. */
const LETTERS = [
  '041024 0323',
  '001021120212231404 0004',
  '201001031424',
  '00041423211000',
  '20000424 0212',
  '0004 2024 0222',
  '0400122024',
  '04002420',
  '10010314232110',
  '04001021120224',
  '201001231404',
  '0020 1014',
];

/** The strokes of a word of capital letters, centred on a point. */
export function lettering(letters: readonly number[], x: number, y: number, size: number): Line[] {
  const left = x - (letters.length * size * 0.85) / 2;
  return letters.flatMap((letter, place) =>
    LETTERS[letter % LETTERS.length]
      .split(' ')
      .map((stroke) =>
        [...stroke].map((digit, i) =>
          i % 2 === 0 ? left + (place * 0.85 + Number(digit) * 0.28) * size : y + (Number(digit) / 4 - 0.5) * size,
        ),
      ),
  );
}

/** Encodes and decodes as JPEG. The encoder keeps colour at full resolution, so it is halved first, as most do. */
export function throughJpeg({ width, height, data }: Pixels, quality: number): Pixels {
  const halved = data.slice();
  const luma = (at: number) => 0.299 * data[at] + 0.587 * data[at + 1] + 0.114 * data[at + 2];
  for (let y = 0; y + 1 < height; y += 2) {
    for (let x = 0; x + 1 < width; x += 2) {
      const first = 4 * (y * width + x);
      const block = [first, first + 4, first + 4 * width, first + 4 * width + 4];
      for (let c = 0; c < 3; c++) {
        let chroma = 0;
        for (const at of block) chroma += (data[at + c] - luma(at)) / 4;
        for (const at of block) halved[at + c] = luma(at) + chroma;
      }
    }
  }
  const decoded = jpeg.decode(jpeg.encode({ width, height, data: halved }, quality).data, { useTArray: true });
  return { width, height, data: new Uint8ClampedArray(decoded.data) };
}
