import type { AttributeValue } from '../../document/configuration.ts';

/** Leading zeros, and more digits than a double holds, mark a code that only looks like a number. */
export function isCode(text: string): boolean {
  return /^[-+]?0\d|^[-+]?\d{16,}$/.test(text);
}

/** A value from a format that stores everything as text: a number or a boolean if it plainly is one. */
export function typedText(text: string): AttributeValue {
  if (/^(true|false)$/i.test(text)) return text.length === 'true'.length;
  const isNumber = /^-?\d+(\.\d+)?(e[-+]\d+)?$/i.test(text) && !isCode(text) && Number.isFinite(Number(text));
  return isNumber ? Number(text) : text;
}
