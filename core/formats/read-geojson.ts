import type { NamedQuery } from '../document/configuration.ts';
import { openRing } from '../geometry/ring.ts';
import { checkLimit } from '../limits.ts';
import { noParts, type Collector, type Draft, type Header, type Parts } from './common/collector.ts';
import { systemOfMember } from './common/coordinate-system.ts';
import { imageLink } from './common/image-link.ts';
import {
  isArray,
  isObject,
  listOf,
  numberOf,
  objectOf,
  textOf,
  type Json,
  type JsonObject,
} from './common/json-text.ts';
import { describe, keyLike, ownFields, storable } from './common/properties.ts';
import { describeQuPathObject, isQuPathFeature } from './annotations/read-qupath.ts';
import type { ParsedCollection } from './maps/fast-geojson.ts';
import type { ReadResult } from './types.ts';
import { quoted } from './wording.ts';

/** The members that are read, or that follow from the rest. */
const COLLECTION_MEMBERS = ['type', 'features', 'name', 'crs', 'bbox', 'cardirect'];
const FEATURE_MEMBERS = ['type', 'id', 'properties', 'geometry', 'nucleusGeometry', 'bbox', 'cardirect'];

function noteForeignMembers(object: JsonObject, known: readonly string[], collector: Collector): void {
  for (const key in object) if (!known.includes(key)) collector.skip('unknown GeoJSON member', key);
}

function typeOf(object: JsonObject): string {
  return textOf(object.type).toLowerCase();
}

/** Reads a collection, an array, one feature or a bare geometry, QuPath's included. */
export function readGeoJson(json: Json, collector: Collector, parsed?: ParsedCollection['polygons']): ReadResult {
  const top = objectOf(json);
  const features = featuresOf(json, collector);
  checkLimit('regions', features.length, collector.place);
  const own = objectOf(top.cardirect);
  if (numberOf(own.version) > 1) collector.fail('The file was written by a newer CARDIRECT. Update to open it.');
  const qupath = !top.cardirect && features.some(isQuPathFeature);
  if (top.features) noteForeignMembers(top, COLLECTION_MEMBERS, collector);
  features.forEach((feature, index) => {
    let description = qupath
      ? describeQuPathObject(feature, collector)
      : describeFeature(feature, collector, !top.cardirect);
    const polygons = parsed?.get(objectOf(feature.geometry));
    const parts = polygons ? undefined : partsOf(feature.geometry, titleOf(index, description.name), collector);
    noteForeignMembers(feature, FEATURE_MEMBERS, collector);
    if (feature.cardirect) description = { ...description, ...ownFields(feature) };
    if (parts) collector.addFeature(description, parts, `feature ${index + 1}`);
    else if (polygons) collector.addRegion(Object.assign(description, { geometry: polygons }));
  });
  if (qupath) return collector.finish('qupath', { yAxis: 'down' });
  collector.noteCoordinateSystem(systemOfMember(top.crs));
  return collector.finish('geojson', { name: textOf(top.name), ...headerOf(own) });
}

function describeFeature(feature: JsonObject, collector: Collector, guessName: boolean): Omit<Draft, 'geometry'> {
  const properties = objectOf(feature.properties);
  const id = idOf(feature, properties, collector);
  const { name, color, attributes } = describe(properties, collector, guessName);
  return { id, name, color, attributes };
}

function titleOf(index: number, name: string | undefined): string {
  return `Feature ${index + 1}${name ? ` (${quoted(name)})` : ''}`;
}

export function idOf(feature: JsonObject, properties: JsonObject, collector: Collector): string {
  return textOf(storable(feature.id ?? properties[keyLike(properties, 'id') ?? 'id'] ?? '', 'id', collector));
}

function isFeature(json: Json): json is Json & JsonObject {
  return isObject(json) && json.type === 'Feature' && !json.features;
}

function featuresOf(json: Json, collector: Collector): readonly JsonObject[] {
  if (isArray(json)) return json.every(isFeature) ? json : json.flatMap((item) => featuresOf(item, collector));
  if (!isObject(json)) collector.fail(`Expected a GeoJSON feature, but found ${quoted(String(json))}.`);
  const type = typeOf(json);
  if (type === 'featurecollection' || json.features) {
    if (!isArray(json.features)) collector.fail('The FeatureCollection has no list of "features".');
    return featuresOf(json.features, collector);
  }
  return [type === 'feature' || 'geometry' in json ? json : { geometry: json as Json }];
}

/** What our own GeoJSON says about the document, in a member that other programs pass over. */
function headerOf(own: JsonObject): Header {
  const image = objectOf(own.image);
  const queries = listOf(own.queries).map((query): NamedQuery => ({
    name: textOf(objectOf(query).name),
    text: textOf(objectOf(query).text),
  }));
  return {
    id: textOf(own.id ?? 'image1'),
    yAxis: own.yAxis === 'down' ? 'down' : 'up',
    geographic: typeof own.geographic === 'boolean' ? own.geographic : undefined,
    image: imageLink(image.file, image.width, image.height, image.data),
    queries,
  };
}

/** The shapes of a GeoJSON geometry. `feature` says in errors whose it is. */
export function partsOf(geometry: Json | undefined, feature: string, collector: Collector): Parts {
  const parts = noParts();
  gather(geometry, parts, (reason) => collector.fail(`${feature} ${reason}.`));
  return parts;
}

type Fail = (reason: string) => never;

function gather(geometry: Json | undefined, parts: Parts, fail: Fail): void {
  if (geometry === null || geometry === undefined) return;
  if (!isObject(geometry)) fail('has a geometry that is not an object');
  const type = typeOf(geometry);
  const list = (value: Json | undefined) =>
    isArray(value)
      ? value
      : fail(`has a ${textOf(geometry.type)} whose coordinates are missing or not nested deeply enough`);
  const members = () => (type.startsWith('multi') ? list(geometry.coordinates) : [geometry.coordinates]);
  const line = (value: Json | undefined) => {
    const positions = list(value);
    parts.hasHeights ||= positions.some(hasHeight);
    return flatten(positions, fail);
  };

  if (type === 'polygon' || type === 'multipolygon') {
    for (const rings of members()) parts.polygons.push(list(rings).map((ring) => openRing(line(ring))));
  } else if (type === 'linestring' || type === 'multilinestring') {
    for (const positions of members()) parts.lines.push(line(positions));
  } else if (type === 'geometrycollection') {
    for (const member of list(geometry.geometries)) gather(member, parts, fail);
  } else if (type === 'point' || type === 'multipoint') parts.others.add('point');
  else if (type) parts.others.add(`${quoted(textOf(geometry.type))} shape`);
  else fail('has a geometry without a type');
}

function hasHeight(position: Json): boolean {
  return isArray(position) && position.length > 2 && position.slice(2).some((value) => Boolean(numberOf(value)));
}

/** Positions `[x, y, …]` as flat coordinates. Heights are left out. */
export function flatten(positions: readonly Json[], fail: Fail): number[] {
  const flat: number[] = [];
  for (let i = 0; i < positions.length; i++) {
    const position = positions[i];
    const x = isArray(position) ? numberOf(position[0]) : NaN;
    const y = isArray(position) ? numberOf(position[1]) : NaN;
    if (Number.isNaN(x) || Number.isNaN(y)) {
      fail(`has ${JSON.stringify(position ?? null).slice(0, 40)} where a position [x, y] belongs`);
    }
    flat.push(x, y);
  }
  return flat;
}
