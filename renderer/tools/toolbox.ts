import { useSyncExternalStore } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/shallow';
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
  if (tool === activeTool()) return;
  activeTool().send({ type: 'cancel' });
  useActiveTool.setState(tool, true);
}

export function useToolStatus() {
  const tool = useActiveTool();
  return useSyncExternalStore(tool.subscribe, useShallow<void, ReturnType<Tool['status']>>(tool.status));
}
