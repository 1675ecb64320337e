import { InputError, type Place } from '../errors.ts';
import { decoderFor, encodingLabel, type Decoder } from './common/code-pages.ts';
import { ChoiceError, type Choice, type ReadOptions } from './types.ts';
import { quoted } from './wording.ts';

const MARKS: readonly [encoding: string, mark: readonly number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const COMMON_ENCODINGS = [
  ...['1252', '1250', '1251', '1253', '1254', '1255', '1256', '1257'].map((page) => `windows-${page}`),
  'macintosh',
  'cp850',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
];

export function startsWith(bytes: Uint8Array, mark: readonly number[]): boolean {
  return mark.every((byte, i) => bytes[i] === byte);
}

/** The encoding that a byte-order mark gives away, or the zero bytes of UTF-16 without one. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const marked = MARKS.find(([, mark]) => startsWith(bytes, mark));
  if (marked || bytes.length < 4) return marked?.[0];
  if (bytes[0] && !bytes[1] && bytes[2] && !bytes[3]) return 'utf-16le';
  if (!bytes[0] && bytes[1] && !bytes[2] && bytes[3]) return 'utf-16be';
  return undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  const declared = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/i.exec(head)?.[1];
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  return declared && !/^(utf-?(16|32)|unicode)/i.test(declared) ? declared : undefined;
}

export function requireDecoder(encoding: string, file?: string): Decoder {
  const decoder = decoderFor(encoding);
  if (decoder) return decoder;
  throw new InputError(
    `The encoding ${quoted(encoding)} is not known. Set --encoding to one such as utf-8 or windows-1252.`,
    { file },
  );
}

/** The decoded text, or undefined where the bytes are not in that encoding. */
export function tryDecode(decoder: Decoder, bytes: Uint8Array): string | undefined {
  try {
    return decoder(bytes);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

/** Asks for an encoding, showing how `sample` reads in each likely one. */
export function encodingNeeded(sample: Uint8Array, tried: string, place: Place): ChoiceError {
  const choices = COMMON_ENCODINGS.flatMap((value): Choice[] => {
    const decoder = decoderFor(value);
    const detail = decoder && tryDecode(decoder, sample);
    return detail ? [{ value, detail: detail.trim() }] : [];
  });
  const example = choices.find((choice) => choice.value !== encodingLabel(tried));
  const hint = example ? `: with ${example.value} it reads ${quoted(example.detail)}` : '';
  const reason = `The text is not valid ${tried.toUpperCase()}. Name its encoding with --encoding${hint}.`;
  return new ChoiceError(reason, 'encoding', choices, place);
}

/** The first word that `decoder` refuses, and its line. Words end at ASCII punctuation, which no code page reuses. */
function firstBadWord(bytes: Uint8Array, decoder: Decoder): { word: Uint8Array; line: number } | undefined {
  let line = 1;
  let start = 0;
  let ascii = true;
  for (let i = 0; i <= bytes.length; i++) {
    const byte = bytes[i] ?? 0;
    if (byte >= 0x80) ascii = false;
    if (byte >= 0x40 || (byte >= 0x30 && byte <= 0x39)) continue;
    if (!ascii && tryDecode(decoder, bytes.subarray(start, i)) === undefined) {
      return { word: bytes.subarray(start, Math.min(i, start + 200)), line };
    }
    if (byte === 0x0a) line++;
    start = i + 1;
    ascii = true;
  }
  return undefined;
}

function undecodable(bytes: Uint8Array, encoding: string, file?: string): InputError {
  if (/^utf-(16|32)/.test(encodingLabel(encoding))) {
    return new InputError(`The text is not valid ${encoding.toUpperCase()}: it is damaged or cut short.`, { file });
  }
  if (bytes.subarray(0, 4096).includes(0)) {
    return new InputError('This is a binary file in no format that can be read.', { file });
  }
  const bad = firstBadWord(bytes, requireDecoder(encoding));
  return encodingNeeded(bad?.word ?? new Uint8Array(), encoding, { file, line: bad?.line });
}

/**
 * Bytes to text, by the first of: a byte-order mark, `encoding`, an XML declaration, UTF-8.
 * Nothing is guessed and nothing becomes U+FFFD: bytes that do not fit are an error.
 */
export function decodeText(bytes: Uint8Array, options: Pick<ReadOptions, 'file' | 'encoding'> = {}): string {
  const encoding = encodingOf(bytes, options.encoding);
  const text = tryDecode(requireDecoder(encoding, options.file), bytes);
  if (text === undefined) throw undecodable(bytes, encoding, options.file);
  return text.replace(/^\uFEFF+/, '');
}

/** The encoding that `decodeText` uses. */
export function encodingOf(bytes: Uint8Array, chosen?: string): string {
  return encodingLabel(markedEncoding(bytes) ?? chosen ?? declaredEncoding(bytes) ?? 'utf-8');
}

/** Text in a code page is almost never valid UTF-8 by chance, unless it is all ASCII. */
export function looksLikeUtf8(bytes: Uint8Array): boolean {
  const text = tryDecode(requireDecoder('utf-8'), bytes);
  return text !== undefined && text.length < bytes.length;
}
