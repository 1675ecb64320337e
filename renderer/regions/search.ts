import { attributeText, type Region } from '../../core/document/configuration.ts';
import { wordMatcher } from '../ui/search.ts';

/** The regions whose name, id, colour and attribute values together hold every word. */
export function searchRegions(regions: readonly Region[], search: string): readonly Region[] {
  if (search.trim() === '') return regions;
  const matches = wordMatcher(search);
  return regions.filter(({ id, name, color, attributes }) =>
    matches([name, id, color, ...attributes.map(({ value }) => attributeText(value))].join('\n')),
  );
}
