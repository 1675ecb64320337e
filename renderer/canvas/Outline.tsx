import type { Geometry, Line } from '../../core/geometry/types.ts';
import { displayRgb } from '../ui/region-color.ts';
import { ACCENT, rgba, WHITE } from './ink.ts';
import type { Mark, PathMark } from './marks.ts';
import { MarksNode } from './MarksNode.tsx';
import { screenLines, screenRings } from './screen-rings.ts';
import type { View } from './view.ts';
import { useViewport } from './viewport.ts';

/** A white edge under a stroke, so that it shows on any image. */
function cased(mark: PathMark): Mark[] {
  const { lines, open, width = 1 } = mark;
  return [{ kind: 'path', lines, open, stroke: WHITE, width: width + 2 }, mark];
}

export function outlineMarks(geometry: Geometry, view: View, color = ACCENT): Mark[] {
  const rgb = displayRgb(color);
  const lines = screenRings(geometry, view);
  return cased({ kind: 'path', lines, fill: rgba(rgb, 0.22), stroke: rgba(rgb, 1), width: 1.5 });
}

export function lineMarks(lines: readonly Line[], view: View, color = ACCENT, dash?: readonly number[]): Mark[] {
  return cased({ kind: 'path', lines: screenLines(lines, view), open: true, stroke: color, width: 1.5, dash });
}

/** A geometry that is not in the document yet. */
export function Outline({ geometry, color }: { geometry: Geometry; color?: string }) {
  return <MarksNode marks={outlineMarks(geometry, useViewport(), color)} />;
}
