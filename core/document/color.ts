import colorNames from 'color-name';

export type Rgb = readonly [red: number, green: number, blue: number];

const named = new Map<string, Rgb>(Object.entries(colorNames));

/** Reads a CSS colour name, `#rgb`, `#rrggbb` (an alpha part is ignored) or `rgb(r, g, b)`. */
export function parseColor(color: string): Rgb | undefined {
  const text = color.trim().toLowerCase();
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) {
    const digits = text.length > 5 ? text.slice(1) : text.slice(1).replace(/./g, '$&$&');
    const channel = (at: number) => parseInt(digits.slice(at, at + 2), 16);
    return [channel(0), channel(2), channel(4)];
  }
  const match = /^rgba?\(\s*(\d+)[\s,]+(\d+)[\s,]+(\d+)([\s,/][^)]*)?\)$/.exec(text);
  if (!match) return named.get(text);
  const channel = (at: number) => Math.min(255, Number(match[at]));
  return [channel(1), channel(2), channel(3)];
}

export function toHex(rgb: Rgb): string {
  return `#${rgb.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;
}

/** Equal for colours of equal value. Text that is no colour compares as text, whatever its case. */
export function colorKey(color: string): string {
  const rgb = parseColor(color);
  return rgb ? toHex(rgb) : color.trim().toLowerCase();
}
