import { coordinatesOf } from '../../core/editing/snapped-point.ts';
import type { Line } from '../../core/geometry/types.ts';
import { ACCENT, rgba } from '../canvas/ink.ts';
import type { Mark } from '../canvas/marks.ts';
import { MarksNode } from '../canvas/MarksNode.tsx';
import { lineMarks } from '../canvas/Outline.tsx';
import { screenRings } from '../canvas/screen-rings.ts';
import type { View } from '../canvas/view.ts';
import { displayRgb } from '../ui/region-color.ts';
import { borderBetween } from './border.ts';
import { handleMark, snapMarks } from './handles.ts';
import { distanceBetween, samePoint } from './nearest.ts';
import { useToolSettings } from './settings.ts';
import { type Landing, landing, pixels } from './snapping.ts';
import { type Appearance, defineTool, type Pointer, type Tool, type ToolEvent } from './tool.tsx';

/** What one click adds: the vertices of a traced border, if any, and then the point clicked. */
type Step = readonly Landing[];

interface Drawing {
  readonly name: 'drawing';
  readonly steps: readonly Step[];
  /** What a click would add now. */
  readonly pending: Step;
}

type State = { readonly name: 'idle'; readonly hover?: Landing } | Drawing;

interface PathOptions extends Appearance {
  /** A ring needs three points and is shown filled; a line needs two. */
  readonly shape: 'ring' | 'line';
  readonly hints: { readonly start: string; readonly finish: string };
  readonly color?: () => string;
  readonly snapLines?: () => readonly Line[];
  /** The last point is the first again if the path was closed by a click. Returns false to go on drawing. */
  readonly finish: (points: readonly Landing[]) => boolean;
}

const IDLE: State = { name: 'idle' };
/** In pixels. */
const CLOSE_REACH = 9;
const REPEAT_REACH = 4;

const firstOf = ({ steps }: Drawing) => steps[0][0];
const lastOf = ({ steps }: Drawing) => steps.at(-1)!.at(-1)!;
const closes = (state: Drawing) => state.pending.at(-1) === firstOf(state);

/** A tool that places points click by click. */
export function definePathTool(options: PathOptions): Tool {
  const { shape, hints, color, snapLines, finish, ...appearance } = options;
  const fewest = shape === 'ring' ? 3 : 2;
  const land = (pointer: Pointer) => landing(pointer, { lines: snapLines?.() });

  function stepTo(state: Drawing, pointer: Pointer): Step {
    const [first, last] = [firstOf(state), lastOf(state)];
    // The second press of a double click adds nothing.
    if (distanceBetween(pointer.at, last) < pixels(REPEAT_REACH)) return [];
    const landed = land(pointer);
    const atFirst = samePoint(landed, first) || distanceBetween(pointer.at, first) < pixels(CLOSE_REACH);
    const target = atFirst && state.steps.flat().length >= 3 ? first : landed;
    if (samePoint(target, last)) return [];
    const traces = useToolSettings.getState().trace !== pointer.shift;
    return [...(traces ? borderBetween(last, target) : []), target];
  }

  function finished(state: Drawing, steps: readonly Step[]): State {
    const points = steps.flat();
    return points.length >= fewest && finish(points) ? IDLE : state;
  }

  function whileDrawing(state: Drawing, event: ToolEvent): State {
    switch (event.type) {
      case 'move':
        return { ...state, pending: stepTo(state, event.pointer) };
      case 'press': {
        const pending = stepTo(state, event.pointer);
        if (pending.length === 0) return state;
        const steps = [...state.steps, pending];
        return closes({ ...state, pending }) ? finished(state, steps) : { ...state, steps, pending: [] };
      }
      case 'doubleClick':
        // A double click on the first vertex has closed one path, and must not leave another begun.
        return state.steps.length === 1 ? IDLE : finished(state, state.steps);
      case 'confirm':
        return finished(state, state.steps);
      case 'back':
        return state.steps.length === 1 ? IDLE : { ...state, steps: state.steps.slice(0, -1), pending: [] };
      case 'cancel':
        return IDLE;
      case 'leave':
        return { ...state, pending: [] };
      case 'release':
        return state;
    }
  }

  function next(state: State, event: ToolEvent): State {
    if (state.name === 'drawing') return whileDrawing(state, event);
    if (event.type === 'press') return { name: 'drawing', steps: [[land(event.pointer)]], pending: [] };
    return event.type === 'move' ? { name: 'idle', hover: land(event.pointer) } : IDLE;
  }

  function hint(state: State): string {
    if (state.name === 'idle') return hints.start;
    const ready = state.steps.flat().length >= fewest;
    const lead = ready ? hints.finish : 'Click to add a point';
    return `${lead} · Shift follows a border · Backspace takes back · Esc cancels`;
  }

  function marksOf(state: Drawing, view: View): Mark[] {
    const ink = color?.() ?? ACCENT;
    const placed = state.steps.flat();
    const whole = coordinatesOf([...placed, ...state.pending]);
    const inside = shape === 'ring' ? screenRings([[whole]], view) : [];
    return [
      { kind: 'path', lines: inside, fill: rgba(displayRgb(ink), 0.2) },
      ...lineMarks([coordinatesOf([lastOf(state), ...state.pending])], view, ink, [5, 4]),
      ...lineMarks([coordinatesOf(placed)], view, ink),
      ...state.steps.map((step) => handleMark(step.at(-1)!, view)),
      ...(closes(state) ? [handleMark(firstOf(state), view, 'chosen')] : snapMarks(state.pending.at(-1), view)),
    ];
  }

  return defineTool<State>({
    ...appearance,
    initial: IDLE,
    next,
    isWorthKeeping: (state) => state.name === 'drawing' && state.steps.length > 1,
    hint,
    Overlay: ({ state, view }) => (
      <MarksNode marks={state.name === 'idle' ? snapMarks(state.hover, view) : marksOf(state, view)} />
    ),
  });
}
