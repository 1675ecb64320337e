import { type Configuration, labelOf, positionsOf } from '../../../core/document/configuration.ts';
import { NAMED_RELATIONS } from '../../../core/query/relation-names.ts';
import { perList, valuesOf } from '../../../core/query/catalogue.ts';
import { shortestName } from '../../../core/query/check.ts';
import { folded } from '../../../core/query/nearest.ts';
import { quotedText, regionText } from '../../../core/query/query-text.ts';
import { OPERATORS } from '../../../core/query/syntax.ts';
import { looksLikeVariable, numberOf, type Token, tokenize } from '../../../core/query/tokens.ts';
import { DIRECTIONS } from '../../../core/relations/directions.ts';
import { TILES } from '../../../core/relations/tiles.ts';
import { describeCardinal } from '../../../core/relations/wording.ts';
import { needsQuotes, phraseOf, propertyNames, TOPOLOGY_ORDER } from '../vocabulary.ts';
import { type Place, placesOf, variablesIn } from './roles.ts';

interface Suggestion {
  readonly label: string;
  /** The query text to put in. */
  readonly text: string;
  readonly detail?: string;
  /** Of the region that it names. */
  readonly id?: string;
}

const MAX_SUGGESTIONS = 60;
/** How far back the start of an unquoted name is looked for. */
const MAX_WORDS = 6;
const SPARE_VARIABLES = ['x', 'y', 'z', 'w', 'v', 'u'];

/** The variables in use, and one that is not. */
export function withSpareVariable(variables: readonly string[]): string[] {
  return [...variables, ...SPARE_VARIABLES.filter((spare) => !variables.includes(spare)).slice(0, 1)];
}

/** What could stand at the cursor, best first, and the range of text that it would replace. */
export function suggestionsAt(text: string, cursor: number, configuration: Configuration) {
  const tokens = tokenize(text);
  const places = placesOf(tokens);
  const at = tokens.findIndex(({ kind, to }) => kind === 'end' || to > cursor || (to === cursor && kind !== 'symbol'));
  const token = tokens[at];
  const isWithin = token.from < cursor && token.kind !== 'end' && token.kind !== 'symbol';
  // An opening quote takes in the rest of the line, which is not the user's to lose.
  const to = isWithin && token.kind !== 'unclosed' ? token.to : cursor;
  const from = isWithin ? token.from : cursor;
  const typed = isWithin ? tokenize(text.slice(from, cursor))[0].text : '';
  const others = tokens.map((other): Token => (other === token && isWithin ? { ...other, kind: 'stray' } : other));
  // Enter takes the first suggestion, and must not turn the b of `a meet b` into Beotia.
  const isVariable = token.kind === 'word' && looksLikeVariable(typed) && typed === typed.toLowerCase();
  const variables = [...new Set([...withSpareVariable(variablesIn(others, places)), ...(isVariable ? [typed] : [])])];
  const usual = suggestionsFor(places[at], folded(typed), variables, configuration);

  // People type a name of several words without its quotes.
  for (const first of wordsBefore(tokens, at, isWithin)) {
    const phrase = folded(text.slice(tokens[first].from, cursor));
    const names = namesFor(places[first], phrase, variables, configuration);
    const longer = names.filter(({ label }) => folded(label).startsWith(phrase));
    const word = tokens[first].text;
    const standsAlone = () =>
      variables.includes(word) ||
      namesFor(places[first], folded(word), variables, configuration).some(({ label }) => label === word);
    if (longer.length > 0 && ((isWithin && usual.length === 0) || !standsAlone()))
      return { from: tokens[first].from, to, suggestions: longer };
  }

  // The list shows ids such as r4, so one that is not yet a variable of the query is likely to mean its region.
  const isId = isVariable && typed.length > 1 && !variablesIn(others, places).includes(typed);
  const meant = isId ? usual.filter(({ id }) => id === typed) : [];
  const suggestions = [...new Set([...meant, ...usual])];
  const isFinished = suggestions[0]?.text.trim() === text.slice(from, to) && suggestions.length === 1;
  return { from, to, suggestions: isFinished ? [] : suggestions };
}

/** The positions of the bare words that run up to the token at the cursor, earliest first. */
function wordsBefore(tokens: readonly Token[], at: number, isWithin: boolean): number[] {
  if (isWithin && tokens[at].kind !== 'word') return [];
  const positions: number[] = [];
  for (let i = at - 1; tokens[i]?.kind === 'word' && positions.length < MAX_WORDS; i--) positions.unshift(i);
  return positions;
}

function namesFor({ role, before }: Place, typed: string, variables: string[], configuration: Configuration) {
  if (role === 'value') return valueSuggestions(before[0], typed, configuration);
  return role === 'condition' || role === 'term' ? regionSuggestions(typed, variables, configuration) : [];
}

function suggestionsFor({ role, before }: Place, typed: string, variables: string[], configuration: Configuration) {
  const words = (texts: readonly string[]): Suggestion[] => texts.map((text) => ({ label: text, text }));
  const among = (suggestions: readonly Suggestion[]) => {
    const keys = suggestions.map(({ label, detail }) => folded(role === 'relation' ? `${label} ${detail}` : label));
    return bestMatches(keys, typed).map((i) => suggestions[i]);
  };
  const terms = (between: readonly Suggestion[]) => [
    ...among([...words(variables).map((variable) => ({ ...variable, detail: 'any region' })), ...between]),
    ...regionSuggestions(typed, variables, configuration),
  ];
  switch (role) {
    case 'condition':
      return terms([...callSuggestions(configuration), ...words(['not'])]);
    case 'term':
      return terms([]);
    case 'relation':
      return among([...RELATIONS, ...(before.length === 1 ? IDENTITIES : [])]);
    case 'tiles':
      return among(TILE_SUGGESTIONS.map(({ label, text }) => ({ label, text })));
    case 'operator':
      return words(OPERATORS);
    case 'value':
      return valueSuggestions(before[0], typed, configuration);
    case 'connective':
      return typed ? among(words(['and', 'or'])) : [];
    default:
      return [];
  }
}

/** The positions of the keys that are the typed text, then of those that start with it, then of those that hold it. */
function bestMatches(keys: readonly string[], typed: string): number[] {
  const ranks: number[][] = [[], [], []];
  keys.forEach((key, i) => {
    const at = key.indexOf(typed);
    if (at < 0 || (at > 0 && typed.length < 2)) return;
    const isWhole = typed !== '' && (key[typed.length] ?? ' ') === ' ';
    const rank = ranks[at > 0 ? 2 : isWhole ? 0 : 1];
    if (rank.length < MAX_SUGGESTIONS) rank.push(i);
  });
  return ranks.flat().slice(0, MAX_SUGGESTIONS);
}

const labelKeys = perList((regions) => regions.map((region) => folded(labelOf(region))));

function regionSuggestions(typed: string, variables: readonly string[], { regions }: Configuration): Suggestion[] {
  // An id such as r4 would be read as a variable, so it is offered in a form that means the region.
  const byId = positionsOf(regions).get(typed) ?? [];
  return [...new Set([byId, ...bestMatches(labelKeys(regions), typed)].flat())].map((position) => {
    const region = regions[position];
    const [label, name] = [labelOf(region), shortestName(regions, region)];
    const detail = name === label ? 'region' : `region ${name}`;
    return { label, text: regionText(name, variables), detail, id: region.id };
  });
}

function callSuggestions({ regions }: Configuration): Suggestion[] {
  return [
    ...propertyNames(regions).map(({ name, quoted: isQuoted }) => ({
      label: name,
      text: `${isQuoted ? quotedText(name) : name}(`,
      detail: `${isQuoted ? quotedText(name) : name}(x) = …`,
    })),
    { label: 'percent', text: 'percent(', detail: 'percent(x, N:NE, y) > 50' },
    { label: 'distance', text: 'distance(', detail: 'distance(x, y) < 10' },
  ];
}

const valueKeys = new WeakMap<readonly string[], readonly string[]>();

function valueSuggestions(property: Token, typed: string, configuration: Configuration): Suggestion[] {
  // 5 is not the start of 5000.
  if (!Number.isNaN(numberOf(typed))) return [];
  const values = valuesOf({ name: property.text, quoted: property.kind === 'quoted' }, configuration.regions);
  if (!valueKeys.has(values)) valueKeys.set(values, values.map(folded));
  const matches = bestMatches(valueKeys.get(values)!, typed).map((i) => values[i]);
  return matches.map((value) => ({ label: value, text: needsQuotes(value) ? quotedText(value) : value }));
}

const TILE_SUGGESTIONS = TILES.map((tile, i) => ({ label: tile, text: tile, detail: describeCardinal([], 1 << i) }));

const named = (name: string) => ({ label: name, text: name, detail: phraseOf(NAMED_RELATIONS.get(name)!) });
const RELATIONS = [...TOPOLOGY_ORDER.map(named), ...TILE_SUGGESTIONS, ...DIRECTIONS.map(named)];

const IDENTITIES = [
  { label: '=', text: '=', detail: 'is' },
  { label: '!=', text: '!=', detail: 'is not' },
];
