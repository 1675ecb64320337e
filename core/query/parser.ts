import { quoted } from '../formats/wording.ts';
import { AtomParser } from './atom-parser.ts';
import { QUERY_LIMITS } from './limits.ts';
import { QueryError, type QuerySource } from './query-error.ts';
import { refuseBareProperty } from './slips.ts';
import { atomsOf, BUILT_IN_PROPERTIES, type Condition, type Query, termsOf } from './syntax.ts';
import { TokenReader } from './token-reader.ts';
import { isKeyword } from './tokens.ts';

/** Reads the syntax alone: `checkQuery` checks regions and attributes against a configuration. */
export function parseQuery(source: QuerySource): Query {
  const { length } = source.text;
  checkLength(source);
  const reader = new TokenReader(source);
  skipQueryName(reader);
  const braced = reader.accept('{');
  // In `x meet y | x in y` the bar is a slip for "or".
  const hasHead = reader.has('|') && (braced || reader.sees('(') || reader.sees(',', 1) || reader.sees('|', 1));
  const head = hasHead ? readHead(reader) : [];
  const condition = new ConditionParser(reader, head).disjunction(0);
  if (braced && !reader.accept('}')) throw reader.expected('"and", "or", a comma or "}"');
  if (reader.peek().kind !== 'end')
    throw reader.expected(braced ? 'nothing after the closing "}"' : '"and", "or" or a comma');

  const variables = variablesOf(reader, head, condition);
  if (variables.length === 0) {
    for (const atom of atomsOf(condition))
      if (atom.kind === 'identity') refuseBareProperty(atom.primary, BUILT_IN_PROPERTIES, source);
    throw reader.error('The query needs a variable, such as x, for the regions to find.', { from: 0, to: length });
  }
  return { head: hasHead ? head : variables, hasHead, variables, condition };
}

/** Undefined for a text that is not a query. */
export function tryParseQuery(text: string): Query | undefined {
  try {
    return parseQuery({ text });
  } catch (error) {
    if (error instanceof QueryError) return undefined;
    throw error;
  }
}

export function checkLength(source: QuerySource): void {
  const span = { from: QUERY_LIMITS.characters, to: source.text.length };
  if (span.to <= span.from) return;
  const [limit, length] = [span.from, span.to].map((count) => count.toLocaleString('en-US'));
  throw new QueryError(`The query has ${length} characters, and the limit is ${limit}.`, source, span);
}

/** `q = Attica` is a condition on the variable q, but in `q = x meet Attica` q names the query. */
function skipQueryName(reader: TokenReader): void {
  if (reader.peek().kind !== 'word' || !reader.sees('=', 1)) return;
  const conditionEnds = () => reader.peek(3).kind === 'end' || [',', 'and', 'or'].some((text) => reader.sees(text, 3));
  if (reader.sees('{', 2) || (reader.sees('q') && !conditionEnds())) {
    reader.take();
    reader.take();
  }
}

function readHead(reader: TokenReader): string[] {
  const bracketed = reader.accept('(');
  const head: string[] = [];
  do {
    const token = reader.peek();
    if (token.kind !== 'word' || isKeyword(token.text)) throw reader.expected('the name of a variable');
    if (head.includes(token.text)) throw reader.error(`${quoted(token.text)} is listed twice.`, token);
    if (head.push(reader.take().text) > QUERY_LIMITS.variables) throw reader.error(TOO_MANY_VARIABLES, token);
  } while (reader.accept(','));
  if (bracketed) reader.expect(')');
  reader.expect('|');
  return head;
}

const TOO_MANY_VARIABLES = `A query can have at most ${QUERY_LIMITS.variables} variables.`;

function variablesOf(reader: TokenReader, head: readonly string[], condition: Condition): string[] {
  const variables = [...head];
  for (const atom of atomsOf(condition)) {
    for (const term of termsOf(atom)) {
      if (term.kind !== 'variable' || variables.includes(term.name)) continue;
      if (variables.push(term.name) > QUERY_LIMITS.variables) throw reader.error(TOO_MANY_VARIABLES, term);
    }
  }
  return variables;
}

class ConditionParser {
  private readonly reader: TokenReader;
  private readonly atoms: AtomParser;
  private atomCount = 0;

  constructor(reader: TokenReader, head: readonly string[]) {
    this.reader = reader;
    this.atoms = new AtomParser(reader, head);
  }

  disjunction(depth: number): Condition {
    const operands = [this.conjunction(depth)];
    while (this.reader.accept('or')) operands.push(this.conjunction(depth));
    return operands.length === 1 ? operands[0] : { kind: 'or', operands };
  }

  private conjunction(depth: number): Condition {
    const operands = [this.factor(depth)];
    while (this.reader.accept(',') || this.reader.accept('and')) operands.push(this.factor(depth));
    return operands.length === 1 ? operands[0] : { kind: 'and', operands };
  }

  private factor(depth: number): Condition {
    const { reader } = this;
    const start = reader.peek();
    if (depth > QUERY_LIMITS.nesting) {
      throw reader.error(`Brackets and "not" can nest at most ${QUERY_LIMITS.nesting} deep.`, start);
    }
    if (reader.accept('not')) return { kind: 'not', operand: this.factor(depth + 1) };
    if (reader.accept('(')) {
      const inner = this.disjunction(depth + 1);
      if (!reader.accept(')')) throw reader.expected('"and", "or", a comma or ")"');
      return inner;
    }
    const atom = this.atoms.atom();
    this.atomCount += atom.kind === 'or' ? atom.operands.length : 1;
    if (this.atomCount > QUERY_LIMITS.conditions) {
      throw reader.error(`A query can have at most ${QUERY_LIMITS.conditions} conditions.`, start);
    }
    return atom;
  }
}
