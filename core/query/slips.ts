/** Faults that people often make, each with the text that mends it. None of these accepts or changes a query. */
import { quoted } from '../formats/wording.ts';
import { parseCardinal } from '../relations/tiles.ts';
import { QueryError, type QuerySource } from './query-error.ts';
import { quotedText, wordOrQuoted } from './query-text.ts';
import { NAMED_RELATIONS, nearestRelation } from './relation-names.ts';
import type { Term } from './syntax.ts';
import type { TokenReader } from './token-reader.ts';
import { isKeyword, looksLikeVariable, type Token } from './tokens.ts';

const LONGEST_NAME = 8;

const isPlainWord = ({ kind, text }: Token) => kind === 'word' && !isKeyword(text);

function isRelation({ kind, text }: Token): boolean {
  return kind === 'word' && (NAMED_RELATIONS.has(text.toLowerCase()) || Boolean(parseCardinal(text)));
}

/** The next tokens, for as long as they are plain words that pass a test. */
function wordsAhead(reader: TokenReader, test: (word: Token) => boolean = () => true): Token[] {
  const words: Token[] = [];
  for (let word = reader.peek(); isPlainWord(word) && test(word); word = reader.peek(words.length)) {
    if (words.push(word) === LONGEST_NAME) break;
  }
  return words;
}

function unquotedName(reader: TokenReader, words: readonly Token[]): QueryError {
  const span = { from: words[0].from, to: words.at(-1)!.to };
  const name = words.map(({ text }) => text).join(' ');
  return reader.error('A name of several words needs quotes.', span, quotedText(name));
}

/** For when a name or value has been read, and a word that follows can only be a fault. */
export function refuseSecondWord(reader: TokenReader): void {
  if (!isPlainWord(reader.peek())) return;
  const first = reader.peek(-1);
  if (/^(?:of|to|with|from)$/.test(first.text) && first.kind === 'word' && isRelation(reader.peek(-2))) {
    const relation = reader.peek(-2);
    throw reader.error(`Leave out "${first.text}".`, { from: relation.from, to: first.to }, relation.text);
  }
  const words = wordsAhead(reader);
  const startsCondition =
    ['(', '=', '!=', '{', ':'].some((symbol) => reader.sees(symbol, words.length)) ||
    words.slice(1, -1).some(isRelation);
  if (first.kind === 'word' && !startsCondition) throw unquotedName(reader, [first, ...words]);
  throw reader.expected('"and", "or" or a comma');
}

/** For when a number has been read. A comma would end the condition in the middle of 1,000 or 2,5. */
export function refuseCommaInNumber(reader: TokenReader): void {
  const [number, digits] = [reader.peek(-1), reader.peek(1)];
  if (
    !reader.sees(',') ||
    digits.from !== number.to + 1 ||
    !/^[+-]?\d+ \d[\d.]*$/.test(`${number.text} ${digits.text}`)
  )
    return;
  // The digits can also be the id of a region that starts the next condition.
  if (isPlainWord(reader.peek(2)) || ['=', '!=', '{'].some((symbol) => reader.sees(symbol, 2))) return;
  throw reader.error('Write numbers without commas, such as 1000 or 2.5.', { from: number.from, to: digits.to });
}

/** For an identity whose left side is no region: `color = red` and `x.color = red`, as SQL and QGIS have it. */
export function refuseBareProperty(
  term: Term,
  properties: readonly string[],
  source: QuerySource,
  variable = 'x',
): void {
  const [, owner = variable, property] = /^(?:([A-Za-z]\d*)\.)?(.*)$/s.exec(term.name)!;
  if (!properties.includes(property)) return;
  throw new QueryError('A property takes its region in brackets.', source, term, `${wordOrQuoted(property)}(${owner})`);
}

/** For when the next word should be a relation, and is none. */
export function unknownRelation(reader: TokenReader): QueryError {
  const [before, word, after] = [reader.peek(-1), reader.peek(), reader.peek(1)];
  if (reader.sees('is') && isRelation(after)) {
    return reader.error('Leave out "is".', { from: word.from, to: after.to }, after.text);
  }
  const words = wordsAhead(reader);
  for (let count = Math.min(words.length, 3); count > 1; count--) {
    const joined = words
      .slice(0, count)
      .map(({ text }) => text.toLowerCase())
      .join('_');
    if (!NAMED_RELATIONS.has(joined)) continue;
    return reader.error('A relation is one word.', { from: word.from, to: words[count - 1].to }, joined);
  }
  const rest = wordsAhead(reader, (next) => !isRelation(next) && !looksLikeVariable(next.text));
  const nameGoesOn = isRelation(reader.peek(rest.length)) || reader.sees('=', rest.length);
  if (rest.length > 0 && nameGoesOn && isPlainWord(before) && !looksLikeVariable(before.text)) {
    return unquotedName(reader, [before, ...rest]);
  }
  return reader.error(`There is no relation ${quoted(word.text)}.`, word, nearestRelation(word.text));
}
