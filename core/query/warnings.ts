import { parseColor } from '../document/color.ts';
import type { Region } from '../document/configuration.ts';
import { quoted } from '../formats/wording.ts';
import { builtInOf, lookUp, valuesOf } from './catalogue.ts';
import { nearest } from './nearest.ts';
import { quotedText, wordOrQuoted } from './query-text.ts';
import { type Atom, type Comparison, type Query, type Span, termsOf } from './syntax.ts';
import { numberOf } from './tokens.ts';

/** Something that is allowed, but likely to be a slip. */
export interface QueryWarning extends Span {
  readonly message: string;
  /** Text to put in place of those characters. */
  readonly suggestion?: string;
}

/** Each warning about a value costs a pass over the regions. */
const MOST_VALUES_CHECKED = 10;

export function warningsOn(query: Query, atoms: readonly Atom[], regions: readonly Region[]): QueryWarning[] {
  const warnings: QueryWarning[] = [];
  const seen = new Set(query.hasHead ? query.head : []);
  let valuesChecked = 0;
  for (const atom of atoms) {
    // New regions get ids such as r4, which read as variables.
    for (const { kind, name, from, to } of termsOf(atom)) {
      if (kind !== 'variable' || seen.has(name)) continue;
      seen.add(name);
      if (lookUp(regions, name) === undefined) continue;
      const suggestion = quotedText(name);
      const message = `${name} is a variable here. For the region of that name, write ${suggestion}.`;
      warnings.push({ from, to, message, suggestion });
    }
    if (atom.kind !== 'comparison' || valuesChecked++ >= MOST_VALUES_CHECKED) continue;
    const warning = unknownValue(atom, query, regions) ?? textAgainstNumbers(atom, regions);
    if (warning) warnings.push(warning);
  }
  return warnings;
}

/** `population(x) > 5M` holds for no region, which would pass for an answer. */
function textAgainstNumbers({ left, operator, right }: Comparison, regions: readonly Region[]) {
  const isNumber = (text: string) => !Number.isNaN(numberOf(text.trim()));
  if (right.kind !== 'constant' || operator === '=' || operator === '!=' || isNumber(right.text)) return undefined;
  const values = valuesOf(left, regions);
  if (values.length === 0 || !values.every(isNumber)) return undefined;
  const message = `The values of ${wordOrQuoted(left.name)} are numbers and ${quoted(right.text)} is not, so this never holds.`;
  return { from: right.from, to: right.to, message };
}

/** A value that no region has is no fault: the map may yet get one. */
function unknownValue({ left, operator, right }: Comparison, { variables }: Query, regions: readonly Region[]) {
  if (right.kind !== 'constant' || (operator !== '=' && operator !== '!=')) return undefined;
  const { text, from, to } = right;
  if (text === '' || !Number.isNaN(numberOf(text.trim()))) return undefined;
  const isColor = builtInOf(left, regions) === 'color';
  const values = valuesOf(left, regions);
  const isKnown = isColor
    ? parseColor(text) || values.some((value) => value.toLowerCase() === text.toLowerCase())
    : ['NFC', 'NFD'].some((form) => values.includes(text.normalize(form)));
  if (isKnown) return undefined;

  const isVariable = !right.quoted && variables.includes(text);
  const guess = isVariable ? text : nearest(text, values);
  if (guess === undefined) return undefined;
  const suggestion = isVariable ? `${left.quoted ? quotedText(left.name) : left.name}(${text})` : wordOrQuoted(guess);
  const what = isColor ? 'colour' : wordOrQuoted(left.name);
  return { from, to, suggestion, message: `No region has the ${what} ${quoted(text)}. Did you mean ${suggestion}?` };
}
