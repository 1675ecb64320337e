import { InputError } from '../errors.ts';
import type { Geometry, Ring } from '../geometry/types.ts';
import { type Configuration, copyRegions, positionsOf, type Region } from './configuration.ts';

export type RegionFields = Partial<Omit<Region, 'id'>>;
export type Settings = Partial<Omit<Configuration, 'regions'>>;

/** Replaces `count` coordinates of one ring, from `start` on. */
export interface Splice {
  readonly kind: 'splice';
  readonly id: string;
  readonly polygon: number;
  readonly ring: number;
  readonly start: number;
  readonly count: number;
  readonly coordinates: readonly number[];
}

export interface Placed {
  /** The position that the region has after the insertion. */
  readonly index: number;
  readonly region: Region;
}

/** Plain data, so that a change can go to the host and into the journal as it is. */
export type Change =
  | { readonly kind: 'insert'; /** By rising index. */ readonly regions: readonly Placed[] }
  | { readonly kind: 'remove'; readonly ids: readonly string[] }
  | { readonly kind: 'update'; readonly id: string; readonly fields: RegionFields }
  | Splice
  | { readonly kind: 'settings'; readonly settings: Settings };

/** One undo step. */
export type Edit = readonly Change[];

/** Applies all of an edit or, by throwing, none of it. `inverse` takes it back. */
export function applyEdit(before: Configuration, edit: Edit): { configuration: Configuration; inverse: Edit } {
  let settings = before;
  let regions = before.regions;
  let writable: Region[] | undefined;
  const inverse: Change[] = [];

  for (const change of edit) {
    if (change.kind === 'settings') {
      inverse.push({ kind: 'settings', settings: formerValues(settings, change.settings) });
      settings = { ...settings, ...change.settings };
    } else if (change.kind === 'insert') {
      regions = withInserted(regions, change.regions);
      inverse.push({ kind: 'remove', ids: change.regions.map(({ region }) => region.id) });
    } else if (change.kind === 'remove') {
      const from = regions;
      const gone = new Set(change.ids.map((id) => positionOf(from, id)));
      const indices = [...gone].sort((a, b) => a - b);
      inverse.push({ kind: 'insert', regions: indices.map((index) => ({ index, region: from[index] })) });
      regions = from.filter((_, index) => !gone.has(index));
    } else {
      if (writable !== regions) regions = writable = copyRegions(regions);
      const index = positionOf(regions, change.id);
      const [region, undo] =
        change.kind === 'splice' ? spliced(regions[index], change) : updated(regions[index], change);
      writable[index] = region;
      inverse.push(undo);
    }
  }
  return { configuration: { ...settings, regions }, inverse: inverse.reverse() };
}

/** Adds regions on top of the others. */
export function appendRegions({ regions }: Configuration, added: readonly Region[]): Change {
  return { kind: 'insert', regions: added.map((region, i) => ({ index: regions.length + i, region })) };
}

/** The changes that give a region a new geometry. They hold only the coordinates that differ, where rings pair up. */
export function reshape({ id, geometry: old }: Region, geometry: Geometry): Change[] {
  if (old.length !== geometry.length || old.some((polygon, p) => polygon.length !== geometry[p].length)) {
    return [{ kind: 'update', id, fields: { geometry } }];
  }
  return old.flatMap((rings, polygon) =>
    rings.flatMap((before, ring): Splice[] => {
      const difference = differenceOf(before, geometry[polygon][ring]);
      return difference ? [{ kind: 'splice', id, polygon, ring, ...difference }] : [];
    }),
  );
}

function differenceOf(before: Ring, after: Ring): Pick<Splice, 'start' | 'count' | 'coordinates'> | undefined {
  if (before === after) return undefined;
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && Object.is(before[start], after[start])) start++;
  if (start === before.length && start === after.length) return undefined;
  let tail = 0;
  while (start + tail < shorter && Object.is(before[before.length - 1 - tail], after[after.length - 1 - tail])) tail++;
  return { start, count: before.length - tail - start, coordinates: after.slice(start, after.length - tail) };
}

function positionOf(regions: readonly Region[], id: string): number {
  const position = positionsOf(regions).get(id);
  if (position === undefined) throw new InputError(`There is no region with the id "${id}".`);
  return position;
}

/** Only flags are optional, and `false` survives JSON where `undefined` would not. */
function formerValues<T extends object>(whole: T, changed: Partial<T>): Partial<T> {
  const names = Object.keys(changed) as (keyof T)[];
  return Object.fromEntries(names.map((name) => [name, whole[name] ?? false])) as Partial<T>;
}

function withInserted(regions: readonly Region[], added: readonly Placed[]): Region[] {
  const result: Region[] = [];
  let next = 0;
  for (const { index, region } of added) {
    while (result.length < index && next < regions.length) result.push(regions[next++]);
    if (result.length !== index) throw new InputError(`Region "${region.id}" cannot go to position ${index}.`);
    result.push(region);
  }
  while (next < regions.length) result.push(regions[next++]);
  if (positionsOf(result).size < result.length) throw new InputError('Two regions cannot have the same id.');
  return result;
}

function updated(region: Region, { id, fields }: { id: string; fields: RegionFields }): [Region, Change] {
  return [
    { ...region, ...fields },
    { kind: 'update', id, fields: formerValues<Region>(region, fields) },
  ];
}

function spliced(region: Region, splice: Splice): [Region, Change] {
  const { polygon, ring, start, count, coordinates } = splice;
  const old: Ring | undefined = region.geometry[polygon]?.[ring];
  if (!old || start + count > old.length || (coordinates.length - count) % 2 !== 0) {
    throw new InputError(`The edit does not fit the outline of region "${region.id}".`);
  }
  const changed = old.slice(0, start).concat(coordinates, old.slice(start + count));
  const geometry = region.geometry.with(polygon, region.geometry[polygon].with(ring, changed));
  const undo = { ...splice, count: coordinates.length, coordinates: old.slice(start, start + count) };
  return [{ ...region, geometry }, undo];
}
