import { type Configuration, regionById } from '../../core/document/configuration.ts';
import { applyEdit, type Edit } from '../../core/document/edits.ts';
import { regionNamed, shortestName } from '../../core/query/check.ts';
import { tryParseQuery } from '../../core/query/parser.ts';
import { regionText } from '../../core/query/query-text.ts';
import { atomsOf, termsOf } from '../../core/query/syntax.ts';

/** The edit, and with it whatever keeps the document's queries about the same regions. */
export function withQueriesRenamed(before: Configuration, edit: Edit): Edit {
  const after = applyEdit(before, edit).configuration;
  const queries = before.queries.map((query) => ({ ...query, text: renamedIn(query.text, before, after) }));
  const isSame = queries.every(({ text }, i) => text === before.queries[i].text);
  return isSame ? edit : [...edit, { kind: 'settings', settings: { queries } }];
}

/** Rewrites each name that no longer leads to its region: because that was renamed, or another took the same name. */
export function renamedIn(text: string, before: Configuration, after: Configuration): string {
  const query = tryParseQuery(text);
  if (!query) return text;
  const terms = [...new Set(atomsOf(query.condition).flatMap(termsOf))].sort((a, b) => b.from - a.from);
  return terms.reduce((result, { kind, name, from, to }) => {
    const meant = kind === 'region' ? regionNamed(before.regions, name) : undefined;
    const region = meant && regionById(after, meant.id);
    if (!region || regionNamed(after.regions, name) === region) return result;
    return result.slice(0, from) + regionText(shortestName(after.regions, region), query.variables) + result.slice(to);
  }, text);
}
