import { colorKey } from '../document/color.ts';
import { type AttributeValue, attributeText } from '../document/configuration.ts';
import { builtInOf, type CheckedQuery } from './check.ts';
import type { RegionIndex } from './region-index.ts';
import { compare, type Comparison, type Property, propertiesOf } from './syntax.ts';
import { numberOf } from './tokens.ts';

interface Value {
  readonly text: string;
  /** NaN for text that is no number. */
  readonly number: number;
}

/** Null stands for a value that the region lacks. */
type Operand = (row: readonly number[]) => Value | null;

export function compileComparison(
  comparison: Comparison,
  { slots }: CheckedQuery,
  index: RegionIndex,
): (row: readonly number[]) => boolean {
  const { left, operator, right } = comparison;
  const isEquality = operator === '=' || operator === '!=';
  const ofColors = propertiesOf(comparison).some((property) => builtInOf(property, index.regions) === 'color');
  const valueOf = ofColors ? colorReader() : plainValue;
  const operandOf = (property: Property): Operand => {
    const slot = slots.get(property.of)!;
    const read = readerOf(property, index);
    const known = new Map<number, Value | null>();
    return (row) => {
      let value = known.get(row[slot]);
      if (value === undefined) {
        const stored = read(row[slot]);
        known.set(row[slot], (value = stored === null ? null : valueOf(stored)));
      }
      return value;
    };
  };
  const constant = right.kind === 'constant' ? valueOf(right.text) : null;
  const first = operandOf(left);
  const second = right.kind === 'property' ? operandOf(right) : () => constant;
  // Quotes are how to tell the code "007" from the number 7.
  const asText = isEquality && right.kind === 'constant' && right.quoted;

  return (row) => {
    const a = first(row);
    const b = second(row);
    if (!a || !b) return false;
    const numbers = Number(!Number.isNaN(a.number)) + Number(!Number.isNaN(b.number));
    if (numbers === 2 && !asText) return compare(a.number, operator, b.number);
    // "n/a" is neither above nor below 5.
    return (isEquality || numbers === 0) && compare(a.text, operator, b.text);
  };
}

function readerOf(property: Property, index: RegionIndex): (position: number) => AttributeValue {
  const { regions } = index;
  const builtIn = builtInOf(property, regions);
  if (builtIn === 'area') return (position) => index.prepared(position)?.area ?? 0;
  if (builtIn) return (position) => regions[position][builtIn] || null;
  return (position) => regions[position].attributes.find(({ name }) => name === property.name)?.value ?? null;
}

function plainValue(value: AttributeValue): Value {
  const text = attributeText(value);
  return { text, number: typeof value === 'number' ? value : numberOf(text.trim()) };
}

/** A map has few colours, and parsing one is slow. */
function colorReader(): (value: AttributeValue) => Value {
  const known = new Map<AttributeValue, Value>();
  return (value) => {
    if (!known.has(value)) known.set(value, { text: colorKey(attributeText(value)), number: NaN });
    return known.get(value)!;
  };
}
