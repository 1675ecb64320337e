import type { Attribute, Configuration, Region } from '../document/configuration.ts';
import type { Frame, Geometry, Line, Polygon } from '../geometry/types.ts';
import { AttributeKeys } from './common/export-notes.ts';
import { jsonLines } from './common/json-text.ts';
import { exactText } from './numbers.ts';
import type { WriteResult } from './types.ts';

function positionsText(line: Line, close: boolean): string {
  const positions: string[] = [];
  for (let i = 0; i < line.length; i += 2) positions.push(`[${exactText(line[i])},${exactText(line[i + 1])}]`);
  if (close && positions.length > 0) positions.push(positions[0]);
  return `[${positions.join(',')}]`;
}

function polygonText(polygon: Polygon): string {
  return `[${polygon.map((ring) => positionsText(ring, true)).join(',')}]`;
}

export function geometryText(geometry: Geometry): string {
  if (geometry.length === 0) return 'null';
  if (geometry.length === 1) return `{"type":"Polygon","coordinates":${polygonText(geometry[0])}}`;
  return `{"type":"MultiPolygon","coordinates":[${geometry.map(polygonText).join(',')}]}`;
}

/** A JSON object with its members in this order, which an object with names such as "2020" would not keep. */
function objectText(members: readonly Attribute[]): string {
  return `{${members.map(({ name, value }) => `${JSON.stringify(name)}:${JSON.stringify(value)}`).join(',')}}`;
}

/** `members` are the collection's own, besides its type and its features. */
export function* collectionText(members: object, features: Iterable<string>): Generator<string> {
  yield `${JSON.stringify({ type: 'FeatureCollection', ...members }).slice(0, -1)},"features":[`;
  yield* jsonLines(features);
  yield ']}\n';
}

function* featuresText(regions: readonly Region[], keys: AttributeKeys): Generator<string> {
  for (const region of regions) {
    const { id, name, color, hidden, locked, geometry } = region;
    const own = [
      { name: 'name', value: name },
      { name: 'color', value: color },
    ];
    const properties = objectText([...own.filter(({ value }) => value), ...keys.of(region)]);
    const flags = hidden || locked ? `"cardirect":${JSON.stringify({ hidden, locked })},` : '';
    yield `{"type":"Feature","id":${JSON.stringify(id)},${flags}"properties":${properties},"geometry":${geometryText(geometry)}}`;
  }
}

/** The y axis, and whatever else GeoJSON has no place for, go into a `cardirect` member that others pass over. */
export function writeGeoJson(configuration: Configuration): WriteResult {
  const { id, name, image, yAxis, geographic, regions, queries } = configuration;
  const keys = new AttributeKeys(regions, ['name', 'color']);
  const cardirect = {
    version: 1,
    id,
    yAxis,
    geographic: Boolean(geographic),
    image: Object.keys(image).length > 0 ? image : undefined,
    queries: queries.length > 0 ? queries : undefined,
  };
  const chunks = collectionText({ name: name || undefined, cardirect }, featuresText(regions, keys));
  return { chunks, warnings: keys.warnings };
}

/** GeoJSON with one LineString feature for each line. */
export function writeLines(lines: readonly Line[], { yAxis, geographic }: Frame): Iterable<string> {
  const features = lines.map(
    (line) =>
      `{"type":"Feature","properties":{},"geometry":{"type":"LineString","coordinates":${positionsText(line, false)}}}`,
  );
  return collectionText({ cardirect: { version: 1, yAxis, geographic } }, features);
}
