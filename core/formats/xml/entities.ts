import { InputError } from '../../errors.ts';
import { checkLimit } from '../../limits.ts';
import { placeAt, quoted } from '../wording.ts';

const PREDEFINED = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const REFERENCE = /&(?:([^\s&;<"']{1,100});)?/g;

/** The references of one XML text. Only text declared in the file itself is ever expanded, and only so far. */
export class Entities {
  private readonly declared = new Map<string, string>();
  private readonly expanded = new Map<string, string>();
  private added = 0;
  private readonly text: string;
  private readonly file?: string;

  constructor(text: string, file?: string) {
    this.text = text;
    this.file = file;
  }

  declare(name: string, value: string): void {
    if (!this.declared.has(name)) this.declared.set(name, value);
  }

  /** Checks the references in `raw`, which stands at `offset`, and counts what they add. */
  check(raw: string, offset: number): void {
    for (const match of raw.matchAll(REFERENCE)) this.resolve(match[1], offset + match.index, 0);
  }

  /** Decodes text that has been checked. */
  decode(raw: string): string {
    if (!raw.includes('&')) return raw;
    return raw.replace(REFERENCE, (whole, name: string) => character(name) ?? this.expanded.get(name) ?? whole);
  }

  private resolve(name: string | undefined, offset: number, depth: number): string {
    if (name === undefined) this.fail('A bare "&" must be written as "&amp;".', offset);
    const single = character(name);
    if (single !== undefined) return single;
    const value = this.expanded.get(name) ?? this.expand(name, offset, depth);
    checkLimit('entityCharacters', (this.added += value.length), { file: this.file });
    return value;
  }

  private expand(name: string, offset: number, depth: number): string {
    const declared = this.declared.get(name);
    const reference = quoted(`&${name};`);
    if (name.startsWith('#')) this.fail(`${reference} is no character.`, offset);
    if (declared === undefined) {
      this.fail(`The entity ${reference} is not defined in the file. External entities are never read.`, offset);
    }
    if (declared.includes('<')) this.fail(`The entity ${reference} holds markup. Only text is expanded.`, offset);
    checkLimit('nesting', depth, { file: this.file });
    const value = declared.replace(REFERENCE, (_, inner?: string) => this.resolve(inner, offset, depth + 1));
    this.expanded.set(name, value);
    return value;
  }

  private fail(reason: string, offset: number): never {
    throw new InputError(reason, placeAt(this.text, offset, this.file));
  }
}

function character(name: string): string | undefined {
  if (!/^#(\d+|x[\da-f]+)$/i.test(name)) return PREDEFINED.get(name);
  const codePoint = Number(`0${name.slice(1)}`);
  return codePoint > 0 && codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : undefined;
}
