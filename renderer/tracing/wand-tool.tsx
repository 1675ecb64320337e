import { WandSparkles } from 'lucide-react';
import type { Point } from '../../core/geometry/types.ts';
import { Outline } from '../canvas/Outline.tsx';
import { useImage } from '../image/store.ts';
import { drawingColor } from '../tools/commit-drawn.ts';
import { distanceBetween } from '../tools/nearest.ts';
import { DrawOptions } from '../tools/options.tsx';
import { useToolSettings } from '../tools/settings.ts';
import { defineTool, type ToolEvent } from '../tools/tool.tsx';
import { Checkbox } from '../ui/fields.tsx';
import { Slider } from './Slider.tsx';
import { makeRegionAt, MOST_TOLERANCE, previewAt, useWandPreview, useWandSettings } from './wand-store.ts';

interface Pressed {
  readonly name: 'pressed';
  readonly at: Point;
  readonly screen: Point;
  /** What it was before the drag. */
  readonly tolerance: number;
}
interface Idle {
  readonly name: 'idle';
  readonly lastClick?: { readonly screen: Point; readonly time: number };
}
type State = Idle | Pressed;

const IDLE: State = { name: 'idle' };
/** Screen pixels of dragging to a step of tolerance. A shaky click stays below one step. */
const DRAG_STEP = 4;
const DOUBLE_CLICK = { reach: 4, milliseconds: 400 };

/** The second half of a double click, which would make the same region again. */
function isRepeat({ lastClick }: Idle, screen: Point): boolean {
  if (!lastClick || performance.now() - lastClick.time > DOUBLE_CLICK.milliseconds) return false;
  return distanceBetween(lastClick.screen, screen) <= DOUBLE_CLICK.reach;
}

function whileIdle(state: Idle, event: ToolEvent): State {
  if (event.type === 'leave' || event.type === 'cancel') previewAt(undefined);
  if (event.type !== 'move' && event.type !== 'press') return state;
  const { at, screen } = event.pointer;
  if (isRepeat(state, screen)) return state;
  previewAt(at);
  return event.type === 'move'
    ? IDLE
    : { name: 'pressed', at, screen, tolerance: useWandSettings.getState().tolerance };
}

function whilePressed(state: Pressed, event: ToolEvent): State {
  if (event.type === 'move') {
    const wanted = state.tolerance + Math.trunc((event.pointer.screen.x - state.screen.x) / DRAG_STEP);
    const tolerance = Math.min(Math.max(wanted, 0), MOST_TOLERANCE);
    if (tolerance !== useWandSettings.getState().tolerance) useWandSettings.setState({ tolerance });
    return state;
  }
  if (event.type === 'release' || event.type === 'confirm') {
    makeRegionAt(state.at);
    return { name: 'idle', lastClick: { screen: state.screen, time: performance.now() } };
  }
  previewAt(undefined);
  useWandSettings.setState({ tolerance: state.tolerance });
  return IDLE;
}

function WandOptions() {
  const { tolerance, fillMarks } = useWandSettings();
  const set = useWandSettings.setState;
  return (
    <>
      <DrawOptions />
      <Slider
        label="Tolerance"
        min={0}
        max={MOST_TOLERANCE}
        value={tolerance}
        onChange={(tolerance) => set({ tolerance })}
      />
      <Checkbox label="Fill lettering" checked={fillMarks} onChange={(fillMarks) => set({ fillMarks })} />
    </>
  );
}

function WandPreview() {
  const { traced } = useWandPreview();
  // A new region takes the image's own colour, in which its preview would not show.
  const color = useToolSettings(({ mode }) => mode === 'region') ? undefined : drawingColor();
  return traced ? <Outline geometry={traced.geometry} color={color} /> : null;
}

export const wandTool = defineTool<State>({
  id: 'wand',
  label: 'Magic wand',
  icon: WandSparkles,
  shortcut: 'W',
  initial: IDLE,
  next: (state, event) => (state.name === 'idle' ? whileIdle(state, event) : whilePressed(state, event)),
  hint(state) {
    if (useImage.getState().status === 'none') return 'The wand traces an image, and this document has none';
    return state.name === 'idle'
      ? 'Click an area of one colour · Drag sideways to change the tolerance'
      : 'Drag right to take in more, left for less · Release to finish · Esc cancels';
  },
  Options: WandOptions,
  Overlay: WandPreview,
});
