import { attributeText, type Region } from '../../core/document/configuration.ts';
import { fold, wordsOf } from '../ui/search.ts';

/** Folding is the slow part of a search, and every keystroke would do it again. */
const texts = new WeakMap<Region, string>();

function textOf(region: Region): string {
  let text = texts.get(region);
  if (text === undefined) {
    const { id, name, color, attributes } = region;
    text = fold([name, id, color, ...attributes.map(({ value }) => attributeText(value))].join('\n'));
    texts.set(region, text);
  }
  return text;
}

/** The regions whose name, id, colour and attribute values together hold every word. */
export function searchRegions(regions: readonly Region[], search: string): readonly Region[] {
  const words = wordsOf(search);
  if (words.length === 0) return regions;
  return regions.filter((region) => {
    const text = textOf(region);
    return words.every((word) => text.includes(word));
  });
}
