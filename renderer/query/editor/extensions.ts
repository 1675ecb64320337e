import { acceptCompletion, autocompletion, type CompletionSource, startCompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { type Diagnostic, linter } from '@codemirror/lint';
import { type Extension, StateEffect } from '@codemirror/state';
import { Decoration, EditorView, keymap, placeholder } from '@codemirror/view';
import { QUERY_LIMITS } from '../../../core/query/limits.ts';
import { QueryError } from '../../../core/query/query-error.ts';
import { isKeyword, type Token, tokenize } from '../../../core/query/tokens.ts';
import { currentConfiguration } from '../../store/document.ts';
import { focusMap } from '../../ui/focus.ts';
import { verdictOn } from '../store.ts';
import { isSymbol, placesOf, type Role, variablesIn } from './roles.ts';
import { suggestionsAt } from './suggestions.ts';
import { theme } from './theme.ts';

/** Tells the editor that the names in the document may have changed. */
export const regionsChanged = StateEffect.define<null>();

function classOf(token: Token, next: Token, role: Role, variables: readonly string[]): string {
  if (token.kind === 'symbol' || token.kind === 'stray') return token.text === ':' ? 'relation' : 'punctuation';
  if (token.kind === 'word' && isKeyword(token.text)) return 'keyword';
  if (role === 'relation' || role === 'tiles' || (role !== 'head' && isSymbol(next, '('))) return 'relation';
  if (role === 'value' || role === 'number') return 'value';
  return token.kind === 'word' && variables.includes(token.text) ? 'variable' : 'region';
}

const highlighting = EditorView.decorations.compute(['doc'], ({ doc }) => {
  const tokens = tokenize(doc.sliceString(0, QUERY_LIMITS.characters));
  const places = placesOf(tokens);
  const variables = variablesIn(tokens, places);
  const marks = tokens.slice(0, -1).map((token, i) => {
    const name = classOf(token, tokens[i + 1], places[i].role, variables);
    return Decoration.mark({ class: `query-${name}` }).range(token.from, token.to);
  });
  return Decoration.set(marks);
});

function diagnose({ state }: EditorView): Diagnostic[] {
  const verdict = verdictOn(state.doc.toString(), currentConfiguration());
  if (!(verdict instanceof QueryError))
    return verdict?.warnings.map((warning) => ({ ...warning, severity: 'warning' })) ?? [];
  return [{ from: verdict.from, to: verdict.to, severity: 'error', message: verdict.reason }];
}

const complete: CompletionSource = ({ state, pos, explicit }) => {
  // After a finished bracket or quote, a list would only be in the way.
  if (state.doc.length > QUERY_LIMITS.characters || (!explicit && /[)}\n]/.test(state.sliceDoc(pos - 1, pos))))
    return null;
  const { from, to, suggestions } = suggestionsAt(state.doc.toString(), pos, currentConfiguration());
  const options = suggestions.map(({ label, detail, text }) => ({ label, detail, apply: text }));
  return { from, to, options, filter: false };
};

function leave(view: EditorView): boolean {
  view.contentDOM.blur();
  focusMap();
  return true;
}

/** Left to itself, Chromium carries the selection's colour over in a style attribute, which the page's policy forbids. */
function typeOverSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  if (inputType !== 'insertText' || data === null || view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
  return true;
}

export function queryExtensions(): Extension {
  return [
    history(),
    autocompletion({
      override: [complete],
      icons: false,
      activateOnCompletion: ({ apply }) => String(apply).endsWith('('),
    }),
    keymap.of([
      { key: 'Tab', run: acceptCompletion },
      // People press Enter to run a query, which has run already. Shift+Enter starts a new line.
      { key: 'Enter', run: () => true },
      { key: 'Escape', run: leave },
      ...defaultKeymap,
      ...historyKeymap,
    ]),
    EditorView.domEventHandlers({
      click: (_, view) => void (view.state.doc.length === 0 && startCompletion(view)),
      beforeinput: typeOverSelection,
    }),
    linter(diagnose, {
      delay: 300,
      needsRefresh: ({ transactions }) =>
        transactions.some(({ effects }) => effects.some((effect) => effect.is(regionsChanged))),
    }),
    highlighting,
    placeholder('Type a query, such as x meet y'),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': 'Query text', tabindex: '0' }),
    theme,
  ];
}
