import { parseDecimal } from '../numbers.ts';
import { quoted } from '../wording.ts';
import type { XmlElement } from '../xml-text.ts';

/** Flat coordinates from the `x,y` or `x,y,z` tuples that `pattern` finds in the text of an element. */
export function readTuples(
  element: XmlElement,
  text: string,
  pattern: RegExp,
  expectVertices: (count: number) => void,
  noteHeight?: () => void,
): number[] {
  const flat: number[] = [];
  for (const [tuple] of text.matchAll(pattern)) {
    const numbers = tuple
      .split(',', 5)
      .filter((part, i) => i < 2 || part.trim())
      .map(parseDecimal);
    if (numbers.length < 2 || numbers.length > 3 || numbers.some(Number.isNaN)) {
      element.fail(`In <${element.name}>, ${quoted(tuple)} is not a position "x,y" with decimal points.`);
    }
    if (numbers[2]) noteHeight?.();
    expectVertices(flat.push(numbers[0], numbers[1]) / 2);
  }
  return flat;
}
