import { useSyncExternalStore } from 'react';
import { useShallow } from 'zustand/shallow';
import { currentScene, type Scene, SCENE_STORES } from './scene.ts';

function subscribe(listener: () => void): () => void {
  const stops = SCENE_STORES.map((store) => store.subscribe(listener));
  return () => stops.forEach((stop) => stop());
}

/** The same object for as long as nothing in it changes. */
export function useScene(): Scene {
  const stable = useShallow<void, Scene>(currentScene);
  return useSyncExternalStore(subscribe, stable);
}
