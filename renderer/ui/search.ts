/** Text without case and accents. */
export const fold = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ς', 'σ');

export const wordsOf = (search: string): string[] => fold(search).split(/\s+/).filter(Boolean);

/** Tests whether a text holds every word of a search, whatever the order, case and accents. */
export function wordMatcher(search: string): (text: string) => boolean {
  const words = wordsOf(search);
  return (text) => {
    const folded = words.length > 0 ? fold(text) : '';
    return words.every((word) => folded.includes(word));
  };
}
