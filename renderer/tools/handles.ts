import { coordinatesOf } from '../../core/editing/snapped-point.ts';
import type { Point } from '../../core/geometry/types.ts';
import { ACCENT, SNAP, WHITE } from '../canvas/ink.ts';
import { boxAround, type Mark } from '../canvas/marks.ts';
import { screenLines } from '../canvas/screen-rings.ts';
import { toScreen, type View } from '../canvas/view.ts';
import type { Landing } from './snapping.ts';

const LOOKS = {
  plain: { size: 7, fill: WHITE, stroke: ACCENT },
  hot: { size: 11, fill: WHITE, stroke: ACCENT },
  chosen: { size: 11, fill: ACCENT, stroke: WHITE },
};

export function handleMark(point: Point, view: View, look: keyof typeof LOOKS = 'plain'): Mark {
  const { size, fill, stroke } = LOOKS[look];
  return {
    kind: 'plate',
    box: boxAround(toScreen(view, point), size, size),
    radius: size / 2,
    fill,
    stroke,
    width: 1.5,
  };
}

/** Where a drag would add a vertex. */
export function plusMarks(point: Point, view: View): Mark[] {
  const { x, y } = toScreen(view, point);
  const lines = [
    [x - 3, y, x + 3, y],
    [x, y - 3, x, y + 3],
  ];
  return [handleMark(point, view, 'hot'), { kind: 'path', lines, open: true, stroke: ACCENT, width: 1.5 }];
}

/** A square on a vertex; a diamond on an edge, which lights up. Nothing for a point that has not snapped. */
export function snapMarks(landing: Landing | undefined, view: View): Mark[] {
  if (!landing?.line) return [];
  const { on } = landing;
  const { x, y } = toScreen(view, landing);
  const sign = on ? [x, y - 7, x + 7, y, x, y + 7, x - 7, y] : [x - 6, y - 6, x + 6, y - 6, x + 6, y + 6, x - 6, y + 6];
  return [
    {
      kind: 'path',
      lines: on ? screenLines([coordinatesOf([on.from, on.to])], view) : [],
      open: true,
      stroke: SNAP,
      width: 2,
    },
    { kind: 'path', lines: [sign], stroke: WHITE, width: 4 },
    { kind: 'path', lines: [sign], stroke: SNAP, width: 2 },
  ];
}
