import { InputError } from '../../errors.ts';
import { checkLimit, LIMITS } from '../../limits.ts';
import type { Entities } from './entities.ts';
import { placeAt, quoted } from '../wording.ts';

/** Whole elements and short text (`markup`), or one long run of `text`. */
export interface Span {
  readonly kind: 'markup' | 'text';
  readonly start: number;
  readonly end: number;
}

/** An element whose content is cut into pieces, each small enough to parse at once. */
export interface Outline {
  readonly kind: 'element';
  readonly name: string;
  readonly start: number;
  readonly contentStart: number;
  readonly pieces: Piece[];
  /** Where the content that is not yet in a piece starts. */
  uncut: number;
}

export type Piece = Span | Outline;

const PIECE_LENGTH = 1 << 16;
const NAME = String.raw`[A-Za-z_:\u00c0-\uffff][\w:.\u00b7-\uffff-]*`;
const START_TAG = new RegExp(`<${NAME}`, 'y');
const ATTRIBUTE = new RegExp(String.raw`[ \t\n]+(${NAME})[ \t\n]*=[ \t\n]*(?:"[^"<]*"|'[^'<]*')`, 'y');
const TAG_END = /[ \t\n]*\/?>/y;
const END_TAG = new RegExp(String.raw`</(${NAME})[ \t\n]*>`, 'y');
/** Nearly all of a large document, and well-formed at a glance. */
const PLAIN_EDGE = /[ \n]{0,40}<Edge x="[^"<&]*" y="[^"<&]*"\/>/y;
const DOCTYPE_TOKEN = /<!--|<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')|"[^"]*"|'[^']*'|[[\]>]/g;

/**
 * Checks that XML is well-formed and outlines it. fast-xml-parser needs both done for it: it passes truncated and
 * mismatched XML, and its tree of a large file takes many times the file's size.
 */
export function outlineXml(text: string, entities: Entities, file?: string): Outline {
  return new Scanner(text, entities, file).scan();
}

class Scanner {
  private at = 0;
  private elements = 0;
  private readonly open: Outline[] = [];
  private root?: Outline;
  private readonly text: string;
  private readonly entities: Entities;
  private readonly file?: string;

  constructor(text: string, entities: Entities, file?: string) {
    this.text = text;
    this.entities = entities;
    this.file = file;
  }

  scan(): Outline {
    const { text, open } = this;
    while (this.at < text.length) {
      const parent = open.at(-1);
      if (parent && this.at - parent.uncut > PIECE_LENGTH) cut(parent, this.at);
      if (parent && this.skip(PLAIN_EDGE)) this.count();
      else if (text[this.at] !== '<') this.characters(parent);
      else if (text[this.at + 1] === '/') this.endTag();
      else if (text[this.at + 1] === '?') this.instruction(parent);
      else if (text[this.at + 1] === '!') this.declaration();
      else this.startTag();
    }
    if (open.length > 0) this.cutShort(`<${open[open.length - 1].name}>`, open[open.length - 1].start);
    return this.root ?? this.fail('The file holds no XML element.');
  }

  private characters(parent?: Outline): void {
    const start = this.at;
    const next = this.text.indexOf('<', start);
    this.at = next === -1 ? this.text.length : next;
    const run = this.text.slice(start, this.at);
    if (!parent) {
      // Old editors and interrupted copies pad the end of a file.
      const stray = run.search(/[^\s\0\cZ]/);
      if (stray !== -1) this.fail('There is text outside the root element.', start + stray);
      return;
    }
    if (run.includes('&')) this.entities.check(run, start);
    if (run.length > PIECE_LENGTH) addPiece(parent, { kind: 'text', start, end: this.at }, this.at);
  }

  /** Kept from the parser, which loses its way at a lone quote in one. */
  private instruction(parent?: Outline): void {
    const start = this.at;
    this.skipPast('?>', 'processing instruction');
    if (parent) addPiece(parent, { kind: 'text', start, end: start }, this.at);
  }

  private startTag(): void {
    const start = this.at;
    if (!this.skip(START_TAG)) this.badTag(start, 'A "<" that starts no tag must be written as "&lt;".');
    const name = this.text.slice(start + 1, this.at);
    if (this.root) this.fail(`<${name}> follows the end of the root element.`, start);
    this.count();
    this.attributes(name);
    if (!this.skip(TAG_END)) {
      const rest = quoted(/^[^\n]*/.exec(this.text.slice(this.at, this.at + 30).trim())![0]);
      this.badTag(start, `In <${name}>, expected name="value" or the end of the tag, but found ${rest}.`);
    }
    const { at } = this;
    this.open.push({ kind: 'element', name, start, contentStart: at, pieces: [], uncut: at });
    if (this.open.length > LIMITS.nesting) checkLimit('nesting', this.open.length, this.place(start));
    if (this.text[at - 2] === '/') this.close(at);
  }

  private count(): void {
    if (++this.elements > LIMITS.xmlElements) checkLimit('xmlElements', this.elements, { file: this.file });
  }

  private attributes(element: string): void {
    const names = new Set<string>();
    for (let match; (match = this.match(ATTRIBUTE));) {
      if (names.has(match[1])) this.fail(`<${element}> has the attribute ${quoted(match[1])} twice.`, match.index);
      names.add(match[1]);
      if (names.size > LIMITS.fields) checkLimit('fields', names.size, this.place(match.index));
      if (match[0].includes('&')) this.entities.check(match[0], match.index);
    }
  }

  private endTag(): void {
    const start = this.at;
    const name = (this.match(END_TAG) ?? this.badTag(start, 'This end tag is malformed.'))[1];
    const element = this.open.at(-1) ?? this.fail(`</${name}> closes nothing.`, start);
    if (name.toLowerCase() !== element.name.toLowerCase()) {
      this.fail(`Found </${name}> while <${element.name}> of line ${this.place(element.start).line} is open.`, start);
    }
    this.close(start);
  }

  private close(contentEnd: number): void {
    const element = this.open.pop()!;
    const parent = this.open.at(-1);
    if (parent && element.pieces.length === 0) return;
    cut(element, contentEnd);
    if (parent) addPiece(parent, element, this.at);
    else this.root = element;
  }

  private declaration(): void {
    const head = this.text.slice(this.at, this.at + 9);
    const inside = this.open.length > 0;
    if (head.startsWith('<!--')) this.skipPast('-->', 'comment', 4);
    else if (inside && head === '<![CDATA[') this.skipPast(']]>', 'CDATA section');
    else if (!inside && head.toUpperCase() === '<!DOCTYPE') this.doctype();
    else this.badTag(this.at, `${quoted(head)} does not belong here.`);
  }

  private doctype(): void {
    const start = this.at;
    let inSubset = false;
    for (let token; (token = this.match(DOCTYPE_TOKEN));) {
      if (token[1]) this.entities.declare(token[1], token[2] ?? token[3]);
      else if (token[0] === '<!--') this.skipPast('-->', 'comment', 0);
      else if (token[0] === '[' || token[0] === ']') inSubset = token[0] === '[';
      else if (token[0] === '>' && !inSubset) return;
    }
    this.cutShort('DOCTYPE', start);
  }

  private skipPast(end: string, what: string, lead = 2): void {
    const found = this.text.indexOf(end, this.at + lead);
    if (found === -1) this.cutShort(what, this.at);
    this.at = found + end.length;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private badTag(start: number, reason: string): never {
    return this.text.includes('>', this.at) ? this.fail(reason) : this.cutShort('tag', start);
  }

  private cutShort(what: string, start: number): never {
    const reason = `The file ends inside the ${what} that starts on line ${this.place(start).line}. It may be cut short.`;
    this.fail(reason, this.text.trimEnd().length);
  }

  private place(offset: number) {
    return placeAt(this.text, offset, this.file);
  }

  private fail(reason: string, offset = this.at): never {
    throw new InputError(reason, this.place(offset));
  }
}

function cut(element: Outline, end: number): void {
  if (end > element.uncut) element.pieces.push({ kind: 'markup', start: element.uncut, end });
  element.uncut = end;
}

function addPiece(parent: Outline, piece: Piece, end: number): void {
  cut(parent, piece.start);
  parent.pieces.push(piece);
  parent.uncut = end;
}
