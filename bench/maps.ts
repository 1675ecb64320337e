import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { FeatureCollection, MultiPolygon, Polygon } from 'geojson';
import { feature } from 'topojson-client';
import { type Configuration, createConfiguration, createRegion } from '../core/document/configuration.ts';
import { repairEdit } from '../core/document/problems.ts';
import { applyEdit } from '../core/document/edits.ts';
import type { Geometry } from '../core/geometry/types.ts';
import { validRegion } from '../core/geometry/valid-region.ts';
import { fromGeoJson } from '../core/testing/cases.ts';

function atlas(file: string, object: string): Configuration {
  const topology = JSON.parse(readFileSync(createRequire(import.meta.url).resolve(file), 'utf8'));
  const collection: unknown = feature(topology, topology.objects[object]);
  const { features } = collection as FeatureCollection<Polygon | MultiPolygon, { name: string }>;
  const regions = features.map(({ geometry, properties }, index) =>
    createRegion({ id: `r${index}`, name: properties.name, geometry: fromGeoJson(geometry) }),
  );
  return createConfiguration({ name: object, yAxis: 'up', geographic: true, regions });
}

/** Natural Earth's countries at 1:10m, faults and all. Each call gives new objects, so nothing about them is cached. */
export function world(): Configuration {
  return atlas('world-atlas/countries-10m.json', 'countries');
}

/** The same at 1:110m. */
export function coarseWorld(): Configuration {
  return atlas('world-atlas/countries-110m.json', 'countries');
}

/** The US Census Bureau's counties, likewise. */
export function counties(): Configuration {
  return atlas('us-atlas/counties-10m.json', 'counties');
}

/** A valid copy for tools that refuse faults, without the regions that have no area. */
export function repaired(map: Configuration): Configuration {
  const { configuration } = applyEdit(map, repairEdit(map));
  const regions = configuration.regions.filter(({ geometry }) => validRegion(geometry, map).length > 0);
  return structuredClone({ ...configuration, regions });
}

export function validGeometries(map: Configuration): Geometry[] {
  return repaired(map).regions.map(({ geometry }) => validRegion(geometry, map));
}

export function edgeCount(geometries: readonly Geometry[]): number {
  return geometries.flat(2).reduce((sum, ring) => sum + ring.length / 2, 0);
}
