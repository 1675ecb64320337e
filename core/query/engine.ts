import type { Configuration } from '../document/configuration.ts';
import { InputError } from '../errors.ts';
import { checkQuery } from './check.ts';
import { RegionIndex } from './region-index.ts';
import { QueryRun } from './run.ts';
import type { QueryOptions } from './types.ts';

/** Answers queries on a configuration. Its R-tree is built by the first query that needs it, and follows edits. */
export class QueryEngine {
  private index: RegionIndex;

  constructor(configuration: Configuration) {
    this.index = new RegionIndex(configuration);
  }

  /** Later runs see this version of the configuration. Runs under way keep theirs. */
  update(configuration: Configuration): void {
    if (configuration !== this.index.configuration) this.index = new RegionIndex(configuration, this.index);
  }

  /** Throws a QueryError that points at the fault if the text is not a query on this configuration. */
  run(text: string, { limit = Infinity, file }: QueryOptions = {}): QueryRun {
    if (!(limit >= 0) || Math.floor(limit) !== limit)
      throw new InputError(`The limit ${limit} is not a count of rows.`);
    return new QueryRun(checkQuery({ text, file }, this.index.configuration), this.index, limit);
  }
}
