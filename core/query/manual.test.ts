/** Runs the examples of docs/queries.md. In each, an arrow parts the query from what it gives. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { labelOf } from '../document/configuration.ts';
import { readDocument } from '../formats/read.ts';
import { QueryEngine } from './engine.ts';
import { formatExplanation } from './explanation.ts';
import { QUERY_LIMITS } from './limits.ts';
import { QueryError } from './query-error.ts';
import { readStoredQuery } from './stored-query.ts';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url));
const manual = read('docs/queries.md').toString().replaceAll('\r\n', '\n');

const examples = [...manual.matchAll(/^```(query|xml|explain) (\S+)\n(.*?)\n```$/gms)].flatMap(([, kind, map, block]) =>
  block.split('\n\n').map((example) => {
    const [, source, shown] = /^(.*)\n(?:<!-- )?→\s*(.*?)(?: ?-->)?$/s.exec(example);
    return { kind, map, source, shown };
  }),
);

const engines = new Map();

async function engineOn(map) {
  const file = `assets/examples/${map}.xml`;
  if (!engines.has(map)) engines.set(map, new QueryEngine((await readDocument(read(file), { file })).configuration));
  return engines.get(map);
}

function outcome(engine, kind, source) {
  try {
    const run = engine.run(kind === 'xml' ? readStoredQuery(Buffer.from(source), 'query.xml').text : source);
    const rows = [...run].map((row) => (row.length > 1 ? `(${row.map(labelOf).join(', ')})` : labelOf(row[0])));
    if (kind === 'explain') return formatExplanation(run.explain());
    return run.warnings[0] ?? run.explain().impossible ?? (rows.join(', ') || 'no rows');
  } catch (error) {
    if (error instanceof QueryError) return error.reason;
    throw error;
  }
}

test.each(examples)('$source', async ({ kind, map, source, shown }) => {
  expect(outcome(await engineOn(map), kind, source)).toBe(shown);
});

test('no example is passed over, and the limits are the real ones', () => {
  expect(examples).toHaveLength(manual.split('→').length - 1);
  const { characters, conditions, variables, nesting } = QUERY_LIMITS;
  const stated = manual.slice(manual.indexOf('## Limits')).replaceAll(',', '').match(/\d+/g);
  expect(stated.map(Number)).toEqual([characters, conditions, variables, nesting]);
});
