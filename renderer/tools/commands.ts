import { ClipboardPaste, Combine, Copy, CopyPlus, Link2, Magnet, Scissors } from 'lucide-react';
import type { SetOperation } from '../../core/geometry/overlay.ts';
import { type Entry, inMenu, viewCommands } from '../canvas/commands.ts';
import { steer } from '../canvas/navigation.ts';
import { panned } from '../canvas/view.ts';
import { useViewport } from '../canvas/viewport.ts';
import type { Command } from '../commands/command.ts';
import { currentConfiguration } from '../store/document.ts';
import { selectedRegions, useSelection } from '../store/selection.ts';
import { copySelection, cutSelection, duplicateSelection, paste, useClipboard } from './clipboard.ts';
import { lineTool, polygonTool } from './drawing-tools.ts';
import { useChosen } from './grips.ts';
import { importLines, makeRegionFromLines, removeLastLine, useLinework } from './linework.ts';
import { onScreenShift } from './moving.ts';
import {
  addCombined,
  idsOf,
  mergeSelection,
  nudgeSelection,
  showCoverage,
  splitOffAllParts,
  splitOffPart,
} from './region-actions.ts';
import { selectTool } from './select-tool.ts';
import { type DrawMode, useToolSettings } from './settings.ts';
import { trySimplifying } from './simplifying.ts';
import { activeTool, chooseTool, TOOL_GROUPS, useActiveTool } from './toolbox.ts';
import { deleteChosenVertex } from './vertex-actions.ts';

const selectedCount = () => useSelection.getState().selected.size;
const someSelected = () => selectedCount() > 0;
const severalSelected = () => selectedCount() > 1;
const mapHasFocus = () => document.activeElement?.matches('body, .map-surface, .toolbar *') ?? false;

export const toolCommands = TOOL_GROUPS.map((tools) =>
  inMenu(
    'Tools',
    'tools',
    tools.map((tool) => ({
      id: `tool.${tool.id}`,
      label: tool.label,
      icon: tool.icon,
      shortcuts: [tool.shortcut],
      checked: () => activeTool() === tool,
      watch: [useActiveTool],
      run: () => chooseTool(tool),
    })),
  ),
);

function setting(name: 'snap' | 'trace' | 'avoidOverlap' | 'sharedVertices') {
  const checked = () => useToolSettings.getState()[name];
  const run = () => useToolSettings.setState({ [name]: !checked() });
  return { id: `tool.${name}`, menu: 'Tools', group: 'settings', checked, watch: [useToolSettings], run } as const;
}

export const snapCommand: Command = {
  ...setting('snap'),
  label: 'Snap to vertices and edges',
  icon: Magnet,
  shortcuts: ['S'],
};
export const sharedVerticesCommand: Command = {
  ...setting('sharedVertices'),
  label: 'Edit shared vertices together',
  icon: Link2,
};

const settingCommands: Command[] = [
  snapCommand,
  sharedVerticesCommand,
  { ...setting('trace'), label: 'Follow borders', shortcuts: ['B'] },
  { ...setting('avoidOverlap'), label: 'Avoid overlap', shortcuts: ['A'] },
];

/** These share their keys with commands on regions, so they are enabled only while they have a subject. */
const takeBackCommands = inMenu('Edit', 'vertex', [
  {
    id: 'edit.deleteVertex',
    label: 'Delete vertex',
    shortcuts: ['Delete', 'Backspace'],
    contextual: true,
    enabled: () => useChosen.getState().vertex !== undefined,
    watch: [useChosen],
    run: deleteChosenVertex,
  },
  {
    id: 'edit.removeLastLine',
    label: 'Remove last line',
    shortcuts: ['Backspace', 'Delete'],
    unlisted: true,
    enabled: () => activeTool() === lineTool && useLinework.getState().lines.length > 0,
    watch: [useActiveTool, useLinework],
    run: removeLastLine,
  },
  {
    id: 'tool.leave',
    label: 'Put the tool down',
    shortcuts: ['Escape'],
    unlisted: true,
    enabled: () => activeTool() !== selectTool && mapHasFocus(),
    watch: [useActiveTool],
    run: () => chooseTool(selectTool),
  },
]);

/** Text that is selected in a panel keeps the keys for copying. */
const copiesRegions = () => someSelected() && (document.getSelection()?.isCollapsed ?? true);

const clipboardCommands = inMenu('Edit', 'clipboard', [
  { id: 'edit.cut', label: 'Cut', icon: Scissors, shortcuts: ['Mod+X'], enabled: copiesRegions, run: cutSelection },
  {
    id: 'edit.copy',
    label: 'Copy',
    icon: Copy,
    shortcuts: ['Mod+C'],
    contextual: true,
    enabled: copiesRegions,
    run: copySelection,
  },
  {
    id: 'edit.paste',
    label: 'Paste',
    icon: ClipboardPaste,
    shortcuts: ['Mod+V'],
    contextual: true,
    enabled: () => useClipboard.getState().regions.length > 0,
    watch: [useClipboard],
    run: paste,
  },
  {
    id: 'edit.duplicate',
    label: 'Duplicate',
    icon: CopyPlus,
    shortcuts: ['Mod+D'],
    contextual: true,
    enabled: someSelected,
    run: duplicateSelection,
  },
]);

function drawInto(mode: DrawMode): void {
  useToolSettings.setState({ mode });
  if (!TOOL_GROUPS[1].includes(activeTool())) chooseTool(polygonTool);
}

const oneSelected = () => selectedCount() === 1;

const shapeCommands = inMenu('Region', 'shape', [
  { id: 'region.addPart', label: 'Add a part', contextual: true, enabled: oneSelected, run: () => drawInto('part') },
  { id: 'region.cutHole', label: 'Cut a hole', contextual: true, enabled: oneSelected, run: () => drawInto('hole') },
  {
    id: 'region.splitParts',
    label: 'Split off all parts',
    contextual: true,
    enabled: () => selectedRegions().some(({ geometry }) => geometry.length > 1),
    run: splitOffAllParts,
  },
  {
    id: 'region.splitPart',
    label: 'Split off this part',
    contextual: true,
    enabled: () => useChosen.getState().part !== undefined,
    watch: [useChosen],
    run: () => splitOffPart(useChosen.getState().part!),
  },
  { id: 'region.simplify', label: 'Simplify…', contextual: true, enabled: someSelected, run: () => trySimplifying() },
]);

const operation = (name: SetOperation, label: string, stem: string): Entry => ({
  id: `region.${name}`,
  label,
  submenu: 'New region from',
  contextual: true,
  enabled: severalSelected,
  run: () => addCombined(name, idsOf(selectedRegions()), stem),
});

const combineCommands = inMenu('Region', 'combine', [
  {
    id: 'region.merge',
    label: 'Merge',
    icon: Combine,
    shortcuts: ['U'],
    contextual: true,
    enabled: severalSelected,
    run: mergeSelection,
  },
  operation('union', 'Union', 'Union'),
  operation('intersection', 'Intersection', 'Intersection'),
  operation('difference', 'Difference (first less the others)', 'Difference'),
  operation('xor', 'Symmetric difference (xor)', 'Xor'),
  {
    id: 'region.coverage',
    label: 'Covered by at least…',
    enabled: () => currentConfiguration().regions.length > 1,
    run: showCoverage,
  },
]);

export const regionFromLinesCommand: Command = {
  id: 'region.fromLines',
  label: 'Make region from lines',
  menu: 'Region',
  group: 'lines',
  contextual: true,
  enabled: () => useLinework.getState().geometry.length > 0,
  watch: [useLinework],
  run: makeRegionFromLines,
};

const ARROWS = { Left: [-1, 0], Right: [1, 0], Up: [0, -1], Down: [0, 1] };
const PAN_STEP = 40;

function arrowCommand(direction: string, [right, down]: number[], far: boolean): Entry {
  const step = far ? 10 : 1;
  return {
    id: `edit.nudge${direction}${far ? 'Far' : ''}`,
    label: `Nudge ${direction.toLowerCase()}${far ? ' by ten pixels' : ''}`,
    shortcuts: [`${far ? 'Shift+' : ''}Arrow${direction}`],
    unlisted: true,
    enabled: mapHasFocus,
    run() {
      if (someSelected() && !activeTool().status().busy) nudgeSelection(onScreenShift(right * step, down * step));
      else steer(panned(useViewport.getState(), -right * step * PAN_STEP, -down * step * PAN_STEP));
    },
  };
}

const arrowCommands = inMenu(
  'Edit',
  'nudge',
  [false, true].flatMap((far) => Object.entries(ARROWS).map(([name, offset]) => arrowCommand(name, offset, far))),
);

export const canvasCommands: readonly Command[] = [
  ...takeBackCommands,
  ...toolCommands.flat(),
  ...settingCommands,
  ...clipboardCommands,
  ...arrowCommands,
  ...shapeCommands,
  ...combineCommands,
  regionFromLinesCommand,
  ...inMenu('File', 'source', [{ id: 'file.importLines', label: 'Import lines…', run: importLines }]),
  ...viewCommands,
];
