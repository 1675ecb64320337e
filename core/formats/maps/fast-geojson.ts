import { InputError } from '../../errors.ts';
import { openRing } from '../../geometry/ring.ts';
import type { Polygon } from '../../geometry/types.ts';
import type { Collector } from '../common/collector.ts';
import { checkJsonSize, listOf, objectOf, type Json, type JsonObject } from '../common/json-text.ts';

// `JSON.parse` makes an array of every position, which costs more time and memory than the rest of reading together.
// So the polygons are cut out of the file's bytes and parsed without their positions' brackets, as flat rings.

const [QUOTE, COMMA, COLON, BACKSLASH, OPEN, CLOSE, OPEN_OBJECT, CLOSE_OBJECT, SPACE, ZERO] = [...'",:\\[]{} 0'].map(
  (character) => character.charCodeAt(0),
);
const KEY = new TextEncoder().encode('"coordinates"');
const IN_NUMBER = Uint8Array.from({ length: 256 }, (_, byte) => Number(/[-+.\deE]/.test(String.fromCharCode(byte))));
/** Collection, list of features, feature, geometry. */
const GEOMETRY_DEPTH = 4;
/** By the number of brackets around a position's numbers. */
const TYPES = [undefined, undefined, undefined, 'Polygon', 'MultiPolygon'];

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
    checkJsonSize(rest, collector.options.file);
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
  readonly shapes: { readonly type: string; readonly polygons: Polygon[] }[] = [];
  private readonly bytes: Uint8Array;
  /** What is kept of the file, then room for the coordinates in hand. Only the pages written to take memory. */
  private readonly out: Uint8Array;
  private readonly decoder = new TextDecoder();
  private readonly collector: Collector;
  private vertices = 0;

  constructor(bytes: Uint8Array, collector: Collector) {
    this.bytes = bytes;
    this.out = new Uint8Array(bytes.length);
    this.collector = collector;
  }

  /** The file with a 0 in place of the coordinates that went into `shapes`. */
  cut(): Uint8Array {
    const { bytes, out } = this;
    let length = 0;
    let depth = 0;
    let lastString = 0;
    for (let at = 0; at < bytes.length;) {
      const byte = (out[length++] = bytes[at++]);
      if (byte === QUOTE) {
        lastString = at - 1;
        while (at < bytes.length && (out[length++] = bytes[at++]) !== QUOTE) {
          if (bytes[at - 1] === BACKSLASH) out[length++] = bytes[at++];
        }
      } else if (byte === OPEN || byte === OPEN_OBJECT) depth++;
      else if (byte === CLOSE || byte === CLOSE_OBJECT) depth--;
      else if (byte === COLON && depth === GEOMETRY_DEPTH && this.isKey(lastString)) {
        const end = this.takeShape(at, length);
        if (end > at) out[length++] = ZERO;
        at = end;
      }
    }
    return out.subarray(0, length);
  }

  private isKey(start: number): boolean {
    for (let i = 1; i < KEY.length; i++) if (this.bytes[start + i] !== KEY[i]) return false;
    return true;
  }

  /** The end of the coordinates at `start` if they are rings of plain pairs, and otherwise `start`. */
  private takeShape(start: number, scratch: number): number {
    const { bytes, out } = this;
    let pairDepth = 0;
    for (let at = start; bytes[at] === OPEN || bytes[at] <= SPACE; at++) if (bytes[at] === OPEN) pairDepth++;
    const type = TYPES[pairDepth];
    if (!type) return start;

    let length = scratch;
    let depth = 0;
    let pairs = 0;
    let at = start;
    for (let previous = COMMA; depth > 0 || previous === COMMA; at++) {
      const byte = bytes[at];
      if (isBlank(byte)) continue;
      if (byte === OPEN && depth === pairDepth - 1) {
        let commas = 0;
        for (let inner = bytes[++at]; inner !== CLOSE; inner = bytes[++at]) {
          if (inner === COMMA) commas++;
          else if (IN_NUMBER[inner] !== 1 && !isBlank(inner)) return start;
          out[length++] = inner;
        }
        if (commas !== 1 || previous === CLOSE) return start;
        pairs++;
        previous = CLOSE;
        continue;
      }
      if (byte === OPEN) depth++;
      else if (byte === CLOSE && previous === CLOSE) depth--;
      else if (byte !== COMMA || previous !== CLOSE) return start;
      out[length++] = previous = byte;
    }
    this.collector.expectVertices((this.vertices += pairs));
    const parsed: unknown = JSON.parse(this.decoder.decode(out.subarray(scratch, length)));
    const polygons = (type === 'Polygon' ? [parsed] : parsed) as Polygon[];
    this.shapes.push({ type, polygons: polygons.map((rings) => rings.map(openRing)) });
    return at;
  }
}

function isBlank(byte: number): boolean {
  return byte === SPACE || byte === 0x0a || byte === 0x0d || byte === 0x09;
}
