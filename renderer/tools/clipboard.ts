import { create } from 'zustand';
import { positionsOf, type Region, unusedIds } from '../../core/document/configuration.ts';
import { appendRegions } from '../../core/document/edits.ts';
import { boxesMeet, boxOf } from '../../core/geometry/box.ts';
import { mapRings } from '../../core/geometry/ring.ts';
import { visibleBox } from '../canvas/view.ts';
import { useViewport } from '../canvas/viewport.ts';
import { commit, currentConfiguration } from '../store/document.ts';
import { select, selectedRegions } from '../store/selection.ts';
import { zoomTo } from '../store/view.ts';
import { onScreenShift } from './moving.ts';
import { unlessRefused } from './refusal.ts';
import { idsOf, unlockedSelection } from './region-actions.ts';

/** It outlives the document, so that regions can be carried to the next image of a series. */
export const useClipboard = create<{ readonly regions: readonly Region[] }>(() => ({ regions: [] }));

/** In pixels. */
const CASCADE = 14;

export function copySelection(): void {
  useClipboard.setState({ regions: selectedRegions() });
}

export function cutSelection(): void {
  unlessRefused(() => {
    const regions = unlockedSelection();
    useClipboard.setState({ regions });
    commit([{ kind: 'remove', ids: idsOf(regions) }], 'Cut');
  });
}

export function paste(): void {
  useClipboard.setState({ regions: addCopies(useClipboard.getState().regions, 'Paste') });
}

export function duplicateSelection(): void {
  addCopies(selectedRegions(), 'Duplicate');
}

/** Copies keep their place, unless they would hide their originals there. Returns the copies. */
function addCopies(originals: readonly Region[], label: string): Region[] {
  const configuration = currentConfiguration();
  const { regions } = configuration;
  const present = new Set(regions.map(({ geometry }) => geometry));
  const covers = originals.some(({ geometry }) => present.has(geometry));
  const names = new Set(regions.map(({ name }) => name));
  const keepsIds = originals.every(({ id }) => !positionsOf(regions).has(id));
  const ids = keepsIds ? idsOf(originals) : unusedIds(configuration, originals.length);
  const aside = onScreenShift(CASCADE, CASCADE).to;

  const copies = originals.map(({ name, color, attributes, geometry }, i) => ({
    id: ids[i],
    name: unusedName(name, names),
    color,
    attributes,
    geometry: covers
      ? mapRings(geometry, (ring) => ring.map((value, at) => value + (at % 2 ? aside.y : aside.x)))
      : geometry,
  }));
  commit([appendRegions(configuration, copies)], label);
  select(ids);
  const visible = visibleBox(useViewport.getState());
  if (!copies.some(({ geometry }) => boxesMeet(boxOf(geometry), visible))) zoomTo({ kind: 'regions', ids });
  return copies;
}

function unusedName(name: string, taken: Set<string>): string {
  if (name === '') return name;
  const stem = name.replace(/ copy( \d+)?$/, '');
  let unused = name;
  for (let n = 1; taken.has(unused); n++) unused = n === 1 ? `${stem} copy` : `${stem} copy ${n}`;
  taken.add(unused);
  return unused;
}
