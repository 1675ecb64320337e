/** JTS as the independent method for tests and the baseline for benchmarks. */
import GeoJSONReader from 'jsts/org/locationtech/jts/io/GeoJSONReader.js';
import GeometryFactory from 'jsts/org/locationtech/jts/geom/GeometryFactory.js';
import DistanceOp from 'jsts/org/locationtech/jts/operation/distance/DistanceOp.js';
import RelateOp from 'jsts/org/locationtech/jts/operation/relate/RelateOp.js';
import IsValidOp from 'jsts/org/locationtech/jts/operation/valid/IsValidOp.js';
import type { Geometry, Ring } from '../geometry/types.ts';
import type { Topology } from '../relations/topology.ts';

export interface JstsGeometry {
  getArea(): number;
}

function positions(ring: Ring): number[][] {
  return Array.from({ length: ring.length / 2 + 1 }, (_, i) => [
    ring[(2 * i) % ring.length],
    ring[(2 * i + 1) % ring.length],
  ]);
}

export function toJsts(geometry: Geometry): JstsGeometry {
  const coordinates = geometry.map((polygon) => polygon.map(positions));
  return new GeoJSONReader(new GeometryFactory()).read({ type: 'MultiPolygon', coordinates });
}

export function jstsIsValid(geometry: Geometry): boolean {
  return new IsValidOp(toJsts(geometry)).isValid();
}

export function jstsDistance(a: JstsGeometry, b: JstsGeometry): number {
  return DistanceOp.distance(a, b);
}

export function jstsTopology(a: JstsGeometry, b: JstsGeometry): Topology {
  const matrix: string = RelateOp.relate(a, b).toString();
  const [interiors, aOutside, touching, bOutside] = [0, 2, 4, 6].map((cell) => matrix[cell] !== 'F');
  if (!interiors) return touching ? 'meet' : 'disjoint';
  if (aOutside) return bOutside ? 'overlap' : touching ? 'covers' : 'contains';
  return !bOutside ? 'equal' : touching ? 'covered_by' : 'inside';
}
