import { parseColor } from '../../document/color.ts';
import { attributeText, type Attribute, type Configuration, type Region } from '../../document/configuration.ts';
import { findProblems } from '../../geometry/validity.ts';
import { validRegion } from '../../geometry/valid-region.ts';
import { AttributeKeys, lossWarnings, regionsWarning, regionsWithArea } from '../common/export-notes.ts';
import { isObject } from '../common/json-text.ts';
import { inPixels } from './pixels.ts';
import type { WriteResult } from '../types.ts';
import { collectionText, geometryText } from '../write-geojson.ts';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

const OBJECT_TYPES: readonly unknown[] = ['annotation', 'detection', 'cell', 'tile'];

function needsRepair({ geometry }: Region): boolean {
  return findProblems(geometry).length > 0;
}

function losesType({ name, value }: Attribute): boolean {
  return typeof value !== 'string' && typeof value !== 'number' && !(name === 'plane' && isObject(value));
}

/** Annotations that QuPath imports. Numbers become measurements, and other attributes metadata. */
export function writeQuPath(configuration: Configuration): WriteResult {
  const { pixels, warnings } = inPixels(configuration, 'QuPath GeoJSON');
  const regions = regionsWithArea(pixels.regions, warnings);
  const keys = new AttributeKeys(regions, []);
  function* features(): Generator<string> {
    for (const region of regions) yield featureText(region, keys.of(region));
  }
  warnings.push(
    ...keys.warnings,
    ...regionsWarning(
      regions,
      needsRepair,
      (count) => `QuPath needs valid polygons, so the outline was repaired in ${count}`,
    ),
    ...regionsWarning(
      regions,
      ({ attributes }) => attributes.some(losesType),
      (count) => `QuPath's metadata is text, so booleans, nulls, lists and objects were written as text, in ${count}`,
    ),
    ...lossWarnings(pixels, 'QuPath GeoJSON', ['image link', 'embedded image', 'queries']),
  );
  return { chunks: collectionText({}, features()), warnings };
}

function featureText(region: Region, attributes: readonly Attribute[]): string {
  const { id, name, color, hidden, locked } = region;
  const rest = new Map(attributes.map(({ name, value }) => [name, value]));
  const take = (key: string, fits: (value: unknown) => boolean) => {
    const value = rest.get(key);
    return fits(value) && rest.delete(key) ? value : undefined;
  };
  const classification = take('classification', (value) => typeof value === 'string' && value !== '');
  const objectType = take('objectType', (value) => OBJECT_TYPES.includes(value)) ?? 'annotation';
  const plane = take('plane', isObject);
  const rgb = parseColor(color);
  const entries = [...rest];
  const properties = {
    objectType,
    name: name || undefined,
    color: rgb,
    // QuPath refuses a class that is an object without a colour, but takes a bare name.
    classification: classification && rgb ? { name: classification, color: rgb } : classification,
    isLocked: locked || undefined,
    measurements: Object.fromEntries(entries.filter(([, value]) => typeof value === 'number')),
    metadata: Object.fromEntries(
      entries.filter(([, value]) => typeof value !== 'number').map(([key, value]) => [key, attributeText(value)]),
    ),
  };
  const shape = geometryText(needsRepair(region) ? validRegion(region.geometry) : region.geometry);
  const geometry = plane ? `${shape.slice(0, -1)},"plane":${JSON.stringify(plane)}}` : shape;
  const members = {
    type: 'Feature',
    id: UUID.test(id) ? id : undefined,
    cardirect: { id, name, color, hidden },
    properties,
  };
  return `${JSON.stringify(members).slice(0, -1)},"geometry":${geometry}}`;
}
