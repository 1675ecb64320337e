/** JSON numbers straight from bytes, correctly rounded. A map is nearly all numbers, and this needs no text for them. */

const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const LOWER_E = 0x65;

/** The powers of ten that a double holds exactly. */
const POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
/** Multiplying by this parts a double into halves whose products are exact (Dekker, 1971). */
const SPLITTER = 2 ** 27 + 1;

/** Stores the number at `start` in `out[index]` and returns its end. Throws a SyntaxError if none is there. */
export function readNumber(bytes: Uint8Array, start: number, out: number[], index: number): number {
  const first = start + (bytes[start] === MINUS ? 1 : 0);
  // The digits go into two small integers, which cost no allocation before the code is optimised.
  let high = 0;
  let low = 0;
  let lowDigits = 0;
  let point = -1;
  let at = first;
  for (; ; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) {
      if (high < 1e8) high = high * 10 + digit;
      else if (++lowDigits <= 9) low = low * 10 + digit;
    } else if (digit === POINT - ZERO && point < 0) point = at;
    else break;
  }
  const wholeDigits = (point < 0 ? at : point) - first;
  const decimals = point < 0 ? 0 : at - point - 1;
  const isPlain =
    (bytes[first] === ZERO ? wholeDigits === 1 : wholeDigits > 0) && point !== at - 1 && (bytes[at] | 0x20) !== LOWER_E;
  const size = isPlain && lowDigits <= 9 && decimals < POWERS.length ? quotient(high, low, lowDigits, decimals) : -1;
  if (size < 0) return readByEngine(bytes, start, out, index);
  out[index] = first > start ? -size : size;
  return at;
}

/** (high × 10^lowDigits + low) / 10^decimals, or -1 if that is too near the middle of two doubles to be sure. */
function quotient(high: number, low: number, lowDigits: number, decimals: number): number {
  const divisor = POWERS[decimals];
  // Exact: below 2^30 times 5^9, times a power of two.
  const shifted = high * POWERS[lowDigits];
  const rounded = shifted + low;
  const estimate = rounded / divisor;
  const lost = low - (rounded - shifted);
  if (lost === 0) return estimate;
  const product = estimate * divisor;
  const correction = (rounded - product - productError(estimate, divisor, product) + lost) / divisor;
  const result = estimate + correction * (1 + 1e-9);
  return result === estimate + correction * (1 - 1e-9) ? result : -1;
}

/** What the rounded `product` lacks of a × b. */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

const IN_NUMBER = Uint8Array.from({ length: 128 }, (_, byte) =>
  Number('+-.0123456789eE'.includes(String.fromCharCode(byte))),
);
const decoder = new TextDecoder();

function readByEngine(bytes: Uint8Array, start: number, out: number[], index: number): number {
  let end = start;
  while (IN_NUMBER[bytes[end]] === 1) end++;
  out[index] = JSON.parse(decoder.decode(bytes.subarray(start, end))) as number;
  return end;
}
