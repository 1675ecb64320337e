import { create } from 'zustand';
import type { Box, Point } from '../../core/geometry/types.ts';
import { useDocument } from './document.ts';

/** In document coordinates. A point may come with the box of the thing that it belongs to, for scale. */
export type ZoomTarget =
  | { readonly kind: 'regions'; readonly ids: readonly string[] }
  | { readonly kind: 'box'; readonly box: Box }
  | { readonly kind: 'point'; readonly point: Point; readonly within?: Box };

export type BottomTab = 'relations' | 'query' | 'problems';

interface ViewState {
  /** Tint every other region by its direction from the reference. */
  readonly directionTint: boolean;
  /** A place that the map marks, such as the chosen problem. */
  readonly marker: Point | undefined;
  readonly bottomTab: BottomTab;
  readonly bottomOpen: boolean;
}

export const useView = create<ViewState>(() => ({
  directionTint: false,
  marker: undefined,
  bottomTab: 'relations',
  bottomOpen: true,
}));

// The reference that the tint was asked for goes with its document.
useDocument.subscribe(({ generation }, before) => {
  if (generation !== before.generation) useView.setState({ directionTint: false });
});

export function showTab(bottomTab: BottomTab): void {
  useView.setState({ bottomTab, bottomOpen: true });
}

const zoomListeners = new Set<(target: ZoomTarget) => void>();

/** Asks the map to bring something into view. */
export function zoomTo(target: ZoomTarget): void {
  for (const listener of zoomListeners) listener(target);
}

export function onZoomTo(listener: (target: ZoomTarget) => void): () => void {
  zoomListeners.add(listener);
  return () => void zoomListeners.delete(listener);
}
