import { labelOf, type Region } from '../../core/document/configuration.ts';
import { useDocument } from '../store/document.ts';

const repeatedIn = new WeakMap<readonly Region[], ReadonlySet<string>>();

function repeatedNames(regions: readonly Region[]): ReadonlySet<string> {
  const [seen, repeated] = [new Set<string>(), new Set<string>()];
  for (const { name } of regions) if (name) (seen.has(name) ? repeated : seen).add(name);
  return repeated;
}

/** Gives a region's id where another has the same name, as annotations and counties often do. */
function tellingId({ id, name }: Region, regions: readonly Region[]): string | undefined {
  const repeated = repeatedIn.get(regions) ?? repeatedNames(regions);
  repeatedIn.set(regions, repeated);
  return repeated.has(name) ? id : undefined;
}

/** For sentences: "bird (r2)" where there are several birds. */
export function distinctLabel(region: Region, regions: readonly Region[], label = labelOf(region)): string {
  return tellingId(region, regions) ? `${label} (${region.id})` : label;
}

export function useTellingId(): (region: Region) => string | undefined {
  const regions = useDocument((state) => state.configuration.regions);
  return (region) => tellingId(region, regions);
}

export function useDistinctLabel(): (region: Region) => string {
  const regions = useDocument((state) => state.configuration.regions);
  return (region) => distinctLabel(region, regions);
}
