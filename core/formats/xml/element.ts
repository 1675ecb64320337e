import { XMLParser } from 'fast-xml-parser';
import { InputError, messageOf, type Place } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { parseDecimal } from '../numbers.ts';
import { placeAt, quoted } from '../wording.ts';
import { Entities } from './entities.ts';
import { outlineXml, type Outline, type Piece } from './outline.ts';

/** A node of fast-xml-parser's ordered tree: one key names the element and holds its content. */
interface Node {
  readonly [name: string]: unknown;
  readonly [metadata: symbol]: { startIndex: number; endIndex: number };
}

/** Nodes, and the offset in the file from which their positions count. */
interface Parsed {
  readonly kind: 'parsed';
  readonly nodes: readonly Node[];
  readonly offset: number;
}

interface Source {
  readonly text: string;
  readonly file?: string;
  readonly entities: Entities;
}

const METADATA = XMLParser.getMetaDataSymbol() as symbol;

/** Left unparsed until its children are asked for: its thousands of edges are read faster from `markup`. */
const DEFERRED = 'Polygon';

const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  cdataPropName: '#cdata',
  ignorePiTags: true,
  ignoreDeclaration: true,
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  jPath: false,
  maxNestedTags: LIMITS.nesting + 1,
  stopNodes: [`..${DEFERRED}`],
});

/** An element of well-formed XML. Names match in any letter case and namespace; content is parsed as it is visited. */
export class XmlElement {
  /** As written. */
  readonly name: string;
  /** The name in lower case, without a namespace prefix. */
  readonly key: string;
  private readonly source: Source;
  private readonly start: number;
  private readonly rawAttributes: Readonly<Record<string, string>>;
  private readonly content: readonly (Piece | Parsed)[];

  constructor(source: Source, node: Node, start: number, content: readonly (Piece | Parsed)[]) {
    this.name = nameOf(node);
    this.key = this.name.slice(this.name.indexOf(':') + 1).toLowerCase();
    this.source = source;
    this.start = start;
    this.rawAttributes = (node[':@'] ?? {}) as Record<string, string>;
    this.content = content;
  }

  /** Costs a pass over the file, so it is for errors only. */
  get place(): Place {
    return placeAt(this.source.text, this.start, this.source.file);
  }

  get attributeNames(): string[] {
    return Object.keys(this.rawAttributes).map((name) => name.slice(1));
  }

  attribute(name: string): string | undefined {
    const { rawAttributes } = this;
    let raw: string | undefined = rawAttributes[`@${name}`];
    if (raw === undefined) {
      const wanted = `@${name.toLowerCase()}`;
      for (const key in rawAttributes) if (key.toLowerCase() === wanted) raw = rawAttributes[key];
    }
    return raw && this.source.entities.decode(raw);
  }

  /** A number from an attribute, or else from the child of that name. Undefined when it is missing or blank. */
  optionalNumber(name: string): number | undefined {
    const text = this.attribute(name) ?? this.childText(name);
    if (!text?.trim()) return undefined;
    const value = parseDecimal(text);
    return Number.isFinite(value)
      ? value
      : this.fail(`The ${name} of <${this.name}>, ${quoted(text)}, is not a number.`);
  }

  number(name: string): number {
    return this.optionalNumber(name) ?? this.fail(`<${this.name}> has no ${name}.`);
  }

  /** The child elements, or those with this `key`. */
  *children(key?: string): Generator<XmlElement> {
    for (const part of this.parts()) {
      if (typeof part !== 'string' && (key === undefined || part.key === key)) yield part;
    }
  }

  child(key: string): XmlElement | undefined {
    return this.children(key).next().value;
  }

  /** The element's own text, untrimmed. */
  get text(): string {
    let text = '';
    for (const part of this.parts()) if (typeof part === 'string') text += part;
    return text;
  }

  childText(key: string): string | undefined {
    return this.child(key)?.text.trim();
  }

  /** The content as written, if it has not been parsed yet. */
  get markup(): string | undefined {
    const [first] = this.content;
    const last = this.content.at(-1);
    if (first?.kind !== 'markup' || last?.kind !== 'markup') return undefined;
    return this.source.text.slice(first.start, last.end);
  }

  fail(reason: string): never {
    throw new InputError(reason, this.place);
  }

  /** The child elements and the text between them, in order. */
  *parts(): Generator<XmlElement | string> {
    const { source } = this;
    for (const piece of this.content) {
      if (piece.kind === 'element') yield outlined(source, piece);
      else if (piece.kind === 'text') yield source.entities.decode(source.text.slice(piece.start, piece.end));
      else {
        const { nodes, offset } = piece.kind === 'parsed' ? piece : parseSpan(source, piece.start, piece.end);
        for (const node of nodes) yield partOf(source, node, offset);
      }
    }
  }
}

function nameOf(node: Node): string {
  return Object.keys(node)[0];
}

function textOf(nodes: unknown): string {
  return ((nodes as Node[])[0]?.['#text'] ?? '') as string;
}

function partOf(source: Source, node: Node, offset: number): XmlElement | string {
  const name = nameOf(node);
  if (name === '#text') return source.entities.decode(node[name] as string);
  if (name === '#cdata') return textOf(node[name]);
  const { startIndex, endIndex } = node[METADATA];
  if (name !== DEFERRED) {
    return new XmlElement(source, node, offset + startIndex, [{ kind: 'parsed', nodes: node[name] as Node[], offset }]);
  }
  const end = source.text.lastIndexOf('<', offset + endIndex - 1);
  return new XmlElement(source, node, offset + startIndex, [
    { kind: 'markup', start: end - textOf(node[name]).length, end },
  ]);
}

/** Parses a stretch of the file inside a stand-in element, which `close` can end first. */
function parseSpan(source: Source, start: number, end: number, close = ''): Parsed {
  try {
    const [wrapper] = parser.parse(`<_>${source.text.slice(start, end)}${close}</_>`) as Node[];
    return { kind: 'parsed', nodes: wrapper._ as Node[], offset: start - '<_>'.length };
  } catch (error) {
    const { file, line } = placeAt(source.text, start, source.file);
    throw new InputError(`The XML from here on cannot be read: ${messageOf(error)}`, { file, line });
  }
}

function outlined(source: Source, { name, start, contentStart, pieces }: Outline): XmlElement {
  const close = source.text[contentStart - 2] === '/' ? '' : `</${name}>`;
  return new XmlElement(source, parseSpan(source, start, contentStart, close).nodes[0], start, pieces);
}

/** The root element. XML that is not well-formed is an InputError with its line. */
export function parseXml(xml: string, file?: string): XmlElement {
  const text = xml.includes('\r') ? xml.replace(/\r\n?/g, '\n') : xml;
  const entities = new Entities(text, file);
  return outlined({ text, file, entities }, outlineXml(text, entities, file));
}
