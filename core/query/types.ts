export interface QueryOptions {
  /** Stop after this many rows. */
  readonly limit?: number;
  /** The file that the query came from, for error messages. */
  readonly file?: string;
}

/** The work that a query, or one of its steps, has done so far. */
export interface Effort {
  /** Nodes of the R-tree whose entries were looked at. */
  readonly nodesRead: number;
  /** Regions that a search or a scan put forward. */
  readonly candidates: number;
  /** Tests that boxes could not settle, and that looked at the outlines. */
  readonly refinements: number;
}

/** How one variable gets its regions. */
export interface StepExplanation extends Effort {
  readonly variable: string;
  readonly access: 'lookup' | 'search' | 'scan';
  /** The access in words. */
  readonly method: string;
  /** The clauses tested once this variable has a region. */
  readonly clauses: readonly string[];
  /** Candidates that passed them. */
  readonly matches: number;
}

/** Plain data, fit for JSON. */
export interface Explanation extends Effort {
  /** The clauses of the conjunctive normal form, all of which must hold. */
  readonly normalForm: readonly string[];
  /** In the order of the join. Empty for an impossible query. */
  readonly steps: readonly StepExplanation[];
  /** Why no regions whatever could satisfy the query, when that was seen without a search. */
  readonly impossible?: string;
  readonly rows: number;
}

/** How far a query has come. Plain data, fit for JSON. */
export interface QueryStatus {
  readonly variables: readonly string[];
  readonly rowCount: number;
  /** How many of the first rows can be paged through. */
  readonly keptRows: number;
  /** From 0 to 1. */
  readonly progress: number;
  readonly done: boolean;
  readonly explanation: Explanation;
}
