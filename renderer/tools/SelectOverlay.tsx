import type { Region } from '../../core/document/configuration.ts';
import { boxesMeet, boxOf } from '../../core/geometry/box.ts';
import type { Box, Point } from '../../core/geometry/types.ts';
import { legendBox } from '../canvas/annotations.ts';
import { textWidth } from '../canvas/draw-marks.ts';
import { ACCENT, DARK_INK, rgba } from '../canvas/ink.ts';
import { shortLabel } from '../canvas/labels.ts';
import { boxAround, type Mark } from '../canvas/marks.ts';
import { MarksNode } from '../canvas/MarksNode.tsx';
import { currentScene } from '../canvas/scene.ts';
import { screenRings } from '../canvas/screen-rings.ts';
import { boxBetween, boxToScreen, toScreen, type View } from '../canvas/view.ts';
import { distinctLabel } from '../regions/namesakes.ts';
import { currentConfiguration, useConfiguration } from '../store/document.ts';
import { usePreview } from '../store/preview.ts';
import { useSelection } from '../store/selection.ts';
import { displayRgb } from '../ui/region-color.ts';
import { handleMarks, useChosen } from './grips.ts';
import { handleMark, plusMarks, snapMarks } from './handles.ts';
import type { Hit } from './picking.ts';
import type { SelectState } from './select-states.ts';

export function SelectOverlay({ state, view }: { state: SelectState; view: View }) {
  useConfiguration();
  const selected = useSelection((selection) => selection.selected);
  usePreview();
  const { vertex } = useChosen();
  const marks = [
    ...handleMarks(view),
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
      if (state.name === 'pressed' || !state.at || !state.hits?.[0] || selected.has(state.hits[0].region.id)) return [];
      return nameTag(describe(state.hits, view), toScreen(view, state.at), view);
    case 'boxing':
      return [boxMark(boxBetween(state.from, state.to), view)];
    case 'moving': {
      const { extent, shift } = state;
      if (!extent || !shift) return snapMarks(shift?.to, view);
      const center = { x: view.center.x + shift.from.x - shift.to.x, y: view.center.y + shift.from.y - shift.to.y };
      return [boxMark(extent, { ...view, center }), ...snapMarks(shift.to, view)];
    }
    case 'reshaping':
      return state.to.line ? snapMarks(state.to, view) : [handleMark(state.to, view, 'chosen')];
    case 'panning':
      return [];
  }
}

function boxMark({ minX, minY, maxX, maxY }: Box, view: View): Mark {
  const lines = screenRings([[[minX, minY, maxX, minY, maxX, maxY, minX, maxY]]], view);
  return { kind: 'path', lines, fill: rgba(displayRgb(ACCENT), 0.12), stroke: ACCENT };
}

/** In pixels. The whole of a smaller region is within reach of its border. */
const LEAST_INTERIOR = 24;

const nameOf = (region: Region) => distinctLabel(region, currentConfiguration().regions, shortLabel(region));

function describe([{ region, position }, ...others]: readonly Hit[], view: View): string {
  const { minX, minY, maxX, maxY } = boxToScreen(view, boxOf(region.geometry));
  const onBorder = position === 'boundary' && Math.min(maxX - minX, maxY - minY) > LEAST_INTERIOR;
  const across = others.find((hit) => hit.position === 'boundary')?.region;
  const border = across ? `border with ${nameOf(across)}` : 'border';
  const tile = currentScene().tint?.get(region.id);
  const notes = [onBorder && border, tile && `mostly ${tile}`, region.locked && 'locked'];
  return [nameOf(region), ...notes.filter(Boolean)].join(' · ');
}

const TAG_FONT = { size: 11.5, weight: 500 };
const TAG_HEIGHT = 21;

/** Names the region under the pointer, which may be too small to carry its own label. */
function nameTag(text: string, pointer: Point, view: View): Mark[] {
  const width = textWidth(text, TAG_FONT) + 14;
  const x = Math.min(pointer.x + 12 + width / 2, view.width - width / 2 - 4);
  const legend = legendBox(currentScene(), view, DARK_INK);
  const at = (pointer.y + 44 > view.height ? [-20] : [28, -20])
    .map((below) => ({ x, y: pointer.y + below }))
    .find((place) => !boxesMeet(legend, boxAround(place, width, TAG_HEIGHT)));
  if (!at) return [];
  return [
    { kind: 'plate', box: boxAround(at, width, TAG_HEIGHT), radius: 5, fill: DARK_INK.plate },
    { kind: 'text', text, at, ...TAG_FONT, color: DARK_INK.text },
  ];
}
