import type { Region } from '../../core/document/configuration.ts';
import type { Point } from '../../core/geometry/types.ts';
import { textWidth } from '../canvas/draw-marks.ts';
import { ACCENT, DARK_INK, rgba } from '../canvas/ink.ts';
import { shortLabel } from '../canvas/labels.ts';
import { boxAround, type Mark } from '../canvas/marks.ts';
import { MarksNode } from '../canvas/MarksNode.tsx';
import { boxBetween, boxToScreen, toScreen, type View } from '../canvas/view.ts';
import { useConfiguration } from '../store/document.ts';
import { usePreview } from '../store/preview.ts';
import { useSelection } from '../store/selection.ts';
import { displayRgb } from '../ui/region-color.ts';
import { editedRegions, handleMarks, useChosen } from './grips.ts';
import { handleMark, plusMarks, snapMarks } from './handles.ts';
import type { SelectState } from './select-states.ts';

export function SelectOverlay({ state, view }: { state: SelectState; view: View }) {
  useConfiguration();
  const selected = useSelection((selection) => selection.selected);
  const { geometries } = usePreview();
  const { vertex } = useChosen();
  const edited = editedRegions().map(({ id, geometry }) => geometries.get(id) ?? geometry);
  const marks = [
    ...handleMarks(edited, view),
    ...gestureMarks(state, selected, view),
    ...(vertex ? [handleMark(vertex, view, 'chosen')] : []),
  ];
  return <MarksNode marks={marks} />;
}

function gestureMarks(state: SelectState, selected: ReadonlySet<string>, view: View): Mark[] {
  switch (state.name) {
    case 'idle':
    case 'pressed':
      if (state.grip) return state.grip.on ? plusMarks(state.grip, view) : [handleMark(state.grip, view, 'hot')];
      if (state.name === 'pressed' || !state.region || !state.at || selected.has(state.region.id)) return [];
      return nameTag(state.region, toScreen(view, state.at), view);
    case 'boxing': {
      const box = boxToScreen(view, boxBetween(state.from, state.to));
      return [{ kind: 'plate', box, radius: 0, fill: rgba(displayRgb(ACCENT), 0.12), stroke: ACCENT }];
    }
    case 'moving':
      return snapMarks(state.to, view);
    case 'reshaping':
      return state.to.line ? snapMarks(state.to, view) : [handleMark(state.to, view, 'chosen')];
    case 'panning':
      return [];
  }
}

const TAG_FONT = { size: 11.5, weight: 500 };
const TAG_HEIGHT = 21;

/** Names the region under the pointer, which may be too small to carry its own label. */
function nameTag(region: Region, pointer: Point, view: View): Mark[] {
  const text = `${shortLabel(region)}${region.locked ? ' (locked)' : ''}`;
  const width = textWidth(text, TAG_FONT) + 14;
  const x = Math.min(pointer.x + 12 + width / 2, view.width - width / 2 - 4);
  const at = { x, y: pointer.y + (pointer.y + 44 > view.height ? -20 : 28) };
  return [
    { kind: 'plate', box: boxAround(at, width, TAG_HEIGHT), radius: 5, fill: DARK_INK.plate },
    { kind: 'text', text, at, ...TAG_FONT, color: DARK_INK.text },
  ];
}
