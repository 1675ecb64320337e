import { isDeepStrictEqual } from 'node:util';
import type { Configuration, Region } from '../../core/document/configuration.ts';

/** Quick after edits, which share all that they leave alone. An absent flag equals a false one. */
export function sameConfiguration(a: Configuration, b: Configuration): boolean {
  const settingsOf = (whole: Configuration) => ({ ...whole, geographic: whole.geographic ?? false, regions: null });
  return (
    a.regions.length === b.regions.length &&
    isDeepStrictEqual(settingsOf(a), settingsOf(b)) &&
    a.regions.every((region, i) => region === b.regions[i] || isDeepStrictEqual(flagged(region), flagged(b.regions[i])))
  );
}

function flagged(region: Region): Region {
  return { ...region, hidden: region.hidden ?? false, locked: region.locked ?? false };
}
