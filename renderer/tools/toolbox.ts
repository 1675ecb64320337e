import { useSyncExternalStore } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/shallow';
import { notify } from '../store/notifications.ts';
import { wandTool } from '../tracing/wand-tool.tsx';
import { ellipseTool, lineTool, polygonTool, rectangleTool, splitTool } from './drawing-tools.ts';
import { freehandTool } from './freehand-tool.tsx';
import { selectTool } from './select-tool.ts';
import type { Tool } from './tool.tsx';

/** In the toolbar's order and groups. */
export const TOOL_GROUPS: readonly (readonly Tool[])[] = [
  [selectTool],
  [polygonTool, rectangleTool, ellipseTool, freehandTool, wandTool],
  [lineTool, splitTool],
];

export const useActiveTool = create<Tool>(() => selectTool);
export const activeTool = useActiveTool.getState;

export function chooseTool(tool: Tool): void {
  if (tool !== activeTool()) takeUp(tool);
}

/** One stray key changes the tool, and that must not cost a long outline. */
function takeUp(tool: Tool): void {
  const former = activeTool();
  const restore = former.setAside();
  useActiveTool.setState(tool, true);
  if (!restore) return;
  const run = () => {
    takeUp(former);
    restore();
  };
  notify({ kind: 'info', message: 'The unfinished shape was set aside', actions: [{ label: 'Go on drawing', run }] });
}

/** Changes only as a gesture begins and ends, whereas a tool's own state changes with every move of the pointer. */
export const useMidGesture = create<boolean>(() => false);
export const isMidGesture = useMidGesture.getState;
for (const tool of TOOL_GROUPS.flat()) tool.subscribe(() => useMidGesture.setState(activeTool().status().busy, true));

export function useToolStatus() {
  const tool = useActiveTool();
  return useSyncExternalStore(tool.subscribe, useShallow<void, ReturnType<Tool['status']>>(tool.status));
}
