import { InputError, type Place } from './errors.ts';

/** Every bound on input. Each lies well above real use and below what would exhaust a process. */
export const LIMITS = {
  /** A document is decoded into one string, and a string holds little more than this. */
  fileBytes: 500_000_000,
  /** Everything unpacked from one archive. */
  unzippedBytes: 500_000_000,
  /** Depth of XML elements, JSON values and WKT brackets. */
  nesting: 100,
  regions: 1_000_000,
  /** As many as fit in an XML file of the greatest size, so that what opens can be saved and opened again. */
  vertices: 6_000_000,
  /** Attribute values of all regions together, and cells of one table. */
  attributes: 20_000_000,
  xmlElements: 20_000_000,
  /** Arrays and objects in one JSON file. Each position in GeoJSON is an array. */
  jsonContainers: 16_000_000,
  jsonValues: 80_000_000,
  /** Attributes of one XML element, and columns of one table. */
  fields: 10_000,
  /** Characters that the entities of a DOCTYPE may add to one file. */
  entityCharacters: 1_000_000,
  /** Width times height of a mask that is turned into outlines, or made from them. PNGs in one file add up. */
  maskPixels: 2 ** 28,
  /** Runs of equal pixels along the rows of all the masks in one file. */
  maskRuns: 8_000_000,
  /** Width times height of an image under the regions. */
  imagePixels: 400_000_000,
  imageSide: 500_000,
  queryCharacters: 100_000,
} as const;

const UNITS: Record<keyof typeof LIMITS, string> = {
  fileBytes: 'bytes in a file',
  unzippedBytes: 'bytes unpacked from an archive',
  nesting: 'levels of nesting',
  regions: 'regions',
  vertices: 'vertices',
  attributes: 'attribute values or cells',
  xmlElements: 'XML elements',
  jsonContainers: 'JSON arrays and objects',
  jsonValues: 'JSON values',
  fields: 'fields in one element or row',
  entityCharacters: 'characters expanded from entities',
  maskPixels: 'pixels in a mask',
  maskRuns: 'runs of mask pixels',
  imagePixels: 'pixels in an image',
  imageSide: 'pixels along a side of an image',
  queryCharacters: 'characters in a query',
};

/** Refuses `amount`, which may be a running count, once it is past the limit. */
export function checkLimit(limit: keyof typeof LIMITS, amount: number, place?: Place): void {
  if (amount <= LIMITS[limit]) return;
  const [most, found] = [LIMITS[limit], amount].map((count) => count.toLocaleString('en-US'));
  throw new InputError(`The limit is ${most} ${UNITS[limit]}, and this reaches ${found}.`, place);
}
