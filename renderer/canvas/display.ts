import { create } from 'zustand';
import { useDocument } from '../store/document.ts';

/** Hatches what at least `k` of these regions cover. */
export interface Coverage {
  readonly ids: readonly string[];
  readonly k: number;
}

interface Display {
  readonly names: boolean;
  readonly filled: boolean;
  readonly coverage: Coverage | undefined;
}

export const useDisplay = create<Display>(() => ({ names: true, filled: true, coverage: undefined }));

useDocument.subscribe((state, before) => {
  if (state.generation !== before.generation) useDisplay.setState({ coverage: undefined });
});
