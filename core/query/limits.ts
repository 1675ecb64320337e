/** Limits on the size of a query. They lie well above real use, and keep planning quick and the stack shallow. */
export const QUERY_LIMITS = {
  characters: 100_000,
  conditions: 2000,
  nesting: 100,
  variables: 20,
} as const;
