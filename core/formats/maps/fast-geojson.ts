import { InputError } from '../../errors.ts';
import type { Polygon } from '../../geometry/types.ts';
import { LIMITS } from '../../limits.ts';
import type { Collector } from '../common/collector.ts';
import { checkJsonSize, listOf, objectOf, type Json, type JsonObject } from '../common/json-text.ts';
import { CoordinateReader, type Shape } from './coordinate-reader.ts';

// `JSON.parse` makes an array of every position, which costs more time and memory than the rest of reading together.
// So the polygons are read from the file's bytes as flat rings, and it gets only what is left.

const QUOTE = 0x22;
const ZERO = 0x30;
const COLON = 0x3a;
const OPEN = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;
const KEY = new TextEncoder().encode('"coordinates"');
/** Collection, list of features, feature, geometry. */
const GEOMETRY_DEPTH = 4;

export interface ParsedCollection {
  readonly json: Json;
  /** The polygons of the geometries in `json` whose coordinates were cut out. */
  readonly polygons: ReadonlyMap<JsonObject, Polygon[]>;
}

/** Undefined for anything but a FeatureCollection in strict JSON and UTF-8. The general reader says what is wrong. */
export function parseCollection(bytes: Uint8Array, collector: Collector): ParsedCollection | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  if (!/^\s*\{/.test(head) || !/"(FeatureCollection|features)"/.test(head)) return undefined;
  const cutter = new Cutter(bytes, collector);
  let json: Json;
  try {
    const rest = new TextDecoder('utf-8', { fatal: true }).decode(cutter.cut());
    const mayBeTooLarge = cutter.nesting > LIMITS.nesting || rest.length > LIMITS.jsonContainers;
    if (mayBeTooLarge) checkJsonSize(rest, collector.options.file);
    json = JSON.parse(rest) as Json;
  } catch (error) {
    // A limit holds on either path, but only the general one knows the lines of the file.
    if (error instanceof InputError && error.place.line === undefined) throw error;
    return undefined;
  }
  const polygons = new Map<JsonObject, Polygon[]>();
  for (const feature of listOf(objectOf(json).features)) {
    const geometry = objectOf(objectOf(feature).geometry);
    if (typeof geometry.coordinates !== 'number') continue;
    const shape = cutter.shapes[polygons.size];
    if (!shape || shape.type !== geometry.type) return undefined;
    polygons.set(geometry, shape.polygons);
  }
  return polygons.size > 0 && polygons.size === cutter.shapes.length ? { json, polygons } : undefined;
}

class Cutter {
  readonly shapes: Shape[] = [];
  /** The greatest depth of what is kept. */
  nesting = 0;
  private readonly bytes: Uint8Array;
  private readonly coordinates: CoordinateReader;
  /** What is kept of the file. Only the pages written to take memory. */
  private readonly kept: Uint8Array;
  private length = 0;
  private depth = 0;

  constructor(bytes: Uint8Array, collector: Collector) {
    this.bytes = bytes;
    this.kept = new Uint8Array(bytes.length);
    this.coordinates = new CoordinateReader(bytes, (count) => collector.expectVertices(count));
  }

  /** The file with a 0 in place of the coordinates that went into `shapes`. */
  cut(): Uint8Array {
    for (let at = this.keepUntilCoordinates(0); at < this.bytes.length; at = this.keepUntilCoordinates(at)) {
      const shape = this.coordinates.readShape(at);
      if (!shape) continue;
      this.shapes.push(shape);
      this.kept[this.length++] = ZERO;
      at = this.coordinates.at;
    }
    return this.kept.subarray(0, this.length);
  }

  /** Returns where the next geometry's coordinates start, or the end of the file. */
  private keepUntilCoordinates(at: number): number {
    const { bytes, kept } = this;
    let { length, depth, nesting } = this;
    let lastString = at;
    while (at < bytes.length) {
      const byte = (kept[length++] = bytes[at++]);
      if (byte === QUOTE) {
        lastString = at - 1;
        for (let inner = 0; inner !== QUOTE && at < bytes.length;) {
          inner = kept[length++] = bytes[at++];
          if (inner === BACKSLASH) kept[length++] = bytes[at++];
        }
      } else if (byte === OPEN || byte === OPEN_OBJECT) nesting = ++depth > nesting ? depth : nesting;
      else if (byte === CLOSE || byte === CLOSE_OBJECT) depth--;
      else if (byte === COLON && depth === GEOMETRY_DEPTH && isKey(bytes, lastString)) break;
    }
    this.length = length;
    this.depth = depth;
    this.nesting = nesting;
    return at;
  }
}

function isKey(bytes: Uint8Array, start: number): boolean {
  for (let i = 0; i < KEY.length; i++) if (bytes[start + i] !== KEY[i]) return false;
  return true;
}
