import { feature } from 'topojson-client';
import { chooseLayer } from '../common/choose.ts';
import type { Collector } from '../common/collector.ts';
import { systemOfMember } from '../common/coordinate-system.ts';
import { isArray, listOf, objectOf, textOf, type Json, type JsonObject } from '../common/json-text.ts';
import { describe } from '../common/properties.ts';
import { flatten, idOf, partsOf } from '../read-geojson.ts';
import type { ReadResult } from '../types.ts';

type Topology = Parameters<typeof feature>[0];
type GeometryObject = Exclude<Parameters<typeof feature>[1], string>;

const TYPES = ['GeometryCollection', 'LineString', 'MultiLineString', 'Polygon', 'MultiPolygon'];

export function readTopoJson(json: JsonObject, collector: Collector): ReadResult {
  const topology = withNumbers(json, collector);
  const objects = objectOf(json.objects);
  if (Object.keys(objects).length === 0) collector.fail('The topology has no objects.');
  const layer = objectOf(objects[chooseLayer(Object.keys(objects), collector)]);
  const members = typeOf(layer) === 'GeometryCollection' ? listOf(layer.geometries).map(objectOf) : [layer];
  members.forEach((member, index) => {
    const properties = objectOf(member.properties);
    // An arc can be used any number of times, so a small file can stand for a great many vertices.
    collector.expectVertices(verticesIn(member, listOf(topology.arcs)));
    const geometry = geometryOf(topology, member);
    if (geometry === undefined) collector.fail(`Geometry ${index + 1} refers to arcs that are missing or malformed.`);
    const description = { id: idOf(member, properties, collector), ...describe(properties, collector, true) };
    collector.addFeature(description, partsOf(geometry, `Geometry ${index + 1}`, collector), `geometry ${index + 1}`);
  });
  collector.noteCoordinateSystem(systemOfMember(json.crs));
  return collector.finish('topojson', { yAxis: 'up' });
}

/** The arcs and the transform, checked: the library would reckon with null as 0, and join numbers in quotes as text. */
function withNumbers({ arcs, transform }: JsonObject, collector: Collector): JsonObject {
  const pair = (value: Json | undefined, what: string): Json => {
    const [x, y] = listOf(value);
    if (typeof x === 'number' && typeof y === 'number') return value!;
    return flatten([value ?? null], (reason) => collector.fail(`${what} ${reason}.`));
  };
  const { scale, translate } = objectOf(transform);
  return {
    arcs: listOf(arcs).map((arc, index) => listOf(arc).map((position) => pair(position, `Arc ${index}`))),
    transform: transform && { scale: pair(scale, 'The transform'), translate: pair(translate, 'The transform') },
  };
}

function typeOf({ type }: JsonObject): string {
  return TYPES.find((known) => known.toLowerCase() === textOf(type).toLowerCase()) ?? textOf(type);
}

function verticesIn(value: Json | JsonObject | undefined, arcs: readonly Json[]): number {
  if (typeof value === 'number') return listOf(arcs[value < 0 ? ~value : value]).length;
  if (isArray(value)) return value.reduce<number>((sum, item) => sum + verticesIn(item, arcs), 0);
  if (typeof value === 'string') return verticesIn(Number(value), arcs);
  const { arcs: own, geometries } = objectOf(value);
  return (own ? verticesIn(own, arcs) : 0) + (geometries ? verticesIn(geometries, arcs) : 0);
}

function geometryOf(topology: JsonObject, member: JsonObject): Json | undefined {
  const type = typeOf(member);
  // The library gives null for a type that it does not know, which would pass for a region without area.
  if (type && !TYPES.includes(type)) return { type };
  try {
    const converted = feature(topology as unknown as Topology, { ...member, type } as unknown as GeometryObject);
    if (converted.type === 'Feature') return converted.geometry as unknown as Json;
    return { type, geometries: converted.features.map(({ geometry }) => geometry) } as unknown as Json;
  } catch {
    return undefined;
  }
}
