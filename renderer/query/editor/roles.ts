import { isKeyword, looksLikeVariable, type Token } from '../../../core/query/tokens.ts';

/** What belongs at some place in a query. */
export type Role =
  | 'head'
  | 'condition'
  | 'term'
  | 'relation'
  | 'tiles'
  | 'operator'
  | 'value'
  | 'number'
  | 'connective';

export interface Place {
  readonly role: Role;
  /** The tokens of the condition under way, up to this place. */
  readonly before: readonly Token[];
}

export const isSymbol = (token: Token | undefined, ...texts: string[]): boolean =>
  token?.kind === 'symbol' && texts.includes(token.text);

/** The place of each token. The parser stops at the first fault; this has to make sense of half-typed text. */
export function placesOf(tokens: readonly Token[]): Place[] {
  const start = bodyStart(tokens);
  let before: Token[] = [];
  let depth = 0;
  return tokens.map((token, i) => {
    if (i < start) return { role: 'head', before };
    const place = { role: roleAfter(before), before };
    const opens = isSymbol(token, '(', '{');
    const closes = isSymbol(token, ')', '}');
    const isConnective = token.kind === 'word' && isKeyword(token.text);
    if (isConnective || (opens && before.length === 0) || (depth === 0 && (closes || isSymbol(token, ',')))) {
      // After a closing bracket the condition before it is still the last thing read.
      if (!closes) before = [];
      depth = 0;
    } else {
      depth += Number(opens) - Number(closes);
      before = [...before.slice(0, MAX_REMEMBERED), token];
    }
    return place;
  });
}

/** Only the first few tokens of a condition and its latest one matter, however long a set of relations is. */
const MAX_REMEMBERED = 32;

function bodyStart(tokens: readonly Token[]): number {
  const bar = tokens.findIndex((token) => isSymbol(token, '|'));
  return bar >= 0 ? bar + 1 : isSymbol(tokens[1], '=') && isSymbol(tokens[2], '{') ? 3 : 0;
}

function roleAfter(before: readonly Token[]): Role {
  const last = before.at(-1);
  if (!last) return 'condition';
  if (isSymbol(last, ':')) return 'tiles';
  if (isSymbol(before[1], '(')) return roleInCall(before, last);
  if (before.length === 1 || isSymbol(last, '{', ',')) return 'relation';
  const endsRelation = isSymbol(before[1], '{')
    ? isSymbol(last, '}')
    : before.length === 2 || isSymbol(before.at(-2), ':');
  return endsRelation ? 'term' : 'connective';
}

function roleInCall(before: readonly Token[], last: Token): Role {
  const commas = before.filter((token) => isSymbol(token, ',')).length;
  if (isSymbol(last, ',') && commas === 1 && before[0].text.toLowerCase() === 'percent') return 'tiles';
  if (isSymbol(last, '(', ',')) return 'term';
  const close = before.findIndex((token) => isSymbol(token, ')'));
  if (close === before.length - 1) return 'operator';
  if (close < 0 || close < before.length - 2) return 'connective';
  return commas > 0 ? 'number' : 'value';
}

/** The head's names and the single letters used as terms, in order of appearance. */
export function variablesIn(tokens: readonly Token[], places: readonly Place[]): string[] {
  const isVariable = ({ kind, text }: Token, i: number) => {
    const { role } = places[i];
    if (kind !== 'word' || isSymbol(tokens[i + 1], '(')) return false;
    if (role === 'head') return !isSymbol(tokens[i + 1], '=');
    return (role === 'condition' || role === 'term') && looksLikeVariable(text);
  };
  return [...new Set(tokens.filter(isVariable).map(({ text }) => text))];
}
