import { create } from 'zustand';
import { applyEdit, type Edit } from '../../core/document/edits.ts';
import { simplifierOf } from '../../core/editing/simplifier.ts';
import { vertexCount } from '../canvas/shapes.ts';
import { commit, currentConfiguration, useDocument } from '../store/document.ts';
import { clearPreview, setPreview } from '../store/preview.ts';
import { useSelection } from '../store/selection.ts';
import { idsOf, unlockedSelection } from './region-actions.ts';
import { unlessRefused } from './refusal.ts';
import { pixels } from './snapping.ts';

/** A simplification that is on show and not yet made. */
export interface Trial {
  /** A screen pixel when the trial began, in document units. */
  readonly pixel: number;
  readonly tolerance: number;
  readonly simplifier: ReturnType<typeof simplifierOf>;
  readonly edit: Edit;
  readonly vertices: { readonly before: number; readonly after: number };
}

export const useSimplifying = create<{ readonly trial: Trial | undefined }>(() => ({ trial: undefined }));

export function trySimplifying(tolerance = pixels(2), pixel = pixels(1)): void {
  unlessRefused(() => {
    const before = currentConfiguration();
    const ids = new Set(idsOf(unlockedSelection()));
    const simplifier = useSimplifying.getState().trial?.simplifier ?? simplifierOf(before, [...ids]);
    const edit = simplifier(tolerance);
    const after = applyEdit(before, edit).configuration;
    const changed = after.regions.filter((region, i) => region !== before.regions[i]);
    const count = ({ regions }: typeof before) =>
      regions.reduce((sum, { id, geometry }) => sum + (ids.has(id) ? vertexCount(geometry) : 0), 0);
    setPreview(new Map(changed.map(({ id, geometry }) => [id, geometry])));
    useSimplifying.setState({
      trial: { pixel, tolerance, simplifier, edit, vertices: { before: count(before), after: count(after) } },
    });
  });
}

export function stopSimplifying(): void {
  if (!useSimplifying.getState().trial) return;
  useSimplifying.setState({ trial: undefined });
  clearPreview();
}

export function simplify({ edit }: Trial): void {
  stopSimplifying();
  commit(edit, 'Simplify');
}

useSelection.subscribe((state, before) => state.selected !== before.selected && stopSimplifying());
useDocument.subscribe((state, before) => state.configuration !== before.configuration && stopSimplifying());
