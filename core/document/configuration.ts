import { InputError } from '../errors.ts';
import type { Frame, Geometry } from '../geometry/types.ts';

/** Any JSON value, so that imported properties are written back with their types. */
export type AttributeValue =
  | string
  | number
  | boolean
  | null
  | readonly AttributeValue[]
  | { readonly [key: string]: AttributeValue };

export interface Attribute {
  readonly name: string;
  readonly value: AttributeValue;
}

export interface Region {
  /** Unique in its configuration. */
  readonly id: string;
  /** Empty when the region has none; see `labelOf`. */
  readonly name: string;
  /** As the user wrote it (`Red`, `#ff0000`); empty when the region has none. */
  readonly color: string;
  /** A list, not an object: order is kept, and a name such as `__proto__` is only text. */
  readonly attributes: readonly Attribute[];
  /** As drawn or imported, valid or not. */
  readonly geometry: Geometry;
  readonly hidden?: boolean;
  readonly locked?: boolean;
}

export interface NamedQuery {
  readonly name: string;
  readonly text: string;
}

/** The picture under the regions. */
export interface ImageLink {
  /** A path; a relative one starts at the folder of the file that holds the configuration. */
  readonly file?: string;
  readonly width?: number;
  readonly height?: number;
  /** An embedded image file in base64. It wins over `file`. */
  readonly data?: string;
}

/** The paper's word for a document: an image, its regions and the queries stored with them. */
export interface Configuration extends Frame {
  readonly id: string;
  readonly name: string;
  readonly image: ImageLink;
  readonly regions: readonly Region[];
  readonly queries: readonly NamedQuery[];
}

export function createConfiguration(fields: Partial<Configuration> = {}): Configuration {
  return { id: 'image1', name: '', image: {}, yAxis: 'down', geographic: false, regions: [], queries: [], ...fields };
}

export function createRegion(fields: Pick<Region, 'id' | 'geometry'> & Partial<Region>): Region {
  return { name: '', color: '', attributes: [], ...fields };
}

/** What a region is called wherever people read it. */
export function labelOf(region: Region): string {
  return region.name || region.id;
}

export function attributeText(value: AttributeValue): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

const positions = new WeakMap<readonly Region[], ReadonlyMap<string, number>>();

/** Each region's position in the list, by id. */
export function positionsOf(regions: readonly Region[]): ReadonlyMap<string, number> {
  let byId = positions.get(regions);
  if (!byId) positions.set(regions, (byId = new Map(regions.map((region, index) => [region.id, index]))));
  return byId;
}

/** A copy to change regions in, ids and order kept, which spares rebuilding the positions after every edit. */
export function copyRegions(regions: readonly Region[]): Region[] {
  const copy = regions.slice();
  positions.set(copy, positionsOf(regions));
  return copy;
}

export function regionById({ regions }: Configuration, id: string): Region | undefined {
  const position = positionsOf(regions).get(id);
  return position === undefined ? undefined : regions[position];
}

/** The region with this id, or else the only one with this name. */
export function findRegion(configuration: Configuration, idOrName: string): Region | undefined {
  const byId = regionById(configuration, idOrName);
  if (byId) return byId;
  const named = configuration.regions.filter((region) => region.name === idOrName);
  if (named.length > 1) {
    const ids = named.slice(0, 5).map((region) => region.id);
    const more = named.length > ids.length ? ', …' : '';
    throw new InputError(`${named.length} regions are named "${idOrName}". Use an id: ${ids.join(', ')}${more}`);
  }
  return named[0];
}

/** Ids of the form `r1`, `r2`, … that no region has yet. */
export function unusedIds({ regions }: Configuration, count: number): string[] {
  const taken = positionsOf(regions);
  const ids: string[] = [];
  for (let n = regions.length + 1; ids.length < count; n++) if (!taken.has(`r${n}`)) ids.push(`r${n}`);
  return ids;
}
