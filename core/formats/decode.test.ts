import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { decodeText } from './decode.ts';
import { read, sampleText } from './testing/documents.ts';

const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();
const SAVED_AS = Object.entries({
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  'big-endian UTF-16': (text) => utf16be(`\ufeff${text}`),
  'UTF-32': (text) =>
    new Uint8Array(Uint32Array.from(`\ufeff${text}`, (character: string) => character.codePointAt(0)).buffer),
  gzip: (text) => gzipSync(text),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'blank lines around it': (text) => `\n \n${text}\n\n`,
  'an end-of-file mark': (text) => `${text}\x1a`,
});

describe.each([
  'version-1.xml',
  'version-1.geojson',
  'parcels.csv',
  'parcels.kml',
  'room.labelme.json',
  'room.voc.xml',
])('%s', (name) => {
  test.each(SAVED_AS)('reads the same with %s', async (_, save) => {
    const text = sampleText(name);
    expect({ ...(await read(save(text))), encoding: 'utf-8' }).toEqual(await read(text));
  });
});

test.each([
  ['windows-1252', [0x80, 0x93, 0xe9], '€“é'],
  ['ANSI 1253', [0xc1, 0xf4], 'Ατ'],
  ['88592', [0xb3], 'ł'],
  ['latin-1', [0xe9], 'é'],
  ['cp850', [0x82, 0x41], 'éA'],
  ['932', [0x93, 0x8c], '東'],
])('decodes %s', (encoding, bytes, text) => {
  expect(decodeText(Uint8Array.from(bytes), { encoding })).toBe(text);
});

test('an XML declaration names the encoding, and is doubted when the bytes are UTF-8', async () => {
  const xml = '<?xml version="1.0" encoding="ISO-8859-1"?><Image name="Crète"/>';
  expect(await read(Buffer.from(xml, 'latin1'))).toMatchObject({ configuration: { name: 'Crète' }, warnings: [] });
  expect((await read(xml)).warnings[0]).toContain('looks like UTF-8');
  expect((await read(xml, { encoding: 'utf8' })).configuration.name).toBe('Crète');
  expect((await read(xml.replace('ISO-8859-1', 'utf-16'))).configuration.name).toBe('Crète');
});

test('an unmarked code page is never guessed', async () => {
  const bytes = Buffer.from(sampleText('parcels.csv'), 'latin1');
  const error = await read(bytes).catch((thrown) => thrown);
  expect(error.message).toBe(
    'in, line 2: The text is not valid UTF-8. Name its encoding with --encoding: with windows-1252 it reads "Crète".',
  );
  expect(error.choices).toContainEqual({ value: 'windows-1250', detail: 'Crčte' });
  expect((await read(bytes, { encoding: 'cp1252' })).configuration.regions[0].name).toBe('Crète');
});

test.each([
  ['an unknown encoding', Buffer.from('a'), { encoding: 'klingon' }, 'The encoding "klingon" is not known'],
  ['half a UTF-16 character', Buffer.from('\ufeff<Image/>', 'utf16le').subarray(0, -1), {}, 'not valid UTF-16LE'],
  ['a binary file', Uint8Array.of(0x37, 0x7a, 8, 0, 0xff), {}, 'binary file'],
  ['half a gzip file', gzipSync(sampleText('parcels.csv')).subarray(0, 90), {}, 'The gzip file is damaged'],
  ['an empty file', Buffer.from(' \n'), {}, 'The file is empty'],
  ['JSON in a code fence', Buffer.from('\n```json\n{"a":1}\n```'), {}, 'line 2: The text stands between Markdown'],
  ['prose', Buffer.from('Dear reader,\n"hello'), {}, 'The format is not known'],
  ['other JSON', Buffer.from('{"a":1}'), {}, 'This JSON is not GeoJSON'],
  ['a photograph', Uint8Array.of(0xff, 0xd8, 0xff, 0xe0, ...Array(20).fill(0)), {}, 'This is an image'],
])('refuses %s', async (_, bytes, options, message) => {
  await expect(read(bytes, options)).rejects.toThrow(message);
});
