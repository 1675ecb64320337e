import { create } from 'zustand';
import { useDocument } from '../store/document.ts';

/** What a drawn shape becomes. A part or a hole goes to the selected region. */
export type DrawMode = 'region' | 'part' | 'hole';

interface ToolSettings {
  readonly mode: DrawMode;
  readonly snap: boolean;
  /** Follow a border between two points that lie on it. */
  readonly trace: boolean;
  readonly avoidOverlap: boolean;
  /** A vertex moves, or is deleted, in every region that has it. */
  readonly sharedVertices: boolean;
}

export const useToolSettings = create<ToolSettings>(() => ({
  mode: 'region',
  snap: true,
  trace: false,
  avoidOverlap: false,
  sharedVertices: true,
}));

useDocument.subscribe((state, before) => {
  if (state.generation !== before.generation) useToolSettings.setState({ mode: 'region' });
});
