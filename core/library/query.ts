import type { Configuration, Region } from '../document/configuration.ts';
import { QueryEngine } from '../query/engine.ts';

const engines = new WeakMap<Configuration, QueryEngine>();

/**
 * The rows of a query, each a region for every variable of its head. They are found as they are read, and can be read
 * once: to cancel, stop reading. A fault in the text is an InputError, thrown at once.
 */
export function query(
  configuration: Configuration,
  text: string,
  { limit }: { readonly limit?: number } = {},
): IterableIterator<Record<string, Region>> {
  // The engine knows regions by identity. Copies let it see what a program has changed in place since the last query.
  const snapshot = { ...configuration, regions: configuration.regions.map((region) => ({ ...region })) };
  let engine = engines.get(configuration);
  if (engine) engine.update(snapshot);
  else engines.set(configuration, (engine = new QueryEngine(snapshot)));
  const run = engine.run(text, { limit });
  const given = new Map(snapshot.regions.map((copy, position) => [copy, configuration.regions[position]]));
  return (function* () {
    for (const row of run) yield Object.fromEntries(run.variables.map((name, slot) => [name, given.get(row[slot])!]));
  })();
}
