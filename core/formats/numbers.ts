const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

/** Reads a decimal number, with a point or a decimal comma. NaN for anything else, blanks included. */
export function parseDecimal(text: string): number {
  if (DECIMAL.test(text)) return Number(text);
  const plain = text.trim().replace(',', '.').replace('−', '-');
  return DECIMAL.test(plain) ? Number(plain) : NaN;
}

/** The shortest text that reads back to the same bits. */
export function exactText(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}
