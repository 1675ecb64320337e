import { attributeText, positionsOf, type Region } from '../document/configuration.ts';
import { BUILT_IN_PROPERTIES, type Property } from './syntax.ts';

/** Derives something from a list of regions once, for as long as the list lives. */
export function perList<T>(derive: (regions: readonly Region[]) => T): (regions: readonly Region[]) => T {
  const known = new WeakMap<readonly Region[], T>();
  return (regions) => {
    if (!known.has(regions)) known.set(regions, derive(regions));
    return known.get(regions)!;
  };
}

/** Stands for the position of a name that several regions have. */
export const SHARED_NAME = -1;

/** Names are normalised, because é can be stored as one character or as two. */
export const positionsByName = perList((regions): ReadonlyMap<string, number> => {
  const positions = new Map<string, number>();
  regions.forEach((region, position) => {
    const name = region.name.normalize();
    if (name) positions.set(name, positions.has(name) ? SHARED_NAME : position);
  });
  return positions;
});

export const attributeNames = perList((regions): ReadonlySet<string> => {
  const names = new Set<string>();
  for (const { attributes } of regions) for (const { name } of attributes) names.add(name);
  return names;
});

export type PropertyName = Pick<Property, 'name' | 'quoted'>;

/** Which built-in property is meant, or undefined for an attribute. */
export function builtInOf(property: PropertyName, regions: readonly Region[]) {
  const builtIn = BUILT_IN_PROPERTIES.find((name) => name === property.name.toLowerCase());
  if (builtIn === property.name && !property.quoted) return builtIn;
  return attributeNames(regions).has(property.name) ? undefined : builtIn;
}

const knownValues = perList(() => new Map<string, readonly string[]>());

/** The different values that the regions have, in the order of the document. Areas are not listed. */
export function valuesOf(property: PropertyName, regions: readonly Region[]): readonly string[] {
  const builtIn = builtInOf(property, regions);
  if (builtIn === 'area') return [];
  const key = builtIn ?? `@${property.name}`;
  const known = knownValues(regions);
  if (!known.has(key)) {
    const valueOf = (region: Region) =>
      builtIn ? region[builtIn] : (region.attributes.find(({ name }) => name === property.name)?.value ?? '');
    known.set(key, [...new Set(regions.map((region) => attributeText(valueOf(region))))].filter(Boolean));
  }
  return known.get(key)!;
}

/** The position of the region with this id or else this name, or `SHARED_NAME`. */
export function lookUp(regions: readonly Region[], idOrName: string): number | undefined {
  return positionsOf(regions).get(idOrName) ?? positionsByName(regions).get(idOrName.normalize());
}
