import { create } from 'zustand';
import type { View } from './view.ts';

const SETTLE_MS = 140;

export const useViewport = create<View>(() => ({
  center: { x: 0, y: 0 },
  scale: 1,
  yAxis: 'down',
  width: 0,
  height: 0,
}));

/** The view as it was when it last came to rest. Work that is too slow for every frame follows this one. */
export const useSettledView = create<View>(() => useViewport.getState());

let settling: ReturnType<typeof setTimeout> | undefined;

/** One step of a gesture, after which more are likely. */
export function moveView(view: View): void {
  useViewport.setState(view, true);
  clearTimeout(settling);
  settling = setTimeout(() => useSettledView.setState(view, true), SETTLE_MS);
}

export function setView(view: View): void {
  clearTimeout(settling);
  useViewport.setState(view, true);
  useSettledView.setState(view, true);
}
