import { attributeText, type Attribute, type Configuration, type Region } from '../../document/configuration.ts';
import type { Polygon, Ring } from '../../geometry/types.ts';
import { LIMITS } from '../../limits.ts';
import { exactText } from '../numbers.ts';
import { relationsToStore } from '../stored-relations.ts';
import type { WriteOptions, WriteResult } from '../types.ts';
import { emptyTag, escapeXml, fitsXml, startTag, XML_DECLARATION, type XmlAttributes } from '../xml-text.ts';

/** Relations grow with the square of the regions, so above this many they are stored only on request. */
const MOST_REGIONS_WITH_RELATIONS = 200;
const LEAST_RELATION_BYTES = 80;

/** Writes format version 1. */
export function writeXml(configuration: Configuration, { relations }: WriteOptions): WriteResult {
  const count = configuration.regions.length;
  const withRelations = relations ? relations === 'all' : count <= MOST_REGIONS_WITH_RELATIONS;
  const isTooLarge = withRelations && count * (count - 1) * LEAST_RELATION_BYTES > LIMITS.fileBytes;
  const warnings = isTooLarge ? ['With all its relations, the file is too large for CARDIRECT to open again.'] : [];
  return { chunks: documentText(configuration, withRelations), warnings };
}

function* documentText(configuration: Configuration, withRelations: boolean): Generator<string> {
  const { id, name, image, yAxis, geographic, regions, queries } = configuration;
  const { file, width, height, data } = image;
  const frame = { yAxis, geographic: yAxis === 'up' ? Boolean(geographic) : undefined };
  yield XML_DECLARATION;
  yield `${startTag('Image', lossless({ version: 1, id, name: name || undefined, file, width, height, ...frame }))}\n`;
  for (const region of regions) yield* regionText(region);
  for (const relation of withRelations ? relationsToStore(configuration) : []) {
    yield `  ${emptyTag('Relation', lossless({ ...relation }))}\n`;
  }
  for (const query of queries) {
    const { text, ...attributes } = lossless({ name: query.name, text: query.text });
    yield `  ${startTag('Query', attributes)}${contentText(String(text))}</Query>\n`;
  }
  if (data) yield `  <ImageData>${escapeXml(data)}</ImageData>\n`;
  yield '</Image>\n';
}

/** Quotes and line feeds need no escaping between tags, and queries read better without. */
function contentText(text: string): string {
  return text.replace(/[^"'\n]+/g, escapeXml);
}

/**
 * `escapeXml` spells the characters that XML forbids as `\u0001`. An element that has any is marked, and has its
 * backslashes spelt that way too, so that the reader can turn them all back.
 */
function lossless(values: XmlAttributes): XmlAttributes {
  if (Object.values(values).every((value) => typeof value !== 'string' || fitsXml(value))) return values;
  const entries = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === 'string' ? value.replaceAll('\\', '\\u005c') : value,
  ]);
  return { ...Object.fromEntries(entries), escaped: true };
}

function* regionText({ id, name, color, hidden, locked, attributes, geometry }: Region): Generator<string> {
  const flags = { hidden: hidden || undefined, locked: locked || undefined };
  yield `  ${startTag('Region', lossless({ id, name: name || undefined, color: color || undefined, ...flags }))}\n`;
  for (const attribute of attributes) yield `    ${attributeTag(attribute)}\n`;
  for (const polygon of geometry) yield* polygonText(polygon);
  yield '  </Region>\n';
}

function attributeTag({ name, value }: Attribute): string {
  const kind = typeof value;
  const type = kind === 'string' ? undefined : kind === 'object' ? 'json' : kind;
  const text = typeof value === 'number' ? exactText(value) : attributeText(value);
  return emptyTag('Attribute', lossless({ name, value: text, type }));
}

function* polygonText([shell = [], ...holes]: Polygon): Generator<string> {
  yield `    <Polygon>\n${edgesText(shell, '      ')}`;
  for (const hole of holes) yield `      <Hole>\n${edgesText(hole, '        ')}      </Hole>\n`;
  yield '    </Polygon>\n';
}

function edgesText(ring: Ring, indent: string): string {
  const edges: string[] = [];
  for (let i = 0; i < ring.length; i += 2) {
    edges.push(`${indent}<Edge x="${exactText(ring[i])}" y="${exactText(ring[i + 1])}"/>\n`);
  }
  return edges.join('');
}
