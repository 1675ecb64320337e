import type { Point } from '../../core/geometry/types.ts';
import { type Tile, TILES } from '../../core/relations/tiles.ts';
import { formatCount } from '../ui/format.ts';
import { displayRgb } from '../ui/region-color.ts';
import { TILE_COLORS } from './direction-tint.ts';
import { textWidth } from './draw-marks.ts';
import { TINT_OPACITY } from './figures.ts';
import { type Ink, rgba } from './ink.ts';
import { boxAround, type Mark, type Paint } from './marks.ts';

export interface Legend {
  readonly keys: readonly { readonly paint: Paint; readonly text: string }[];
  /** The direction tint: what it shows, and each region's tile. */
  readonly compass?: { readonly title: string; readonly tiles: ReadonlyMap<string, Tile> };
}

const FONT = { size: 11.5, weight: 450 };
const BOLD = { size: 11, weight: 650 };
const PADDING = 10;
const ROW = 19;
const SWATCH = 12;
const CELL = { width: 46, height: 32 };

export function legendSize({ keys, compass }: Legend): { width: number; height: number } | undefined {
  if (keys.length === 0 && !compass) return undefined;
  const widths = keys.map(({ text }) => SWATCH + 7 + textWidth(text, FONT));
  if (compass) widths.push(3 * CELL.width, textWidth(compass.title, FONT));
  const height = keys.length * ROW + (compass ? ROW + 3 * CELL.height + 6 : 0);
  return { width: Math.ceil(Math.max(...widths)) + 2 * PADDING, height: height + 2 * PADDING - 6 };
}

/** A card whose top left corner is at `corner`. */
export function legendMarks(legend: Legend, corner: Point, ink: Ink): Mark[] {
  const size = legendSize(legend);
  if (!size) return [];
  const [minX, minY] = [corner.x + 0.5, corner.y + 0.5];
  const box = { minX, minY, maxX: minX + size.width, maxY: minY + size.height };
  const marks: Mark[] = [{ kind: 'plate', box, radius: 7, fill: ink.plate, stroke: 'rgba(128,134,148,0.4)' }];
  const left = minX + PADDING;
  const rowAt = (row: number) => minY + PADDING + SWATCH / 2 + row * ROW;
  const caption = (text: string, at: Point): Mark => ({
    kind: 'text',
    text,
    at,
    align: 'left',
    ...FONT,
    color: ink.text,
  });

  legend.keys.forEach(({ paint, text }, row) => {
    const [right, top, bottom] = [left + SWATCH, rowAt(row) - SWATCH / 2, rowAt(row) + SWATCH / 2];
    marks.push({ kind: 'path', lines: [[left, top, right, top, right, bottom, left, bottom]], ...paint });
    marks.push(caption(text, { x: right + 7, y: rowAt(row) }));
  });
  if (legend.compass) {
    const y = rowAt(legend.keys.length);
    marks.push(caption(legend.compass.title, { x: left, y }));
    marks.push(...compassMarks(legend.compass.tiles, { x: left - 1.5, y: y + 12.5 }, ink));
  }
  return marks;
}

function compassMarks(tiles: ReadonlyMap<string, Tile>, corner: Point, ink: Ink): Mark[] {
  const counts = new Map<Tile, number>();
  for (const tile of tiles.values()) counts.set(tile, (counts.get(tile) ?? 0) + 1);
  return TILES.flatMap((tile, i): Mark[] => {
    const x = corner.x + ((i % 3) + 0.5) * CELL.width;
    const y = corner.y + (Math.floor(i / 3) + 0.5) * CELL.height;
    const fill = rgba(displayRgb(TILE_COLORS[tile]), TINT_OPACITY);
    const count = formatCount(counts.get(tile) ?? 0);
    return [
      { kind: 'plate', box: boxAround({ x, y }, CELL.width - 2, CELL.height - 2), radius: 3, fill },
      { kind: 'text', text: tile, at: { x, y: y - 6 }, ...BOLD, color: ink.text },
      { kind: 'text', text: count, at: { x, y: y + 6 }, size: 10, weight: 450, color: ink.text },
    ];
  });
}
