import { type Configuration, type Region, regionById } from '../../core/document/configuration.ts';
import { applyEdit, type Edit } from '../../core/document/edits.ts';
import type { Geometry } from '../../core/geometry/types.ts';
import { currentConfiguration } from '../store/document.ts';
import { setPreview } from '../store/preview.ts';
import { useSelection } from '../store/selection.ts';

/**
 * Shows what an edit would do to these regions and to the pair, whose relation is on show. The rest of the map is
 * left out, so that a frame costs the same in any document.
 */
export function previewEdit(ids: ReadonlySet<string>, editOf: (configuration: Configuration) => Edit): void {
  const configuration = currentConfiguration();
  const { primary, reference } = useSelection.getState();
  const regions = [...new Set([...ids, primary, reference])].flatMap((id): Region | [] =>
    id === undefined ? [] : (regionById(configuration, id) ?? []),
  );
  const part = { ...configuration, regions };
  const geometries = new Map<string, Geometry>();
  applyEdit(part, editOf(part)).configuration.regions.forEach(({ id, geometry }, i) => {
    if (ids.has(id) || geometry !== regions[i].geometry) geometries.set(id, geometry);
  });
  setPreview(geometries);
}
