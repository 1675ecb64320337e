import type { AttributeValue } from '../../document/configuration.ts';
import { InputError } from '../../errors.ts';
import { checkLimit, LIMITS } from '../../limits.ts';
import { parseDecimal } from '../numbers.ts';
import { placeAt, quoted } from '../wording.ts';

export type Json = AttributeValue;
export type JsonObject = { readonly [key: string]: Json | undefined };

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isArray(value: unknown): value is readonly Json[] {
  return Array.isArray(value);
}

/** The value if it is an object, and otherwise one without members. */
export function objectOf(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

/** The value if it is an array, and otherwise an empty one. */
export function listOf(value: unknown): readonly Json[] {
  return isArray(value) ? value : [];
}

/** Text, numbers and booleans as text; anything else as the empty string. */
export function textOf(value: Json | undefined): string {
  return value === undefined || typeof value === 'object' ? '' : String(value);
}

/** A number, also one that was saved in quotes. NaN for anything else. */
export function numberOf(value: Json | undefined): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' ? parseDecimal(value) : NaN;
}

const [QUOTE, COMMA, BACKSLASH, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [...'",\\[]{}'].map((character) =>
  character.charCodeAt(0),
);

/** The offset of the quote that ends the string opened at `start`, or the length of the text. */
function stringEnd(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at !== -1; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    if ((at - before) % 2 === 1) return at;
  }
  return text.length;
}

/** `JSON.parse` cannot be stopped once it runs out of memory, so the limits are checked first. */
export function checkJsonSize(text: string, file?: string): void {
  let depth = 0;
  let containers = 0;
  let values = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > COMMA && code < OPEN_ARRAY) continue;
    if (code === COMMA) values++;
    else if (code === QUOTE) at = stringEnd(text, at);
    else if (code === CLOSE_ARRAY || code === CLOSE_OBJECT) depth--;
    else if (code === OPEN_ARRAY || code === OPEN_OBJECT) {
      containers++;
      if (++depth > LIMITS.nesting) checkLimit('nesting', depth, placeAt(text, at, file));
    }
  }
  checkLimit('jsonContainers', containers, { file });
  checkLimit('jsonValues', values, { file });
}

/**
 * Throws at the first fault. Otherwise gives strict JSON for what `JSON.parse` refuses but has one meaning. `jsonc-parser`
 * takes neither the NaN that Python writes nor one feature to a line.
 */
function mend(text: string, file: string | undefined, warn: (warning: string) => void): string {
  // Editors leave padding and comments, and sequences of features mark each with a record separator.
  const blank = /[\s\0\cZ\p{Cc}]+|\/\/[^\n]*|\/\*[^]*?\*\//uy;
  const scalar = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null|(NaN|-?Infinity)/y;
  const kept: string[] = [];
  let at = 0;
  let keptTo = 0;
  let depth = 0;

  const replace = (start: number, end: number, replacement: string) => {
    kept.push(text.slice(keptTo, start), replacement);
    keptTo = end;
  };
  const fail = (expected: string): never => {
    if (at < text.length) {
      const found = quoted(text.slice(at, at + 20).split(/[\r\n]/)[0]);
      throw new InputError(`Expected ${expected} in the JSON, but found ${found}.`, placeAt(text, at, file));
    }
    const end = placeAt(text, text.trimEnd().length, file);
    throw new InputError('The file ends in the middle of the JSON. It may be cut short.', end);
  };
  const pastBlanks = (from: number) => {
    for (blank.lastIndex = from; blank.test(text);) from = blank.lastIndex;
    return from;
  };
  const peek = (): string | undefined => {
    const start = at;
    at = pastBlanks(at);
    if (at > start && /[^ \t\r\n]/.test(text.slice(start, at))) replace(start, at, ' ');
    return text[at];
  };
  const string = () => {
    const end = stringEnd(text, at);
    if (end === text.length && !text.slice(at).trimEnd().includes('\n')) at = end;
    try {
      JSON.parse(text.slice(at, end + 1));
    } catch {
      fail('a string that ends on its line, with each backslash doubled,');
    }
    at = end + 1;
  };
  const member = () => {
    if (peek() !== '"') fail('a name in double quotes');
    string();
    if (peek() !== ':') fail('":"');
    at++;
    value();
  };
  const items = (item: () => void, close: string) => {
    if (++depth > LIMITS.nesting) checkLimit('nesting', depth, placeAt(text, at, file));
    at++;
    while (peek() !== close) {
      item();
      if (peek() === close) break;
      if (text[at] !== ',') fail(`"," or "${close}"`);
      if (text[pastBlanks(at + 1)] === close) replace(at, at + 1, '');
      at++;
    }
    at++;
    depth--;
  };
  const value = (): void => {
    const first = peek();
    if (first === '"') return string();
    if (first === '[') return items(value, ']');
    if (first === '{') return items(member, '}');
    scalar.lastIndex = at;
    const match = scalar.exec(text) ?? fail('a value');
    if (match[1]) {
      warn('NaN and Infinity are not JSON, and were read as null.');
      replace(at, scalar.lastIndex, 'null');
    }
    at = scalar.lastIndex;
  };

  value();
  const isSequence = peek() === '{';
  while (peek() === '{') {
    replace(at, at, ',');
    value();
  }
  if (at < text.length) fail('the end of the file');
  const strict = kept.join('') + text.slice(keptTo);
  return isSequence ? `[${strict}]` : strict;
}

/** JSON within the limits, with the line and column of any fault. A sequence of objects is read as an array. */
export function parseJson(text: string, file: string | undefined, warn: (warning: string) => void): Json {
  checkJsonSize(text, file);
  try {
    return JSON.parse(text) as Json;
  } catch {
    const strict = mend(text, file, warn);
    // A quote in a comment hides what follows it from the first check.
    checkJsonSize(strict, file);
    return JSON.parse(strict) as Json;
  }
}

/** The inside of an array, one item to a line. The items are JSON text already. */
export function* jsonLines(items: Iterable<string>): Generator<string> {
  let separator = '\n';
  for (const item of items) {
    yield separator + item;
    separator = ',\n';
  }
  yield '\n';
}
