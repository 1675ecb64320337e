import { quoted } from '../formats/wording.ts';
import { type CardinalRelation, parseCardinal, TILES } from '../relations/tiles.ts';
import { nearest } from './nearest.ts';
import { NAMED_RELATIONS } from './relation-names.ts';
import { refuseCommaInNumber, refuseSecondWord, unknownRelation } from './slips.ts';
import { type Bound, type Condition, type Constant, type Operator, OPERATORS, type Property } from './syntax.ts';
import type { SpatialRelation, Term } from './syntax.ts';
import type { TokenReader } from './token-reader.ts';
import { isKeyword, looksLikeVariable, numberOf, type Token } from './tokens.ts';

/** Reads one condition without `and`, `or` and `not`. */
export class AtomParser {
  private readonly reader: TokenReader;
  private readonly head: readonly string[];

  constructor(reader: TokenReader, head: readonly string[]) {
    this.reader = reader;
    this.head = head;
  }

  atom(): Condition {
    const { reader } = this;
    if (!isName(reader.peek())) throw reader.expected('a condition, such as x meet y');
    if (!reader.sees('(', 1)) return this.pair();
    // With a single argument these two are attributes like any other.
    if (reader.sees('percent') && !reader.sees(')', 3)) return this.percent();
    if (reader.sees('distance') && !reader.sees(')', 3)) return this.distance();
    return { kind: 'comparison', left: this.property(), operator: this.operator(), right: this.value() };
  }

  private pair(): Condition {
    const primary = this.term();
    if (this.reader.accept('=')) return { kind: 'identity', primary, reference: this.wholeTerm() };
    if (this.reader.accept('!='))
      return { kind: 'not', operand: { kind: 'identity', primary, reference: this.wholeTerm() } };
    const relations = this.reader.accept('{') ? this.relationSet() : [this.relation()];
    const reference = this.wholeTerm();
    const operands = relations.map((relation) => Object.assign({ primary, reference }, relation));
    return operands.length === 1 ? operands[0] : { kind: 'or', operands };
  }

  private term(): Term {
    if (!isName(this.reader.peek())) throw this.reader.expected('a variable or a region');
    const { kind, text, from, to } = this.reader.take();
    const isVariable = kind === 'word' && (this.head.includes(text) || looksLikeVariable(text));
    return { kind: isVariable ? 'variable' : 'region', name: text, from, to };
  }

  /** A term that no relation follows. */
  private wholeTerm(): Term {
    const term = this.term();
    if (term.kind === 'region') refuseSecondWord(this.reader);
    return term;
  }

  /** The cardinal relations of the set come as one. */
  private relationSet(): SpatialRelation[] {
    const all = [this.relation()];
    while (this.reader.accept(',')) all.push(this.relation());
    this.reader.expect('}');
    const relations = [...new Set(all.flatMap((relation) => (relation.kind === 'cardinal' ? relation.relations : [])))];
    const named = all.filter((relation) => relation.kind !== 'cardinal');
    return relations.length > 0 ? [{ kind: 'cardinal', relations }, ...named] : named;
  }

  private relation(): SpatialRelation {
    const { reader } = this;
    const token = reader.peek();
    const named = token.kind === 'word' && !reader.sees(':', 1) && NAMED_RELATIONS.get(token.text.toLowerCase());
    if (named) {
      reader.take();
      return named;
    }
    if (reader.sees('not')) throw reader.error('Put "not" before the whole condition, as in not x meet y.', token);
    if (OPERATORS.some((operator) => reader.sees(operator))) {
      throw reader.error('A comparison starts with the property, as in area(x) > 5.', token);
    }
    if (token.kind !== 'word' || isKeyword(token.text)) throw reader.expected('a relation, such as meet or N:NE');
    if (reader.sees(':', 1) || parseCardinal(token.text)) return { kind: 'cardinal', relations: [this.tiles()] };
    throw unknownRelation(reader);
  }

  private tiles(): CardinalRelation {
    const { reader } = this;
    let mask = 0;
    do {
      if (reader.peek().kind !== 'word') throw reader.expected('a tile, such as N or SW');
      const token = reader.take();
      const tile = parseCardinal(token.text);
      if (!tile) throw reader.error(`${quoted(token.text)} is not one of the tiles ${TILES.join(' ')}.`, token);
      mask |= tile;
    } while (reader.accept(':'));
    return mask;
  }

  private percent(): Condition {
    const primary = this.firstArgument();
    const tiles = this.tiles();
    this.reader.expect(',');
    const condition = { kind: 'percent', primary, tiles, reference: this.lastArgument(), ...this.bound() } as const;
    this.reader.accept('%');
    return condition;
  }

  private distance(): Condition {
    return { kind: 'distance', primary: this.firstArgument(), reference: this.lastArgument(), ...this.bound() };
  }

  private firstArgument(): Term {
    this.reader.take();
    this.reader.expect('(');
    const term = this.wholeTerm();
    this.reader.expect(',');
    return term;
  }

  private lastArgument(): Term {
    const term = this.wholeTerm();
    this.reader.expect(')');
    return term;
  }

  private bound(): Bound {
    const operator = this.operator();
    const value = this.reader.peek().kind === 'word' ? numberOf(this.reader.peek().text) : NaN;
    if (!Number.isFinite(value)) throw this.reader.expected('a number');
    this.reader.take();
    refuseCommaInNumber(this.reader);
    return { operator, value };
  }

  private property(): Property {
    const { kind, text, from, to } = this.reader.take();
    this.reader.expect('(');
    const of = this.wholeTerm();
    const guess = this.reader.sees(',') ? nearest(text, ['percent', 'distance']) : undefined;
    if (guess) throw this.reader.error(`${quoted(text)} takes one region.`, { from, to }, guess);
    this.reader.expect(')');
    return { kind: 'property', name: text, quoted: kind === 'quoted', of, from, to };
  }

  private operator(): Operator {
    const operator = OPERATORS.find((symbol) => this.reader.accept(symbol));
    if (!operator) throw this.reader.expected(`one of ${OPERATORS.join(' ')}`);
    return operator;
  }

  private value(): Property | Constant {
    if (!isName(this.reader.peek())) throw this.reader.expected('a value');
    if (this.reader.sees('(', 1)) return this.property();
    const { kind, text, from, to } = this.reader.take();
    refuseSecondWord(this.reader);
    refuseCommaInNumber(this.reader);
    return { kind: 'constant', text, quoted: kind === 'quoted', from, to };
  }
}

function isName({ kind, text }: Token): boolean {
  return kind === 'quoted' || (kind === 'word' && !isKeyword(text));
}
