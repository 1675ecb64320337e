import type { Span } from './syntax.ts';

export interface Token extends Span {
  /** `unclosed` is quoted text that runs to the end of its line; `stray` is a character that means nothing. */
  readonly kind: 'word' | 'quoted' | 'symbol' | 'unclosed' | 'stray' | 'end';
  /** Quoted text comes without its quotes and escapes, and a symbol in its usual spelling. */
  readonly text: string;
}

const ASCII_WORD = /[#+\-.]{0,2}\w(?:[\w.-]|(?<=[\d.][eE])\+|'(?=[A-Za-z]))*/y;
const NOT_ASCII = /[\x80-\uffff]/;
const SYMBOL = /[!<>=]=|<>|[{}(),|:%=<>≠≤≥]/y;
/** Text copied from a web page can hold spaces of no width. */
const SPACE = /[\s\u200b]*/y;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

const SPELLINGS: Record<string, string> = { '==': '=', '<>': '!=', '≠': '!=', '≤': '<=', '≥': '>=' };
/** Word processors curl quotes, and not always the right way round. */
const CLOSERS: Record<string, string> = { '"': '"', "'": "'", '“': '”“', '”': '”“', '‘': '’' };
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };

/** Unicode's classes take milliseconds to compile, which a query in ASCII is spared. */
function wordPatternFor(text: string): RegExp {
  return NOT_ASCII.test(text)
    ? /[#+\-.]{0,2}[\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_.-]|(?<=[\d.][eE])\+|['’](?=\p{L}))*/uy
    : ASCII_WORD;
}

/** Never fails, so that the editor can colour half-typed text. The last token is `end`. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  const word = wordPatternFor(text);
  for (let at = endOf(SPACE, text, 0); at < text.length;) {
    const token = tokenAt(text, at, word);
    tokens.push(token);
    at = endOf(SPACE, text, token.to);
  }
  const end = tokens.at(-1)?.to ?? 0;
  tokens.push({ kind: 'end', text: '', from: end, to: end });
  return tokens;
}

function endOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

function tokenAt(text: string, from: number, word: RegExp): Token {
  let to = endOf(word, text, from);
  if (to > from) return { kind: 'word', text: text.slice(from, to), from, to };
  to = endOf(SYMBOL, text, from);
  if (to > from) return { kind: 'symbol', text: SPELLINGS[text.slice(from, to)] ?? text.slice(from, to), from, to };
  const [character] = text.slice(from, from + 2);
  if (character in CLOSERS) return quotedAt(text, from, CLOSERS[character]);
  return { kind: 'stray', text: character, from, to: from + character.length };
}

function quotedAt(text: string, from: number, closers: string): Token {
  let at = from + 1;
  while (at < text.length && text[at] !== '\n' && !closers.includes(text[at])) at += text[at] === '\\' ? 2 : 1;
  const content = unescaped(text.slice(from + 1, at));
  if (at < text.length && text[at] !== '\n') return { kind: 'quoted', text: content, from, to: at + 1 };
  return { kind: 'unclosed', text: content, from, to: Math.min(at, text.length) };
}

/** The escapes are JSON's. Any other backslash stands for itself. */
function unescaped(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|[nrtbf"'\\/])/g, (_, escape: string) =>
    escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? escape),
  );
}

export function isWord(text: string): boolean {
  return text !== '' && endOf(wordPatternFor(text), text, 0) === text.length;
}

export function isKeyword(word: string): boolean {
  return /^(?:and|or|not)$/i.test(word);
}

/** One letter, with or without digits after it. Scripts without case are left out: there one letter can be a name. */
export function looksLikeVariable(word: string): boolean {
  return (word.charCodeAt(0) < 0x80 ? /^[A-Za-z]\d*$/ : /^[\p{Lu}\p{Ll}]\d*$/u).test(word);
}

/** NaN unless the text is a decimal number. `Number` alone would also take '', '0x1f' and 'Infinity'. */
export function numberOf(text: string): number {
  return NUMBER.test(text) ? Number(text) : NaN;
}
