import { InputError } from '../../errors.ts';
import { checkLimit } from '../../limits.ts';
import type { Collector } from '../common/collector.ts';
import { encodingNeeded, requireDecoder, tryDecode } from '../decode.ts';
import type { Json, JsonObject } from '../common/json-text.ts';
import { parseDecimal } from '../numbers.ts';
import { uniqueNames } from '../common/properties.ts';

const FIELD_BYTES = 32;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;
const LANGUAGE_DRIVER = 29;

/** The code page of each language driver that is in use. */
// oxfmt-ignore
const DRIVERS: Readonly<Record<number, number>> = {
  0x01: 437, 0x02: 850, 0x03: 1252, 0x04: 10000, 0x13: 932, 0x1b: 437, 0x1f: 852, 0x26: 866, 0x4d: 936, 0x4e: 949,
  0x4f: 950, 0x50: 874, 0x57: 1252, 0x58: 1252, 0x59: 1252, 0x64: 852, 0x65: 866, 0x6a: 737, 0x78: 950, 0x79: 949,
  0x7a: 936, 0x7b: 932, 0x7c: 874, 0x7d: 1255, 0x7e: 1256, 0xc8: 1250, 0xc9: 1251, 0xca: 1254, 0xcb: 1253, 0xcc: 1257,
};

/** The encoding that a table's header names, if any. */
export function driverEncoding(dbf: Uint8Array): string | undefined {
  const page = DRIVERS[dbf[LANGUAGE_DRIVER]];
  return page ? `cp${page}` : undefined;
}

/**
 * The rows of a dBASE table, with undefined for each deleted one. The `shapefile` and `parsedbf` packages keep deleted
 * rows, and turn text in another code page into U+FFFD.
 */
export function readDbf(
  dbf: Uint8Array,
  encoding: string,
  file: string,
  collector: Collector,
): (JsonObject | undefined)[] {
  const view = new DataView(dbf.buffer, dbf.byteOffset, dbf.length);
  const damaged = () => new InputError('The table is damaged or cut short.', { file });
  if (dbf.length < FIELD_BYTES) throw damaged();
  const [count, headerBytes, rowBytes] = [view.getUint32(4, true), view.getUint16(8, true), view.getUint16(10, true)];
  if (rowBytes === 0 || headerBytes + count * rowBytes > dbf.length) throw damaged();
  checkLimit('regions', count, { file });

  const decoder = requireDecoder(encoding, file);
  const textAt = (start: number, length: number) => {
    const field = dbf.subarray(start, start + length);
    const padding = field.indexOf(0);
    const bytes = field.subarray(
      0,
      (padding === -1 ? field : field.subarray(0, padding)).findLastIndex((byte) => byte !== 0x20) + 1,
    );
    // Writers cut long values at the field's width, even in the middle of a character.
    for (let cut = 0; cut <= (bytes.length >= length - 1 ? 3 : 0); cut++) {
      const text = tryDecode(decoder, bytes.subarray(0, bytes.length - cut));
      if (text === undefined || (cut > 0 && text.length === bytes.length - cut)) continue;
      if (cut > 0) collector.warn('Some text in the table ends in half a character, which was left out.');
      return text;
    }
    throw encodingNeeded(bytes, encoding, { file });
  };

  const fields: { name: string; type: string; offset: number; length: number }[] = [];
  for (
    let at = FIELD_BYTES, offset = 1;
    at + FIELD_BYTES <= headerBytes && dbf[at] !== END_OF_FIELDS;
    at += FIELD_BYTES
  ) {
    fields.push({ name: textAt(at, 11), type: String.fromCharCode(dbf[at + 11]), offset, length: dbf[at + 16] });
    if ((offset += dbf[at + 16]) > rowBytes || dbf[at + 16] === 0) throw damaged();
  }
  checkLimit('attributes', count * fields.length, { file });
  const names = uniqueNames(
    fields.map(({ name }) => name),
    collector,
  );
  const readable = fields
    .map((field, i) => ({ ...field, name: names[i] }))
    .filter(({ name, type }) => {
      if (!'CNFLD'.includes(type)) collector.skip('binary or memo column', name);
      return 'CNFLD'.includes(type);
    });
  return Array.from({ length: count }, (_, row) => {
    const start = headerBytes + row * rowBytes;
    if (dbf[start] === DELETED) return undefined;
    return Object.fromEntries(
      readable.map(({ name, type, offset, length }) => [name, valueOf(textAt(start + offset, length), type)]),
    );
  });
}

/** Undefined for a field that is not filled in. */
function valueOf(padded: string, type: string): Json | undefined {
  if (type === 'C') return padded || undefined;
  const text = padded.trim();
  if (/^(\**|\?|0{8})$/.test(text) && (type === 'D' || !text.startsWith('0'))) return undefined;
  if (type === 'L') return /^[ty]/i.test(text);
  if (type === 'D') return text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  const number = parseDecimal(text);
  return Number.isFinite(number) && !/^-?[1-9]\d{15,}$/.test(text) ? number : text;
}
