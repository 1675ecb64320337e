/** Lays small captioned drawings out in rows, as marks for the app's own SVG export. */
import { boxOfLines } from '../../core/geometry/box.ts';
import type { Geometry, Line, Point } from '../../core/geometry/types.ts';
import { LIGHT_INK } from '../../renderer/canvas/ink.ts';
import type { Mark, Paint } from '../../renderer/canvas/marks.ts';
import type { Picture } from '../../renderer/export/svg.ts';

/** A drawing on a square from 0 to 12, with y up. */
export interface Panel {
  readonly layers: readonly Layer[];
  readonly caption: readonly string[];
  readonly notes?: readonly (Point & { readonly text: string })[];
}

export interface Layer extends Paint {
  readonly lines: readonly Line[];
  readonly open?: boolean;
}

const SIDE = 12;
const [WIDTH, MARGIN, LINE] = [800, 16, 16];

export function primary(geometry: Geometry): Layer {
  return { lines: geometry.flat(), fill: 'rgba(47,95,216,0.3)', stroke: LIGHT_INK.primary, width: 1.5 };
}

export function reference(geometry: Geometry): Layer {
  return { lines: geometry.flat(), fill: 'rgba(230,140,40,0.3)', stroke: LIGHT_INK.reference, width: 1.5 };
}

export function guides(lines: readonly Line[]): Layer {
  return { lines, open: true, stroke: '#8a909c', width: 1, dash: [4, 3] };
}

/** The four lines that make the tiles of a reference. */
export function tileLines(geometry: Geometry): Layer {
  const { minX, minY, maxX, maxY } = boxOfLines(geometry.flat());
  return guides([...[minX, maxX].map((x) => [x, 0, x, SIDE]), ...[minY, maxY].map((y) => [0, y, SIDE, y])]);
}

export function sheet(title: string, columns: number, panels: readonly Panel[]): Picture {
  const step = (WIDTH - MARGIN) / columns;
  const size = step - MARGIN;
  const rowHeight = step + LINE * Math.max(...panels.map(({ caption }) => caption.length)) + 4;
  const marks = panels.flatMap(({ layers, caption, notes = [] }, index): Mark[] => {
    const minX = MARGIN + (index % columns) * step;
    const minY = MARGIN + Math.floor(index / columns) * rowHeight;
    const place = (value: number, i: number) =>
      i % 2 ? minY + size * (1 - value / SIDE) : minX + size * (value / SIDE);
    const write = (text: string, x: number, y: number, weight: number): Mark => {
      return { kind: 'text', text, at: { x, y }, size: 12, weight, color: LIGHT_INK.text };
    };
    return [
      { kind: 'plate', box: { minX, minY, maxX: minX + size, maxY: minY + size }, radius: 6, fill: '#f4f5f7' },
      ...layers.map((layer): Mark => ({ ...layer, kind: 'path', lines: layer.lines.map((line) => line.map(place)) })),
      ...notes.map(({ text, x, y }) => write(text, place(x, 0), place(y, 1), 400)),
      ...caption.map((text, line) => write(text, minX + size / 2, minY + size + 13 + LINE * line, line ? 400 : 600)),
    ];
  });
  return {
    title,
    width: WIDTH,
    height: Math.round(MARGIN / 2 + Math.ceil(panels.length / columns) * rowHeight),
    marks,
  };
}
