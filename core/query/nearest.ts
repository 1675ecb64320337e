/** Longer names are compared by their start, which bounds the work. */
const MAX_LENGTH = 64;

/** The candidate that `word` is most likely a slip for, or undefined when none is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = folded(word);
  let best: string | undefined;
  let bestCost = Math.max(1, Math.floor(typed.length * 0.4)) + 1;
  for (const candidate of candidates) {
    const name = folded(candidate);
    // Part of a longer name ("Korea") is a fair guess, but a one-letter slip is a better one.
    const isPart = typed.length >= 3 && name.includes(typed);
    const cost = Math.min(editDistance(typed, name, bestCost), isPart ? 1.5 : Infinity);
    if (cost < bestCost) [best, bestCost] = [candidate, cost];
    if (bestCost === 0) break;
  }
  return best;
}

/** Without case and accents. */
export function folded(text: string): string {
  const start = text.slice(0, MAX_LENGTH).toLowerCase();
  return /^[ -~]*$/.test(start) ? start : start.normalize('NFD').replace(/\p{M}/gu, '').slice(0, MAX_LENGTH);
}

/** The last three rows of the table of distances. They are reused, since a map can have 100,000 names. */
const ROWS = [0, 1, 2].map(() => new Uint8Array(MAX_LENGTH + 1));

/** Insertions, deletions, replacements and swaps of neighbours. Gives up, with Infinity, at `limit`. */
function editDistance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) >= limit) return Infinity;
  for (let j = 0; j <= b.length; j++) ROWS[0][j] = j;
  for (let i = 1; i <= a.length; i++) {
    const row = ROWS[i % 3];
    const previous = ROWS[(i + 2) % 3];
    const twoBack = ROWS[(i + 1) % 3];
    let least = (row[0] = i);
    for (let j = 1; j <= b.length; j++) {
      let cost = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) cost = Math.min(cost, twoBack[j - 2] + 1);
      least = Math.min(least, (row[j] = cost));
    }
    if (least >= limit) return Infinity;
  }
  return ROWS[a.length % 3][b.length];
}
