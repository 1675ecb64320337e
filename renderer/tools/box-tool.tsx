import { coordinatesOf } from '../../core/editing/snapped-point.ts';
import type { Point } from '../../core/geometry/types.ts';
import { MarksNode } from '../canvas/MarksNode.tsx';
import { outlineMarks } from '../canvas/Outline.tsx';
import { commitOutline, drawingColor } from './commit-drawn.ts';
import { snapMarks } from './handles.ts';
import { distanceBetween } from './nearest.ts';
import { type Landing, landing, pixels, tidy } from './snapping.ts';
import { type Appearance, defineTool, type Pointer, type Tool, type ToolEvent } from './tool.tsx';

/** `anchored` follows a click without a drag: a second click then gives the far corner. */
interface Spanning {
  readonly name: 'dragging' | 'anchored';
  readonly from: Landing;
  readonly to: Landing;
}

type State = { readonly name: 'idle'; readonly hover?: Landing } | Spanning;

interface BoxOptions extends Appearance {
  /** What Shift makes of the shape. */
  readonly regular: string;
  /** Snapping makes sense only if the corners are vertices of the shape. */
  readonly snapsCorners: boolean;
  readonly outline: (from: Landing, to: Landing) => Landing[];
}

const IDLE: State = { name: 'idle' };
/** In pixels. */
const LEAST_DRAG = 4;

function squared(from: Point, to: Point): Point {
  const side = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  return { x: from.x + (to.x < from.x ? -side : side), y: from.y + (to.y < from.y ? -side : side) };
}

/** A tool that spans a shape between two corners. */
export function defineBoxTool({ regular, snapsCorners, outline, ...appearance }: BoxOptions): Tool {
  const noun = appearance.label.toLowerCase();
  const land = (pointer: Pointer) => (snapsCorners ? landing(pointer) : tidy(pointer.at));

  function whileSpanning(state: Spanning, event: ToolEvent): State {
    if (event.type === 'cancel' || event.type === 'back') return IDLE;
    if (event.type !== 'move' && event.type !== 'release') return state;
    const { from } = state;
    const to = event.pointer.shift ? squared(from, tidy(event.pointer.at)) : land(event.pointer);
    if (event.type === 'move') return { ...state, to };
    if (distanceBetween(from, to) < pixels(LEAST_DRAG)) {
      return state.name === 'dragging' ? { ...state, name: 'anchored' } : IDLE;
    }
    commitOutline(outline(from, to), `Draw ${noun}`);
    return IDLE;
  }

  function next(state: State, event: ToolEvent): State {
    if (state.name !== 'idle') return whileSpanning(state, event);
    if (event.type !== 'press' && event.type !== 'move') return IDLE;
    const at = land(event.pointer);
    return event.type === 'press' ? { name: 'dragging', from: at, to: at } : { name: 'idle', hover: at };
  }

  return defineTool<State>({
    ...appearance,
    initial: IDLE,
    next,
    hint: ({ name }) =>
      ({
        idle: `Drag from corner to corner · Shift makes a ${regular}`,
        dragging: `Release to finish · Shift makes a ${regular} · Esc cancels`,
        anchored: `Click the opposite corner · Shift makes a ${regular} · Esc cancels`,
      })[name],
    Overlay({ state, view }) {
      if (state.name === 'idle') return <MarksNode marks={snapMarks(state.hover, view)} />;
      const ring = coordinatesOf(outline(state.from, state.to));
      return <MarksNode marks={[...outlineMarks([[ring]], view, drawingColor()), ...snapMarks(state.to, view)]} />;
    },
  });
}
