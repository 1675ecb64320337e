import type { Point } from '../../core/geometry/types.ts';
import { TILES } from '../../core/relations/tiles.ts';
import { textWidth } from './draw-marks.ts';
import type { Ink } from './ink.ts';
import { boxAround, type Mark, type Paint } from './marks.ts';

export interface Key {
  readonly paint: Paint;
  readonly text: string;
}

/** A figure for each of the nine tiles, in the order of `TILES`. */
export interface Compass {
  readonly title: string;
  readonly cells: readonly { readonly fill: string; readonly text: string }[];
}

export interface Legend {
  readonly keys: readonly Key[];
  readonly compasses: readonly Compass[];
  /** Each cell on one line. */
  readonly compact?: boolean;
}

const FONT = { size: 11.5, weight: 450 };
const BOLD = { size: 11, weight: 650 };
const PADDING = 10;
const ROW = 19;
const SWATCH = 12;
const CELL_WIDTH = 46;
export const LEGEND_RADIUS = 7;

const cellHeight = ({ compact }: Legend) => (compact ? 18 : 32);
const compassHeight = (legend: Legend) => ROW + 3 * cellHeight(legend) + 6;

export function legendSize(legend: Legend): { width: number; height: number } | undefined {
  const { keys, compasses, compact } = legend;
  const cellWidth = (text: string) => Math.max(CELL_WIDTH, compact ? textWidth(`NW ${text}`, BOLD) + 8 : 0);
  const widths = [
    ...keys.map(({ text }) => SWATCH + 7 + textWidth(text, FONT)),
    ...compasses.flatMap(({ title, cells }) => [
      textWidth(title, FONT),
      ...cells.map(({ text }) => 3 * cellWidth(text)),
    ]),
  ];
  if (widths.length === 0) return undefined;
  const height = keys.length * ROW + compasses.length * compassHeight(legend);
  return { width: Math.ceil(Math.max(...widths)) + 2 * PADDING, height: height + 2 * PADDING - 6 };
}

/** A card whose top left corner is at `corner`. */
export function legendMarks(legend: Legend, corner: Point, ink: Ink): Mark[] {
  const size = legendSize(legend);
  if (!size) return [];
  const [minX, minY] = [corner.x + 0.5, corner.y + 0.5];
  const box = { minX, minY, maxX: minX + size.width, maxY: minY + size.height };
  const marks: Mark[] = [
    { kind: 'plate', box, radius: LEGEND_RADIUS, fill: ink.plate, stroke: 'rgba(128,134,148,0.4)' },
  ];
  const left = minX + PADDING;
  let y = minY + PADDING + SWATCH / 2;
  const caption = (text: string, x: number) =>
    marks.push({ kind: 'text', text, at: { x, y }, align: 'left', ...FONT, color: ink.text });

  for (const { paint, text } of legend.keys) {
    const [right, top, bottom] = [left + SWATCH, y - SWATCH / 2, y + SWATCH / 2];
    marks.push({ kind: 'path', lines: [[left, top, right, top, right, bottom, left, bottom]], ...paint });
    caption(text, right + 7);
    y += ROW;
  }
  for (const { title, cells } of legend.compasses) {
    caption(title, left);
    marks.push(...cellMarks(cells, { x: left - 1, y: y + 12.5 }, size.width - 2 * PADDING + 2, legend, ink));
    y += compassHeight(legend);
  }
  return marks;
}

function cellMarks(cells: Compass['cells'], corner: Point, width: number, legend: Legend, ink: Ink): Mark[] {
  const height = cellHeight(legend);
  return cells.flatMap(({ fill, text }, tile): Mark[] => {
    const x = corner.x + (((tile % 3) + 0.5) * width) / 3;
    const y = corner.y + (Math.floor(tile / 3) + 0.5) * height;
    const plate: Mark = { kind: 'plate', box: boxAround({ x, y }, width / 3 - 2, height - 2), radius: 3, fill };
    if (legend.compact)
      return [plate, { kind: 'text', text: `${TILES[tile]} ${text}`, at: { x, y }, ...BOLD, color: ink.text }];
    return [
      plate,
      { kind: 'text', text: TILES[tile], at: { x, y: y - 6 }, ...BOLD, color: ink.text },
      { kind: 'text', text, at: { x, y: y + 6 }, size: 10, weight: 450, color: ink.text },
    ];
  });
}
