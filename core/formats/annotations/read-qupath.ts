import { toHex } from '../../document/color.ts';
import type { Attribute } from '../../document/configuration.ts';
import type { Collector, Draft } from '../common/collector.ts';
import { isArray, isObject, numberOf, objectOf, textOf, type Json, type JsonObject } from '../common/json-text.ts';
import { attributesOf, colorOf } from '../common/properties.ts';

const OBJECT_TYPES = /^(annotation|detection|cell|tile|tma_?core|root)$/i;
/** Before version 0.4, the id held the type. */
const LEGACY_ID = /^Path\w+Object$|^TMACoreObject$/;

/** QuPath's GeoJSON is in pixels with y down, and only its properties tell it from a map. */
export function isQuPathFeature(feature: JsonObject): boolean {
  const { objectType, object_type, classification, isLocked } = objectOf(feature.properties);
  const { color, colorRGB } = objectOf(classification);
  return (
    OBJECT_TYPES.test(textOf(objectType ?? object_type)) ||
    LEGACY_ID.test(textOf(feature.id)) ||
    typeof colorRGB === 'number' ||
    isArray(color) ||
    (typeof isLocked === 'boolean' && classification !== undefined)
  );
}

function colorIn({ color, colorRGB }: JsonObject): string | undefined {
  const packed = numberOf(colorRGB ?? color);
  if (Number.isNaN(packed)) return colorOf(color);
  return toHex([(packed >> 16) & 255, (packed >> 8) & 255, packed & 255]);
}

/** A derived class is spelt as QuPath shows it: "Tumor: Positive". */
function className(classification: Json | undefined): string {
  if (!isObject(classification)) return textOf(classification);
  const { names, name, parentClass } = classification;
  if (isArray(names)) return names.map(textOf).join(': ');
  return [className(parentClass), textOf(name)].filter(Boolean).join(': ');
}

/** Measurements are an object, or in older files a list of names and values. */
function measurementsOf(measurements: Json | undefined): JsonObject {
  if (!isArray(measurements)) return objectOf(measurements);
  return Object.fromEntries(measurements.map(objectOf).map(({ name, value }) => [textOf(name), value]));
}

const MAPPED = ['name', 'color', 'colorRGB', 'classification', 'isLocked', 'measurements', 'metadata'];

export function describeQuPathObject(feature: JsonObject, collector: Collector): Omit<Draft, 'geometry'> {
  const properties = objectOf(feature.properties);
  const classification = className(properties.classification);
  const name = textOf(properties.name) || classification;
  const { plane } = objectOf(feature.geometry);
  const attributes: Attribute[] = [
    ...(classification ? [{ name: 'classification', value: classification }] : []),
    ...attributesOf(properties, collector, MAPPED),
    ...attributesOf(measurementsOf(properties.measurements), collector),
    ...attributesOf(objectOf(properties.metadata), collector),
    ...attributesOf({ plane: plane || undefined }, collector),
  ];
  if (feature.nucleusGeometry) collector.skip('nucleus outline', name);
  const id = textOf(feature.id);
  return {
    id: LEGACY_ID.test(id) ? undefined : id,
    name,
    color: colorIn(properties) || colorIn(objectOf(properties.classification)),
    attributes,
    locked: properties.isLocked === true,
  };
}
