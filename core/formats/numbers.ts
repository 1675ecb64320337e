const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

/** Reads a decimal number, with a point or a decimal comma. NaN for anything else, blanks included. */
export function parseDecimal(text: string): number {
  if (DECIMAL.test(text)) return Number(text);
  const plain = text.trim().replace(',', '.').replace('−', '-');
  return DECIMAL.test(plain) ? Number(plain) : NaN;
}

/** The shortest text that reads back to the same bits, for a finite number. */
export function exactText(value: number): string {
  // `String` caches its results, and sweeping them up takes longer than making them.
  return Object.is(value, -0) ? '-0' : JSON.stringify(value);
}
