/** What a configuration and an edit must look like before the host takes them from a page or a journal. */
import * as z from 'zod';
import type { AttributeValue, Configuration, ImageLink, Region } from '../../core/document/configuration.ts';
import type { Edit } from '../../core/document/edits.ts';
import { MAX_COORDINATE } from '../../core/geometry/types.ts';

/** Makes the compiler notice a field that the model has and its schema lacks. */
type Shape<T> = { [Name in keyof Required<T>]: z.ZodType<T[Name]> };

export const count = z.int().nonnegative();
export const yAxis = z.enum(['up', 'down']);

// A plain loop: there can be millions of numbers.
const coordinates = z.custom<number[]>(
  (value) => Array.isArray(value) && value.every((n) => typeof n === 'number' && Math.abs(n) <= MAX_COORDINATE),
  `expected numbers no larger than ${MAX_COORDINATE}`,
);
const ring = coordinates.refine((numbers) => numbers.length % 2 === 0, 'expected pairs of coordinates');

// Whatever arrived as JSON is a value. It is passed on untouched, since a copy would lose a key named __proto__.
const attributeValue = z.custom<AttributeValue>((value) => value !== undefined);

const region = z.strictObject({
  id: z.string(),
  name: z.string(),
  color: z.string(),
  attributes: z.array(z.strictObject({ name: z.string(), value: attributeValue })),
  geometry: z.array(z.array(ring)),
  hidden: z.boolean().optional(),
  locked: z.boolean().optional(),
} satisfies Shape<Region>);

const imageLink = z.strictObject({
  file: z.string().optional(),
  width: z.number().optional(),
  height: z.number().optional(),
  data: z.string().optional(),
} satisfies Shape<ImageLink>);

export const configuration = z.strictObject({
  id: z.string(),
  name: z.string(),
  yAxis,
  geographic: z.boolean().optional(),
  image: imageLink,
  regions: z.array(region),
  queries: z.array(z.strictObject({ name: z.string(), text: z.string() })),
} satisfies Shape<Configuration>);

export const edit: z.ZodType<Edit> = z.array(
  z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('insert'), regions: z.array(z.strictObject({ index: count, region })) }),
    z.strictObject({ kind: z.literal('remove'), ids: z.array(z.string()) }),
    z.strictObject({ kind: z.literal('update'), id: z.string(), fields: region.omit({ id: true }).partial() }),
    z.strictObject({
      kind: z.literal('splice'),
      id: z.string(),
      polygon: count,
      ring: count,
      start: count,
      count,
      coordinates,
    }),
    z.strictObject({ kind: z.literal('settings'), settings: configuration.omit({ regions: true }).partial() }),
  ]),
);
