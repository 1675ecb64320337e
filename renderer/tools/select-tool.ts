import { MousePointer2 } from 'lucide-react';
import type { Configuration, Region } from '../../core/document/configuration.ts';
import type { Edit } from '../../core/document/edits.ts';
import { moveRegions } from '../../core/editing/vertices.ts';
import type { Point } from '../../core/geometry/types.ts';
import { steer } from '../canvas/navigation.ts';
import { boxBetween, panned } from '../canvas/view.ts';
import { useViewport } from '../canvas/viewport.ts';
import { NAME_FIELD } from '../regions/commands.ts';
import { commit, currentConfiguration } from '../store/document.ts';
import { clearPreview } from '../store/preview.ts';
import { hover, select, selectedRegions, toggleSelected, useSelection } from '../store/selection.ts';
import { focusField } from '../ui/focus.ts';
import { chooseVertex, gripAt, useChosen } from './grips.ts';
import { previewEdit } from './live-edit.ts';
import { dragShift, extentIfHeavy, magnetsOf } from './moving.ts';
import { distanceBetween } from './nearest.ts';
import { type Hit, hitsAt, regionsWithin } from './picking.ts';
import { unlessRefused } from './refusal.ts';
import { idsOf, partAt } from './region-actions.ts';
import type { Boxing, Moving, Pressed, Reshaping, SelectState } from './select-states.ts';
import { SelectOverlay } from './SelectOverlay.tsx';
import { stopSimplifying } from './simplifying.ts';
import { landing, pixels } from './snapping.ts';
import { defineTool, type Pointer, type ToolEvent } from './tool.tsx';
import { addVertex, dragVertex } from './vertex-actions.ts';

const IDLE: SelectState = { name: 'idle' };
/** In pixels. */
const DRAG_THRESHOLD = 3;
const PICK_REACH = 3;

const hitsUnder = ({ at }: Pointer) => hitsAt(currentConfiguration(), at, pixels(PICK_REACH));

/**
 * Whether a drag from here would move something. Any other drag pans, so that a map without gaps can be panned, and no
 * shared border is torn by accident.
 */
function grabbedAmong(hits: readonly Hit[]): Region | undefined {
  const { selected, primary, reference } = useSelection.getState();
  const top = hits[0]?.region;
  // A selected region can be held through another only if it was reached there, by Alt+click.
  const region = hits.find((hit) => hit.region.id === useChosen.getState().beneath)?.region ?? top;
  return region && !region.locked && (selected.has(region.id) || [primary, reference].includes(region.id))
    ? region
    : undefined;
}

/** For the context menu: makes what is under the pointer the subject, unless it is already part of it. */
export function selectAt(pointer: Pointer): void {
  const grip = gripAt(pointer.at);
  const hits = hitsUnder(pointer);
  const region = grabbedAmong(hits) ?? hits[0]?.region;
  if (!grip && region && !useSelection.getState().selected.has(region.id)) select([region.id]);
  chooseVertex(grip && !grip.on ? grip : undefined);
  useChosen.setState({ part: partAt(pointer.at) });
}

function hovering(pointer: Pointer): SelectState {
  const grip = pointer.shift ? undefined : gripAt(pointer.at);
  const hits = grip ? [] : hitsUnder(pointer);
  hover(hits[0]?.region.id);
  return { name: 'idle', grip, hits, at: pointer.at, movable: grabbedAmong(hits) !== undefined };
}

function whileIdle(state: SelectState, event: ToolEvent): SelectState {
  switch (event.type) {
    case 'move':
      return hovering(event.pointer);
    case 'press': {
      const { pointer } = event;
      const grip = pointer.shift || pointer.mod ? undefined : gripAt(pointer.at);
      return { name: 'pressed', start: pointer, grip, configuration: currentConfiguration() };
    }
    case 'doubleClick': {
      const grip = gripAt(event.pointer.at);
      const { shift, alt, mod } = event.pointer;
      if (grip?.on) addVertex(grip);
      else if (!grip && !shift && !alt && !mod && useSelection.getState().selected.size === 1) focusField(NAME_FIELD);
      return hovering(event.pointer);
    }
    case 'release':
      return state;
    default:
      hover(undefined);
      return IDLE;
  }
}

function click({ start, grip }: Pressed): void {
  const hits = hitsUnder(start);
  const region = hits[0]?.region;
  if (grip) chooseVertex(grip.on ? undefined : grip);
  else if (start.alt && region) selectNext(hits);
  else if (!start.shift && !start.mod) select(region ? [region.id] : []);
  else if (region) toggleSelected(region.id);
}

function selectNext(hits: readonly Hit[]): void {
  const current = hits.findIndex(({ region }) => useSelection.getState().selected.has(region.id));
  const { id } = hits[(current + 1) % hits.length].region;
  select([id]);
  useChosen.setState({ beneath: id });
}

function startDrag({ start, grip, configuration }: Pressed): SelectState {
  hover(undefined);
  const grabbed = grabbedAmong(hitsUnder(start));
  chooseVertex(undefined);
  if (start.shift || start.mod) return { name: 'boxing', from: start.at, to: start.at };
  if (grip || grabbed) stopSimplifying();
  if (grip) return { name: 'reshaping', configuration, drag: dragVertex(grip), to: grip };
  if (!grabbed) return { name: 'panning', last: start.screen };
  const regions = useSelection.getState().selected.has(grabbed.id)
    ? selectedRegions().filter(({ locked, hidden }) => !locked && !hidden)
    : [grabbed];
  return {
    name: 'moving',
    configuration,
    ids: new Set(idsOf(regions)),
    grabbed: start.at,
    magnets: magnetsOf(regions, start.at),
    extent: extentIfHeavy(regions),
  };
}

function whilePressed(state: Pressed, event: ToolEvent): SelectState {
  if (event.type === 'release') {
    click(state);
    return hovering(event.pointer);
  }
  const dragged = event.type === 'move' && distanceBetween(event.pointer.screen, state.start.screen) > DRAG_THRESHOLD;
  return dragged ? next(startDrag(state), event) : state;
}

function whilePanning(last: Point, { screen }: Pointer): SelectState {
  if (distanceBetween(screen, last) > 0) steer(panned(useViewport.getState(), screen.x - last.x, screen.y - last.y));
  return { name: 'panning', last: screen };
}

function whileBoxing(state: Boxing, pointer: Pointer, released: boolean): SelectState {
  if (!released) return { ...state, to: pointer.at };
  const inside = regionsWithin(currentConfiguration(), boxBetween(state.from, pointer.at));
  select([...useSelection.getState().selected, ...idsOf(inside)]);
  return IDLE;
}

function whileMoving(state: Moving, pointer: Pointer, released: boolean): SelectState {
  const { ids, grabbed, magnets } = state;
  const shift = dragShift(grabbed, pointer, magnets, ids);
  const moving = (moved: Iterable<string>) => (configuration: Configuration) =>
    moveRegions(configuration, [...moved], shift.from, shift.to);
  if (released) return committed(moving(ids), 'Move');
  const { primary, reference } = useSelection.getState();
  const shown = state.extent
    ? new Set([primary, reference].filter((id) => id !== undefined).filter((id) => ids.has(id)))
    : ids;
  previewEdit(shown, moving(shown));
  return { ...state, shift };
}

function whileReshaping(state: Reshaping, pointer: Pointer, released: boolean): SelectState {
  const { drag } = state;
  const to = landing(pointer, { except: drag.ids });
  const edit = (configuration: Configuration) => drag.edit(configuration, to);
  if (released) return committed(edit, drag.label);
  previewEdit(drag.ids, edit);
  return { ...state, to };
}

function committed(edit: (configuration: Configuration) => Edit, label: string): SelectState {
  unlessRefused(() => commit(edit(currentConfiguration()), label));
  return ended();
}

function ended(): SelectState {
  clearPreview();
  return IDLE;
}

/** An undo or a redo in the middle of a gesture may have changed or removed what is being dragged. */
const isStale = (state: SelectState) => 'configuration' in state && state.configuration !== currentConfiguration();

function next(state: SelectState, event: ToolEvent): SelectState {
  if (state.name === 'idle') return whileIdle(state, event);
  if (event.type === 'cancel' || event.type === 'back' || isStale(state)) return ended();
  if (state.name === 'pressed') return whilePressed(state, event);
  if (event.type !== 'move' && event.type !== 'release') return state;
  const released = event.type === 'release';
  switch (state.name) {
    case 'panning':
      return released ? IDLE : whilePanning(state.last, event.pointer);
    case 'boxing':
      return whileBoxing(state, event.pointer, released);
    case 'moving':
      return whileMoving(state, event.pointer, released);
    case 'reshaping':
      return whileReshaping(state, event.pointer, released);
  }
}

function hint(state: SelectState): string {
  if (state.name === 'boxing') return 'Release to select the regions inside the box';
  if (state.name === 'moving') return 'Shift keeps the move straight · Alt suspends snapping · Esc cancels';
  if (state.name === 'reshaping') return 'Alt suspends snapping · Esc cancels';
  if (state.name !== 'panning' && state.grip) {
    return state.grip.on ? 'Drag or double-click to add a vertex' : 'Drag the vertex, or click it and press Delete';
  }
  if (state.name === 'idle' && state.movable) {
    const beneath = (state.hits?.length ?? 0) > 1 ? ' · Alt+click reaches the region beneath' : '';
    return `Drag to move · Double-click to rename · Shift+click another region to relate the two${beneath}`;
  }
  return 'Click to select · Shift+click or Shift+drag selects more · Drag to pan · Scroll to zoom';
}

function cursor(state: SelectState): string {
  if (state.name === 'panning') return 'grabbing';
  if (state.name === 'moving' || (state.name === 'idle' && state.movable && !state.grip)) return 'move';
  return state.name === 'boxing' || state.name === 'reshaping' || state.grip ? 'crosshair' : 'default';
}

export const selectTool = defineTool<SelectState>({
  id: 'select',
  label: 'Select and move',
  icon: MousePointer2,
  shortcut: 'M',
  initial: IDLE,
  next,
  hint,
  cursor,
  Overlay: SelectOverlay,
});
