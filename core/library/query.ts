import type { Configuration, Region } from '../document/configuration.ts';
import { QueryEngine } from '../query/engine.ts';
import type { QueryRun } from '../query/run.ts';

/** How far the engine may run ahead of the reader. */
const ROWS_AHEAD = 256;
const MILLISECONDS_AHEAD = 10;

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
  return rowsOf(engine.run(text, { limit }), [...configuration.regions]);
}

function* rowsOf(run: QueryRun, regions: readonly Region[]): Generator<Record<string, Region>> {
  while (!run.done) {
    const positions = run.read(ROWS_AHEAD, MILLISECONDS_AHEAD);
    for (let at = 0; at < positions.length;) {
      yield Object.fromEntries(run.variables.map((name) => [name, regions[positions[at++]]]));
    }
  }
}
