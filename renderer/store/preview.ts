import { create } from 'zustand';
import type { Region } from '../../core/document/configuration.ts';
import type { Geometry } from '../../core/geometry/types.ts';
import { useDocument } from './document.ts';

const NONE: ReadonlyMap<string, Geometry> = new Map();

/** Outlines in the middle of a drag, by region id. They are not in the document or its history. */
export const usePreview = create<{ readonly geometries: ReadonlyMap<string, Geometry> }>(() => ({ geometries: NONE }));

export function setPreview(geometries: ReadonlyMap<string, Geometry>): void {
  usePreview.setState({ geometries });
}

export function clearPreview(): void {
  if (usePreview.getState().geometries !== NONE) setPreview(NONE);
}

/** The region's outline as it is on the screen now. */
export function useLiveGeometry(region: Region | undefined): Geometry | undefined {
  return usePreview(({ geometries }) => region && (geometries.get(region.id) ?? region.geometry));
}

useDocument.subscribe((state, before) => {
  if (state.configuration !== before.configuration) clearPreview();
});
