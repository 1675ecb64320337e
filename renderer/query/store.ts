import { create } from 'zustand';
import type { Configuration } from '../../core/document/configuration.ts';
import { perList } from '../../core/query/catalogue.ts';
import { type CheckedQuery, checkQuery } from '../../core/query/check.ts';
import { QueryError } from '../../core/query/query-error.ts';
import { useDocument } from '../store/document.ts';
import { showTab } from '../store/view.ts';
import { renamedIn } from './renaming.ts';

interface QueryDraft {
  readonly text: string;
  /** What the query was called when it was last loaded or saved. */
  readonly name: string;
  /** The editor takes the focus as soon as it can, and clears this. */
  readonly wantsFocus: boolean;
}

const BLANK: QueryDraft = { text: '', name: '', wantsFocus: false };

export const useQuery = create<QueryDraft>(() => BLANK);

useDocument.subscribe((state, before) => {
  if (state.generation !== before.generation) useQuery.setState(BLANK);
  else if (state.configuration !== before.configuration) followRenaming(before.configuration, state.configuration);
});

function followRenaming(before: Configuration, after: Configuration): void {
  const { text } = useQuery.getState();
  // Undo gives a stored query back letter for letter, and the editor must go on showing that query.
  const position = before.queries.findIndex((query) => query.text === text);
  const renamed = renamedIn(text, before, after);
  if (renamed !== text)
    setQueryText(after.queries === before.queries ? renamed : (after.queries[position]?.text ?? renamed));
}

export function setQueryText(text: string): void {
  useQuery.setState({ text });
}

export function showQuery(text: string, name = ''): void {
  useQuery.setState({ text, name });
  showTab('query');
}

/** For a control that goes away as it acts: the next letters would otherwise be taken for shortcuts. */
export function editQuery(text: string, name = ''): void {
  showQuery(text, name);
  useQuery.setState({ wantsFocus: true });
}

type Verdict = CheckedQuery | QueryError | undefined;

const verdicts = perList(() => new Map<string, Verdict>());

/** The results lag behind the editor, so several texts are in use at once. */
const MOST_VERDICTS = 8;

/** The checked query, or its fault, or undefined for blank text. The editor, the results and the commands all ask. */
export function verdictOn(text: string, configuration: Configuration): Verdict {
  const known = verdicts(configuration.regions);
  if (text.trim() && !known.has(text)) {
    if (known.size === MOST_VERDICTS) known.delete(known.keys().next().value!);
    known.set(text, tryCheck(text, configuration));
  }
  return known.get(text);
}

function tryCheck(text: string, configuration: Configuration): CheckedQuery | QueryError {
  try {
    return checkQuery({ text }, configuration);
  } catch (error) {
    if (error instanceof QueryError) return error;
    throw error;
  }
}
