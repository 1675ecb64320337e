import {
  type Attribute,
  type AttributeValue,
  labelOf,
  type Region,
  regionById,
} from '../../core/document/configuration.ts';
import type { Change, RegionFields } from '../../core/document/edits.ts';
import { InputError } from '../../core/errors.ts';
import { withQueriesRenamed } from '../query/renaming.ts';
import { commit, currentConfiguration } from '../store/document.ts';
import { notify } from '../store/notifications.ts';
import { plural } from '../ui/format.ts';
import { PALETTE } from '../ui/region-color.ts';

const describe = (regions: readonly Region[]) =>
  regions.length === 1 ? labelOf(regions[0]) : plural(regions.length, 'region');

/** Works on the regions as they are now: a field may finish its edit after others, or after its region has gone. */
function update(
  regions: readonly Region[],
  verb: string,
  fieldsOf: (region: Region) => RegionFields,
  merge?: string,
): void {
  const configuration = currentConfiguration();
  const edit = regions.flatMap(({ id }): Change[] => {
    const region = regionById(configuration, id);
    if (!region) return [];
    const fields = fieldsOf(region);
    const names = Object.keys(fields) as (keyof RegionFields)[];
    return names.some((name) => fields[name] !== (region[name] ?? false)) ? [{ kind: 'update', id, fields }] : [];
  });
  commit(edit, `${verb} ${describe(regions)}`, { merge });
}

export function rename(region: Region, name: string): void {
  const configuration = currentConfiguration();
  const present = regionById(configuration, region.id);
  if (!present || present.name === name) return;
  const edit = withQueriesRenamed(configuration, [{ kind: 'update', id: region.id, fields: { name } }]);
  commit(edit, `Rename ${labelOf(region)}`);
}

/** A drag in the system's colour picker is `continuous`, and makes one undo step. */
export function recolor(regions: readonly Region[], color: string, { continuous = false } = {}): void {
  update(regions, 'Recolour', () => ({ color }), continuous ? 'recolor' : undefined);
}

/** Gives each value the next colour of the palette. A region without a value keeps its colour. */
export function colorByCategory(regions: readonly Region[], valueOf: (region: Region) => string | undefined): void {
  const colors = new Map<string, string>();
  update(regions, 'Recolour', (region) => {
    const value = valueOf(region);
    if (value === undefined) return {};
    if (!colors.has(value)) colors.set(value, PALETTE[colors.size % PALETTE.length].color);
    return { color: colors.get(value) };
  });
}

export function setHidden(regions: readonly Region[], hidden: boolean): void {
  update(regions, hidden ? 'Hide' : 'Show', () => ({ hidden }));
}

export function setLocked(regions: readonly Region[], locked: boolean): void {
  update(regions, locked ? 'Lock' : 'Unlock', () => ({ locked }));
}

export function deleteRegions(regions: readonly Region[]): void {
  const free = regions.filter((region) => !region.locked);
  const locked = regions.filter((region) => region.locked);
  if (free.length > 0) commit([{ kind: 'remove', ids: free.map(({ id }) => id) }], `Delete ${describe(free)}`);
  if (locked.length > 0) notify({ kind: 'info', message: `Not deleted, because locked: ${describe(locked)}.` });
}

/** An imported number, truth value or list keeps its type for as long as the text still spells one. */
function retyped(text: string, former: AttributeValue | undefined): AttributeValue {
  if (former === undefined || typeof former === 'string') return text;
  try {
    const value: AttributeValue = JSON.parse(text);
    const faithful = typeof value !== 'number' || String(value) === text.trim();
    return typeof value === typeof former && faithful ? value : text;
  } catch {
    return text;
  }
}

function updateAttributes(regions: readonly Region[], change: (list: readonly Attribute[]) => readonly Attribute[]) {
  update(regions, 'Change attributes of', ({ attributes }) => ({ attributes: change(attributes) }));
}

export function setAttribute(regions: readonly Region[], name: string, text: string): void {
  updateAttributes(regions, (list) => {
    const index = list.findIndex((attribute) => attribute.name === name);
    const attribute = { name, value: retyped(text, list[index]?.value) };
    return index < 0 ? [...list, attribute] : list.with(index, attribute);
  });
}

export function removeAttribute(regions: readonly Region[], name: string): void {
  updateAttributes(regions, (list) => list.filter((attribute) => attribute.name !== name));
}

export function renameAttribute(regions: readonly Region[], from: string, to: string): void {
  checkAttributeName(regions, to);
  updateAttributes(regions, (list) => list.map((old) => (old.name === from ? { ...old, name: to } : old)));
}

export function checkAttributeName(regions: readonly Region[], name: string): void {
  if (name === '') throw new InputError('An attribute needs a name.');
  if (['name', 'color', 'area'].includes(name)) {
    throw new InputError(`Every region has its own "${name}", so an attribute needs another name.`);
  }
  if (regions.some(({ attributes }) => attributes.some((attribute) => attribute.name === name))) {
    throw new InputError(`There is already an attribute named "${name}".`);
  }
}
