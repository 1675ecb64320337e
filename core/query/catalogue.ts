import type { Region } from '../document/configuration.ts';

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

export const positionsByName = perList((regions): ReadonlyMap<string, number> => {
  const positions = new Map<string, number>();
  regions.forEach(({ name }, position) => name && positions.set(name, positions.has(name) ? SHARED_NAME : position));
  return positions;
});

export const attributeNames = perList((regions): ReadonlySet<string> => {
  const names = new Set<string>();
  for (const { attributes } of regions) for (const { name } of attributes) names.add(name);
  return names;
});
