/** Whole-number arithmetic on doubles, for the rare signs that floating point cannot settle. */

const bits = new DataView(new ArrayBuffer(8));

function exponentOf(value: number): number {
  bits.setFloat64(0, value);
  return Math.max((bits.getUint16(0) >> 4) & 0x7ff, 1) - 1075;
}

/** `value * 2 ** power`, in two steps because the power alone may leave the range of a double. */
function timesPowerOfTwo(value: number, power: number): number {
  const half = power >> 1;
  return value * 2 ** half * 2 ** (power - half);
}

/** Integers on one scale: `values[i]` is exactly `integers[i] * 2 ** exponent`. */
export function toIntegers(values: readonly number[]): { integers: bigint[]; exponent: number } {
  let exponent = 0;
  for (const value of values) if (!Number.isInteger(value)) exponent = Math.min(exponent, exponentOf(value));
  const integers = values.map((value) => {
    const scaled = timesPowerOfTwo(value, -exponent);
    if (Number.isFinite(scaled)) return BigInt(scaled);
    const own = exponentOf(value);
    return BigInt(timesPowerOfTwo(value, -own)) << BigInt(own - exponent);
  });
  return { integers, exponent };
}

export function signOf(value: bigint): number {
  return value > 0n ? 1 : value < 0n ? -1 : 0;
}

function roughBitLength(value: bigint): number {
  const rounded = Number(value);
  return Number.isFinite(rounded) ? Math.ceil(Math.log2(rounded)) : value.toString(16).length * 4;
}

/** The double nearest to `numerator / denominator * 2 ** exponent`. The denominator is positive. */
export function nearestDouble(numerator: bigint, denominator: bigint, exponent: number): number {
  if (numerator === 0n) return 0;
  if (numerator < 0n) return -nearestDouble(-numerator, denominator, exponent);
  const shift = 70 + roughBitLength(denominator) - roughBitLength(numerator);
  const dividend = shift > 0 ? numerator << BigInt(shift) : numerator;
  const divisor = shift > 0 ? denominator : denominator << BigInt(-shift);
  const quotient = dividend / divisor;
  // A last bit that stands for the remainder keeps a near tie from rounding as a tie.
  const sticky = quotient * divisor === dividend ? quotient : quotient | 1n;
  return timesPowerOfTwo(Number(sticky), exponent - shift);
}
