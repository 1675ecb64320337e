import { labelOf, type Region, regionById } from '../../core/document/configuration.ts';
import { applyEdit, type Edit } from '../../core/document/edits.ts';
import { addCombination, type Combination, mergeRegions } from '../../core/editing/combine.ts';
import { coordinatesOf, type SnappedPoint } from '../../core/editing/snapped-point.ts';
import { splitAlong, splitOffParts } from '../../core/editing/split.ts';
import { moveRegions } from '../../core/editing/vertices.ts';
import { InputError } from '../../core/errors.ts';
import { boxesMeet, boxOfLines } from '../../core/geometry/box.ts';
import { locate } from '../../core/geometry/locate.ts';
import { prepare } from '../../core/geometry/prepared.ts';
import type { Point } from '../../core/geometry/types.ts';
import { useDisplay } from '../canvas/display.ts';
import { extentOf } from '../canvas/shapes.ts';
import { commit, currentConfiguration } from '../store/document.ts';
import { select, selectedRegions } from '../store/selection.ts';
import { newLabel } from './commit-drawn.ts';
import type { Shift } from './moving.ts';
import { unlessRefused } from './refusal.ts';

export const idsOf = (regions: readonly Region[]): string[] => regions.map(({ id }) => id);

/** For a command that changes the whole selection or nothing. */
export function unlockedSelection(): Region[] {
  const regions = selectedRegions();
  const locked = regions.find((region) => region.locked);
  if (locked) throw new InputError(`"${labelOf(locked)}" is locked.`);
  return regions;
}

const insertedBy = (edit: Edit) =>
  edit.flatMap((change) => (change.kind === 'insert' ? change.regions.map(({ region }) => region.id) : []));

export function nudgeSelection({ from, to }: Shift): void {
  unlessRefused(() => {
    const ids = idsOf(unlockedSelection());
    commit(moveRegions(currentConfiguration(), ids, from, to), 'Nudge', { merge: `nudge ${ids.join()}` });
  });
}

/**
 * Splits the selected regions, or all that the line runs through if it is nowhere near those: the region drawn last
 * is still selected, without the user having meant it.
 */
export function splitAlongLine(line: readonly SnappedPoint[]): boolean {
  return unlessRefused(() => {
    const configuration = currentConfiguration();
    const reach = boxOfLines([coordinatesOf(line)]);
    const isAimed = selectedRegions().some(({ geometry }) => boxesMeet(extentOf(geometry, configuration), reach));
    const regions = isAimed
      ? unlockedSelection()
      : configuration.regions.filter(({ locked, hidden }) => !locked && !hidden);
    try {
      commit(splitAlong(configuration, idsOf(regions), line), 'Split');
    } catch (error) {
      if (!isAimed || !(error instanceof InputError)) throw error;
      throw new InputError(`${error.message} Only selected regions are split while the line is near one.`);
    }
  });
}

/** Every part but the first of each selected region becomes a region. */
export function splitOffAllParts(): void {
  unlessRefused(() => {
    const regions = unlockedSelection();
    let configuration = currentConfiguration();
    const edit = regions
      .filter(({ geometry }) => geometry.length > 1)
      .flatMap(({ id }) => {
        const step = splitOffParts(configuration, id);
        ({ configuration } = applyEdit(configuration, step));
        return step;
      });
    commit(edit, 'Split off parts');
    select([...idsOf(regions), ...insertedBy(edit)]);
  });
}

/** Where in the one selected region's polygons the point lies, if it has several. */
export function partAt(point: Point | undefined): number | undefined {
  const [region, other] = selectedRegions();
  if (!point || !region || other || region.geometry.length < 2) return undefined;
  const part = region.geometry.findIndex((polygon) => {
    const prepared = prepare([polygon], currentConfiguration());
    return prepared && locate(prepared, point.x, point.y) !== 'exterior';
  });
  return part < 0 ? undefined : part;
}

export function splitOffPart(part: number): void {
  unlessRefused(() => {
    const edit = splitOffParts(currentConfiguration(), unlockedSelection()[0].id, [part]);
    commit(edit, 'Split off part');
    select(insertedBy(edit));
  });
}

export function mergeSelection(): void {
  unlessRefused(() => commit(mergeRegions(currentConfiguration(), idsOf(unlockedSelection())), 'Merge'));
}

/** Adds the result as a region named after `stem`, and leaves the operands. */
export function addCombined(how: Combination, ids: readonly string[], stem: string): boolean {
  return unlessRefused(() => {
    const configuration = currentConfiguration();
    const label = newLabel(configuration, stem);
    commit(addCombination(configuration, how, ids, label), stem);
    select([label.id]);
  });
}

/** Of the selection if it has two regions or more, and else of all that are shown. */
export function showCoverage(): void {
  const selected = selectedRegions();
  const regions = selected.length > 1 ? selected : currentConfiguration().regions.filter(({ hidden }) => !hidden);
  useDisplay.setState({ coverage: { ids: idsOf(regions), k: 2 } });
}

export function makeRegionFromCoverage(): void {
  const { ids, k } = useDisplay.getState().coverage!;
  const present = ids.filter((id) => regionById(currentConfiguration(), id));
  if (addCombined({ atLeast: k }, present, 'Coverage')) useDisplay.setState({ coverage: undefined });
}
