import { XMLBuilder } from 'fast-xml-parser';

export { parseXml, type XmlElement } from './xml/element.ts';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** What XML 1.0 cannot hold, even as a reference: most control characters, and halves of surrogate pairs. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const REFERENCES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function fitsXml(text: string): boolean {
  return text.search(FORBIDDEN) === -1;
}

/** Text for an attribute value or for element content. Characters that XML forbids are spelt as `\u0001`. */
export function escapeXml(text: string): string {
  return text
    .replace(/[&<>"'\t\n\r]/g, (character) => REFERENCES[character] ?? `&#${character.charCodeAt(0)};`)
    .replace(FORBIDDEN, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export type XmlAttributes = Readonly<Record<string, string | number | boolean | undefined>>;

// Escaping is ours, because the builder leaves line breaks in attributes for other parsers to flatten.
const builder = new XMLBuilder({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  processEntities: false,
  suppressEmptyNode: true,
  suppressBooleanAttributes: false,
});

/** An element without content. Attributes that are undefined are left out. */
export function emptyTag(name: string, attributes: XmlAttributes): string {
  const escaped: Record<string, string> = {};
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) escaped[key] = escapeXml(String(value));
  }
  return builder.build([{ [name]: [], ':@': escaped }]);
}

export function startTag(name: string, attributes: XmlAttributes): string {
  return `${emptyTag(name, attributes).slice(0, -'/>'.length)}>`;
}
