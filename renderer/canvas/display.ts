import { create } from 'zustand';
import { useDocument } from '../store/document.ts';

/** Hatches what at least `k` of these regions cover. */
export interface Coverage {
  readonly ids: readonly string[];
  readonly k: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

interface Display {
  readonly names: boolean;
  readonly filled: boolean;
  readonly coverage: Coverage | undefined;
  /** The room that the option bars take, from the middle of the map's top edge. */
  readonly bars: Size;
}

export const useDisplay = create<Display>(() => ({
  names: true,
  filled: true,
  coverage: undefined,
  bars: { width: 0, height: 0 },
}));

useDocument.subscribe((state, before) => {
  if (state.generation !== before.generation) useDisplay.setState({ coverage: undefined });
});
