import { readFileSync } from 'node:fs';
import type { MultiPolygon, Polygon } from 'geojson';
import { openRing } from '../geometry/ring.ts';
import type { Geometry } from '../geometry/types.ts';
import { sharedPath } from './shared.ts';

export function readCases<T>(file: string): T {
  return JSON.parse(readFileSync(sharedPath(`cases/${file}`), 'utf8'));
}

export function fromGeoJson(geometry: Polygon | MultiPolygon): Geometry {
  const polygons = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
  return polygons.map((polygon) => polygon.map((ring) => openRing(ring.flat())));
}
