import { Lasso } from 'lucide-react';
import { coordinatesOf } from '../../core/editing/snapped-point.ts';
import { simplifyTogether } from '../../core/editing/simplify.ts';
import { validRegion } from '../../core/geometry/valid-region.ts';
import type { Point } from '../../core/geometry/types.ts';
import { MarksNode } from '../canvas/MarksNode.tsx';
import { outlineMarks } from '../canvas/Outline.tsx';
import { commitDrawn, drawingColor } from './commit-drawn.ts';
import { distanceBetween } from './nearest.ts';
import { DrawOptions } from './options.tsx';
import { pixels, tidy } from './snapping.ts';
import { defineTool, type ToolEvent } from './tool.tsx';

type State = { readonly name: 'idle' } | { readonly name: 'drawing'; readonly points: readonly Point[] };

const IDLE: State = { name: 'idle' };
/** In pixels: the least step that is recorded, and the tremor that is smoothed away. */
const STEP = 2;
const TREMOR = 1;

/** A hand usually overshoots its starting point, and the crossing that it leaves there is not meant. */
function finish(points: readonly Point[]): void {
  const [smoothed] = simplifyTogether([validRegion([[coordinatesOf(points)]])], pixels(TREMOR));
  commitDrawn(smoothed, { label: 'Draw freehand' });
}

function next(state: State, event: ToolEvent): State {
  if (state.name === 'idle')
    return event.type === 'press' ? { name: 'drawing', points: [tidy(event.pointer.at)] } : state;
  const { points } = state;
  switch (event.type) {
    case 'move': {
      const { at } = event.pointer;
      return distanceBetween(at, points.at(-1)!) < pixels(STEP) ? state : { ...state, points: [...points, tidy(at)] };
    }
    case 'release':
      if (points.length >= 3) finish(points);
      return IDLE;
    case 'cancel':
    case 'back':
      return IDLE;
    default:
      return state;
  }
}

export const freehandTool = defineTool<State>({
  id: 'freehand',
  label: 'Freehand',
  icon: Lasso,
  shortcut: 'F',
  initial: IDLE,
  next,
  hint: ({ name }) => (name === 'idle' ? 'Drag around an area' : 'Release to close the outline · Esc cancels'),
  Options: DrawOptions,
  Overlay: ({ state, view }) =>
    state.name === 'drawing' && (
      <MarksNode marks={outlineMarks([[coordinatesOf(state.points)]], view, drawingColor())} />
    ),
});
