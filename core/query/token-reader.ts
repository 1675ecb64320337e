import { quoted } from '../formats/wording.ts';
import { QueryError, type QuerySource } from './query-error.ts';
import type { Span } from './syntax.ts';
import { type Token, tokenize } from './tokens.ts';

/** The parser's place among the tokens. */
export class TokenReader {
  private readonly source: QuerySource;
  private readonly tokens: readonly Token[];
  private at = 0;

  constructor(source: QuerySource) {
    this.source = source;
    this.tokens = tokenize(source.text);
  }

  /** Beyond either end of the text there is only the `end` token. */
  peek(ahead = 0): Token {
    return this.tokens[this.at + ahead] ?? this.tokens[this.tokens.length - 1];
  }

  take(): Token {
    const token = this.peek();
    this.at++;
    return token;
  }

  /** Whether a token is this symbol, or this word in any case. */
  sees(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    if (token.text.length !== text.length) return false;
    return token.kind === 'symbol' ? token.text === text : token.kind === 'word' && token.text.toLowerCase() === text;
  }

  accept(text: string): boolean {
    const found = this.sees(text);
    if (found) this.at++;
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.expected(`"${text}"`);
  }

  has(symbol: string): boolean {
    return this.tokens.some((token) => token.kind === 'symbol' && token.text === symbol);
  }

  /** An error at the next token. */
  expected(what: string): QueryError {
    const token = this.peek();
    if (token.kind === 'unclosed') return this.error('This text lacks its closing quote.', token);
    if (token.kind === 'end') return this.error(`Expected ${what}, but the query ends here.`, token);
    return this.error(`Expected ${what}, but found ${quoted(token.text)}.`, token);
  }

  error(reason: string, span: Span, suggestion?: string): QueryError {
    return new QueryError(reason, this.source, span, suggestion);
  }
}
