import type { Attribute, AttributeValue, ImageLink, NamedQuery } from '../../document/configuration.ts';
import { InputError } from '../../errors.ts';
import type { Polygon, YAxis } from '../../geometry/types.ts';
import type { Collector } from '../common/collector.ts';
import { imageLink } from '../common/image-link.ts';
import { parseJson } from '../common/json-text.ts';
import { parseDecimal } from '../numbers.ts';
import { storable } from '../common/properties.ts';
import type { ReadResult } from '../types.ts';
import { quoted } from '../wording.ts';
import type { XmlElement } from '../xml-text.ts';

const VERSION = 1;

/** The attributes of each element, in lower case. Those that hold text may also be `escaped`. */
const KNOWN_ATTRIBUTES = new Map(
  Object.entries({
    image: ['version', 'id', 'name', 'file', 'width', 'height', 'yaxis', 'geographic', 'escaped'],
    region: ['id', 'name', 'color', 'hidden', 'locked', 'escaped'],
    attribute: ['name', 'value', 'type', 'escaped'],
    edge: ['x', 'y'],
    relation: ['primary', 'reference', 'type', 'percentages', 'escaped'],
    query: ['name', 'escaped'],
  }),
);

/** Reads format version 1. */
export function readXml(root: XmlElement, collector: Collector): ReadResult {
  checkVersion(root);
  const queries: NamedQuery[] = [];
  let data: string | undefined;
  noteUnknownAttributes(root, collector);
  for (const element of childrenOf(root, collector)) {
    if (element.key === 'region') readRegion(element, collector);
    else if (element.key === 'relation') readRelation(element, collector);
    else if (element.key === 'query') queries.push(readQuery(element, collector));
    else if (element.key === 'imagedata') data = element.text;
    else noteUnknown(element, collector);
  }
  return collector.finish('xml', {
    id: text(root, 'id') ?? 'image1',
    name: text(root, 'name') ?? '',
    image: readImageLink(root, data),
    yAxis: readYAxis(root),
    geographic: flag(root, 'geographic'),
    queries,
  });
}

function checkVersion(root: XmlElement): void {
  const version = root.attribute('version') ? root.number('version') : VERSION;
  if (version > VERSION) {
    root.fail(
      `The file is in format version ${version}, which is newer than this CARDIRECT reads (${VERSION}). Update to open it.`,
    );
  }
}

function readYAxis(root: XmlElement): YAxis {
  const yAxis = root.attribute('yAxis')?.trim().toLowerCase() || 'down';
  return yAxis === 'up' || yAxis === 'down' ? yAxis : root.fail(`yAxis must be "up" or "down", not ${quoted(yAxis)}.`);
}

function readImageLink(root: XmlElement, data?: string): ImageLink {
  const [width, height] = ['width', 'height'].map((name) => {
    const size = root.attribute(name)?.trim() ? root.number(name) : undefined;
    return size !== undefined && size < 0 ? root.fail(`The image's ${name} cannot be ${size}.`) : size;
  });
  return imageLink(text(root, 'file'), width, height, data);
}

function readRegion(region: XmlElement, collector: Collector): void {
  const attributes: Attribute[] = [];
  const geometry: Polygon[] = [];
  noteUnknownAttributes(region, collector);
  for (const element of childrenOf(region, collector)) {
    if (element.key === 'polygon') geometry.push(readPolygon(element, collector));
    else if (element.key === 'attribute') attributes.push(readAttribute(element, collector));
    else noteUnknown(element, collector);
  }
  collector.addRegion({
    id: text(region, 'id'),
    name: text(region, 'name'),
    color: text(region, 'color'),
    hidden: flag(region, 'hidden'),
    locked: flag(region, 'locked'),
    attributes,
    geometry,
  });
}

function readAttribute(element: XmlElement, collector: Collector): Attribute {
  noteUnknownContent(element, collector);
  const name = text(element, 'name') ?? element.fail('<Attribute> has no name.');
  const value = text(element, 'value') ?? element.text;
  const type = element.attribute('type')?.toLowerCase() ?? 'string';
  if (type === 'string') return { name, value };
  const typed = typedValue(name, value, type, collector);
  if (typed === undefined)
    element.fail(`The value ${quoted(value)} of ${quoted(name)} is not of type ${quoted(type)}.`);
  return { name, value: typed };
}

function typedValue(name: string, value: string, type: string, collector: Collector): AttributeValue | undefined {
  if (type === 'boolean') return parseFlag(value);
  if (type === 'number') return [parseDecimal(value)].find(Number.isFinite);
  if (type !== 'json') return undefined;
  try {
    const json = parseJson(value, undefined, (warning) => collector.warn(warning));
    return storable(json, name, collector);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const PLAIN_TOKEN = /\s*(?:<Edge x="([-\d.e+]+)" y="([-\d.e+]+)"\/>|<Hole>|<\/Hole>|$)/y;

/** The rings of a polygon that is spelt exactly as we write it, without a node for each edge. Otherwise undefined. */
function readPlainPolygon(markup: string, collector: Collector): Polygon | undefined {
  const shell: number[] = [];
  const rings = [shell];
  let ring = shell;
  let vertices = 0;
  for (PLAIN_TOKEN.lastIndex = 0; PLAIN_TOKEN.lastIndex < markup.length;) {
    const token = PLAIN_TOKEN.exec(markup);
    if (!token) return undefined;
    if (token[1] !== undefined) {
      const x = Number(token[1]);
      const y = Number(token[2]);
      if (!Number.isFinite(x + y)) return undefined;
      ring.push(x, y);
      if (++vertices % 65536 === 0) collector.expectVertices(vertices);
    } else if (!token[0].endsWith('<Hole>')) ring = shell;
    else if (ring === shell) rings.push((ring = []));
    else return undefined;
  }
  // An array that grew by pushing holds room for half as many again.
  return rings.map((grown) => grown.slice());
}

function readPolygon(polygon: XmlElement, collector: Collector): Polygon {
  const { markup } = polygon;
  const plain = markup === undefined ? undefined : readPlainPolygon(markup, collector);
  if (plain) noteUnknownAttributes(polygon, collector);
  const rings = plain ?? readRings(polygon, collector);
  if (rings[0].length === 0 && rings.some((ring) => ring.length > 0))
    polygon.fail('<Polygon> has a hole but no edges.');
  return rings;
}

/** The element's own ring, then those of its holes. */
function readRings(parent: XmlElement, collector: Collector): Polygon {
  const rings: (readonly number[])[] = [];
  const ring: number[] = [];
  noteUnknownAttributes(parent, collector);
  for (const element of childrenOf(parent, collector)) {
    if (element.key === 'edge') {
      noteUnknownAttributes(element, collector);
      for (const child of element.children()) if (child.key !== 'x' && child.key !== 'y') noteUnknown(child, collector);
      collector.expectVertices(ring.push(element.number('x'), element.number('y')) / 2);
    } else if (element.key === 'hole' && parent.key === 'polygon') rings.push(readRings(element, collector)[0]);
    else noteUnknown(element, collector);
  }
  return [ring, ...rings];
}

function readRelation(element: XmlElement, collector: Collector): void {
  noteUnknownContent(element, collector);
  if (!collector.options.storedRelations) return;
  collector.storedRelations.push({
    primary: text(element, 'primary') ?? '',
    reference: text(element, 'reference') ?? '',
    type: element.attribute('type') ?? '',
    percentages: element.attribute('percentages'),
  });
}

function readQuery(element: XmlElement, collector: Collector): NamedQuery {
  noteUnknownContent(element, collector);
  return { name: text(element, 'name') ?? '', text: unescaped(element, element.text) };
}

function text(element: XmlElement, name: string): string | undefined {
  const value = element.attribute(name);
  return value && unescaped(element, value);
}

function unescaped(element: XmlElement, value: string): string {
  if (!value.includes('\\u') || !flag(element, 'escaped')) return value;
  return value.replace(/\\u([\da-f]{4})/gi, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)));
}

function parseFlag(value: string): boolean | undefined {
  if (/^\s*(true|1|yes)\s*$/i.test(value)) return true;
  return /^\s*(false|0|no)\s*$/i.test(value) ? false : undefined;
}

function flag(element: XmlElement, name: string): boolean | undefined {
  const value = element.attribute(name);
  if (!value) return undefined;
  return parseFlag(value) ?? element.fail(`${name} must be "true" or "false", not ${quoted(value)}.`);
}

/** The children of an element that should hold no text. */
function* childrenOf(parent: XmlElement, collector: Collector): Generator<XmlElement> {
  for (const part of parent.parts()) {
    if (typeof part !== 'string') yield part;
    else if (/\S/.test(part)) collector.skip('XML text node', `${parent.name}: ${part.trim().slice(0, 60)}`);
  }
}

function noteUnknown(element: XmlElement, collector: Collector): void {
  collector.skip('unknown XML element', element.name);
}

function noteUnknownAttributes(element: XmlElement, collector: Collector): void {
  const known = KNOWN_ATTRIBUTES.get(element.key) ?? [];
  for (const name of element.attributeNames) {
    if (known.includes(name.toLowerCase()) || /^(xmlns\b|xsi:)/.test(name)) continue;
    collector.skip('unknown XML attribute', `${element.name}/@${name}`);
  }
}

/** For an element that should have no children. */
function noteUnknownContent(element: XmlElement, collector: Collector): void {
  noteUnknownAttributes(element, collector);
  for (const child of element.children()) noteUnknown(child, collector);
}
