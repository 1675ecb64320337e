import { colorKey } from '../document/color.ts';
import { type AttributeValue, attributeText } from '../document/configuration.ts';
import { builtInOf } from './catalogue.ts';
import type { CheckedQuery } from './check.ts';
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
  const valueOf = valueReader(propertiesOf(comparison), index);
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
    if (numbers === 2 && !asText && !(isEquality && isLongCode(a) && isLongCode(b)))
      return compare(a.number, operator, b.number);
    // "n/a" is neither above nor below 5.
    return (isEquality || numbers === 0) && compare(a.text, operator, b.text);
  };
}

/** The regions whose one property equals some region's other property. */
export interface Peers {
  readonly of: (position: number) => readonly number[];
  /** The share of all regions that this gives on average. */
  readonly share: number;
}

/** Undefined for areas: tabling them would prepare every region in one step, which could not be cancelled. */
export function peersFor(own: Property, other: Property, index: RegionIndex): Peers | undefined {
  const { regions } = index;
  if ([own, other].some((property) => builtInOf(property, regions) === 'area')) return undefined;
  const valueOf = valueReader([own, other], index);
  const [ownValue, otherValue] = [readerOf(own, index), readerOf(other, index)];
  const keyOf = (stored: AttributeValue) => {
    const value = stored === null ? undefined : valueOf(stored);
    return value && (Number.isNaN(value.number) ? value.text : value.number);
  };
  const groups = new Map<string | number | undefined, number[]>();
  for (let position = 0; position < regions.length; position++) {
    const key = keyOf(ownValue(position));
    if (key !== undefined && !groups.get(key)?.push(position)) groups.set(key, [position]);
  }
  const of = (position: number) => groups.get(keyOf(otherValue(position))) ?? [];
  return { of, share: regions.reduce((sum, _, position) => sum + of(position).length, 0) / regions.length ** 2 };
}

function valueReader(properties: readonly Property[], { regions }: RegionIndex): (value: AttributeValue) => Value {
  return properties.some((property) => builtInOf(property, regions) === 'color') ? colorReader() : plainValue;
}

function readerOf(property: Property, index: RegionIndex): (position: number) => AttributeValue {
  const { regions } = index;
  const builtIn = builtInOf(property, regions);
  if (builtIn === 'area') return (position) => index.prepared(position)?.area ?? 0;
  if (builtIn) return (position) => regions[position][builtIn] || null;
  return (position) => regions[position].attributes.find(({ name }) => name === property.name)?.value ?? null;
}

/** Digits that a number cannot hold exactly, so that different codes would be equal as numbers. */
function isLongCode({ text, number }: Value): boolean {
  return number > Number.MAX_SAFE_INTEGER && /^[1-9]\d*$/.test(text);
}

function plainValue(value: AttributeValue): Value {
  const text = attributeText(value).normalize();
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
