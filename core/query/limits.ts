import { LIMITS } from '../limits.ts';

/** Limits on the size of a query. They lie well above real use, and keep planning quick and the stack shallow. */
export const QUERY_LIMITS = {
  characters: LIMITS.queryCharacters,
  conditions: 2000,
  nesting: LIMITS.nesting,
  variables: 20,
} as const;
