/** The public library. Every name here is a promise to the programs that use it, so the list stays short. */
export {
  type Attribute,
  type AttributeValue,
  type Configuration,
  createConfiguration,
  createRegion,
  findRegion,
  type Region,
} from './document/configuration.ts';
export { InputError } from './errors.ts';
export { extractRegion } from './geometry/extraction.ts';
export { combine, coveredAtLeast, type SetOperation } from './geometry/overlay.ts';
export type { Frame, Geometry, Line, Polygon, Ring } from './geometry/types.ts';
export { validRegion } from './geometry/valid-region.ts';
export { findProblems, type Problem } from './geometry/validity.ts';
export { readDocument, writeDocument } from './library/documents.ts';
export { query } from './library/query.ts';
export { cardinalPercentages, cardinalRelation, directions, distance, locate, topology } from './library/relations.ts';
export type { Direction } from './relations/directions.ts';
export type { Tile } from './relations/tiles.ts';
export type { Topology } from './relations/topology.ts';
