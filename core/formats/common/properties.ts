import { toHex } from '../../document/color.ts';
import type { Attribute, Region } from '../../document/configuration.ts';
import type { Collector } from './collector.ts';
import { isArray, numberOf, objectOf, textOf, type Json, type JsonObject } from './json-text.ts';
import { quoted } from '../wording.ts';

/** Fields that serve as the name, in this order, where there is no `name`. */
const NAME_LIKE = ['name_en', 'label', 'title', 'admin', 'namelsad', 'shapename', 'nom', 'nombre', 'nome', 'naam'];

export function attributesOf(
  properties: JsonObject,
  collector: Collector,
  except: readonly string[] = [],
): Attribute[] {
  const attributes: Attribute[] = [];
  for (const name in properties) {
    const value = properties[name];
    if (value === undefined || except.includes(name)) continue;
    attributes.push({ name, value: storable(value, name, collector) });
  }
  return attributes;
}

/** A value that every format can write back: `1e999` parses to a number that none can. Lost digits get a warning. */
export function storable(value: Json, name: string, collector: Collector): Json {
  if (isArray(value)) return value.map((item) => storable(item, name, collector));
  if (typeof value === 'object' && value !== null) {
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, storable(item, name, collector)]));
  }
  if (typeof value !== 'number' || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  collector.warn(`Numbers in ${quoted(name)} are too large to hold exactly. Put them in quotes to keep every digit.`);
  return Number.isFinite(value) ? value : String(value);
}

/** The key that is `wanted`, or else one that differs from it only in letter case. */
export function keyLike(properties: JsonObject, wanted: string): string | undefined {
  if (Object.hasOwn(properties, wanted)) return wanted;
  for (const key in properties) if (key.length === wanted.length && key.toLowerCase() === wanted) return key;
  return undefined;
}

/** A colour from its text or from `[red, green, blue]`. Undefined for anything else. */
export function colorOf(value: Json | undefined): string | undefined {
  if (typeof value === 'string') return value;
  if (!isArray(value) || value.length < 3 || value.length > 4) return value === null ? '' : undefined;
  const channels = value.map(numberOf);
  const [red, green, blue] = channels;
  return channels.every((channel) => channel >= 0 && channel <= 255) ? toHex([red, green, blue]) : undefined;
}

type Description = Pick<Region, 'name' | 'color' | 'attributes'>;

/** The `name` and `color` properties are the region's, and the others are its attributes. */
export function describe(properties: JsonObject, collector: Collector, guessName: boolean): Description {
  const taken: string[] = [];
  const nameKey = keyLike(properties, 'name');
  const colorKey = keyLike(properties, 'color');
  let name = '';
  if (nameKey !== undefined) {
    const value = properties[nameKey];
    name = textOf(value);
    if (typeof value !== 'object' || value === null) taken.push(nameKey);
  } else if (guessName && collector.options.nameField === undefined) name = likelyName(properties);
  const color = colorKey === undefined ? undefined : colorOf(properties[colorKey]);
  if (color !== undefined) taken.push(colorKey!);
  return { name, color: color ?? '', attributes: attributesOf(properties, collector, taken) };
}

function likelyName(properties: JsonObject): string {
  for (const wanted of NAME_LIKE) {
    const key = keyLike(properties, wanted);
    if (key !== undefined) return textOf(properties[key]);
  }
  return '';
}

/** What we wrote about a region in a `cardirect` member, where its format had no place for it. */
export function ownFields({
  cardirect,
}: JsonObject): Partial<Pick<Region, 'id' | 'name' | 'color' | 'hidden' | 'locked'>> {
  const { id, name, color, hidden, locked } = objectOf(cardirect);
  return {
    ...(typeof id === 'string' && { id }),
    ...(typeof name === 'string' && { name }),
    ...(typeof color === 'string' && { color }),
    ...(hidden === true && { hidden }),
    ...(locked === true && { locked }),
  };
}

/** The names of a table's columns, with a suffix on each that repeats an earlier one. */
export function uniqueNames(names: readonly string[], collector: Collector): string[] {
  const counts = new Map<string, number>();
  const given = new Set(names);
  return names.map((name) => {
    let count = counts.get(name) ?? 0;
    let unique = name;
    while (++count > 1 && given.has((unique = `${name}_${count}`)));
    counts.set(name, count);
    if (unique !== name) collector.warn(`A repeated column ${quoted(name)} was read as ${quoted(unique)}.`);
    return unique;
  });
}
