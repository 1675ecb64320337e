import { boxOf } from '../../core/geometry/box.ts';
import type { Geometry, Point } from '../../core/geometry/types.ts';
import { textWidth } from './draw-marks.ts';
import type { Ink } from './ink.ts';
import { type Label, LINE_HEIGHT } from './labels.ts';
import { boxAround, type Mark } from './marks.ts';
import { toScreen, type View } from './view.ts';

export function labelMarks(labels: readonly Label[], view: View, ink: Ink): Mark[] {
  return labels
    .filter(({ minScale }) => view.scale >= minScale)
    .flatMap((label) => {
      const { lines, font, leader } = label;
      const at = toScreen(view, label.at);
      const texts = lines.map((text, row): Mark => {
        const y = at.y + (row - (lines.length - 1) / 2) * font.size * LINE_HEIGHT;
        return { kind: 'text', text, ...font, at: { x: at.x, y }, color: ink.text, halo: ink.halo };
      });
      return leader ? [...leaderMarks(label, at, toScreen(view, leader), ink), ...texts] : texts;
    });
}

/** A line from a dot in the region to the nearest point of the text's box. */
function leaderMarks({ lines, font }: Label, at: Point, dot: Point, ink: Ink): Mark[] {
  const width = Math.max(...lines.map((line) => textWidth(line, font)));
  const { minX, minY, maxX, maxY } = boxAround(at, width + 4, lines.length * font.size);
  const line = [dot.x, dot.y, Math.min(Math.max(dot.x, minX), maxX), Math.min(Math.max(dot.y, minY), maxY)];
  return [
    { kind: 'path', lines: [line], open: true, stroke: ink.halo, width: 3 },
    { kind: 'path', lines: [line], open: true, stroke: ink.text, width: 1 },
    { kind: 'plate', box: boxAround(dot, 5, 5), radius: 2.5, fill: ink.text, stroke: ink.halo },
  ];
}

/** Lets a label follow a drag without a new layout: it goes as far as both sides of its region's box have gone. */
export function carried(label: Label, from: Geometry, to: Geometry): Label {
  const [before, after] = [boxOf(from), boxOf(to)];
  const lesser = (a: number, b: number) => (Math.abs(a) < Math.abs(b) ? a : b);
  const dx = lesser(after.minX - before.minX, after.maxX - before.maxX);
  const dy = lesser(after.minY - before.minY, after.maxY - before.maxY);
  const shifted = ({ x, y }: Point) => ({ x: x + dx, y: y + dy });
  return { ...label, at: shifted(label.at), leader: label.leader && shifted(label.leader) };
}
