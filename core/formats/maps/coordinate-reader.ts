import type { Polygon, Ring } from '../../geometry/types.ts';
import { readNumber } from './json-number.ts';

const COMMA = 0x2c;
const OPEN = 0x5b;
const CLOSE = 0x5d;
const SPACE = 0x20;

export interface Shape {
  readonly type: 'Polygon' | 'MultiPolygon';
  readonly polygons: Polygon[];
}

/** Reads the `coordinates` of GeoJSON polygons from bytes into flat, open rings. */
export class CoordinateReader {
  /** The end of what was last read. */
  at = 0;
  private readonly bytes: Uint8Array;
  private readonly expectVertices: (count: number) => void;
  /** The ring in hand. Fractions make the engine store every ring alike, and doubling six ends just past the limit. */
  private ring = [0.5, 0.5, 0.5, 0.5, 0.5, 0.5];
  private vertices = 0;

  constructor(bytes: Uint8Array, expectVertices: (count: number) => void) {
    this.bytes = bytes;
    this.expectVertices = expectVertices;
  }

  /** Undefined for anything but rings of plain pairs. Throws a SyntaxError at a pair that does not hold numbers. */
  readShape(start: number): Shape | undefined {
    let depth = 0;
    for (this.at = start; this.take(OPEN);) depth++;
    this.at = start;
    if (depth === 3) {
      const polygon = this.readList(this.readRing);
      return polygon && { type: 'Polygon', polygons: [polygon] };
    }
    const polygons = depth === 4 ? this.readList(() => this.readList(this.readRing)) : undefined;
    return polygons && { type: 'MultiPolygon', polygons };
  }

  private readList<T>(readItem: () => T | undefined): T[] | undefined {
    const first = this.take(OPEN) ? readItem() : undefined;
    if (first === undefined) return undefined;
    // A list that started empty would keep room for sixteen.
    const items = [first];
    while (this.take(COMMA)) {
      const item = readItem();
      if (item === undefined) return undefined;
      items.push(item);
    }
    return this.take(CLOSE) ? items : undefined;
  }

  private readonly readRing = (): Ring | undefined => {
    if (!this.take(OPEN)) return undefined;
    let length = 0;
    do {
      if (length === this.ring.length) {
        this.expectVertices(this.vertices + length / 2);
        this.ring = this.ring.concat(this.ring);
      }
      length = this.readPairs(length);
    } while (length > 0 && this.take(COMMA));
    if (length < 0 || !this.take(CLOSE)) return undefined;
    const { ring } = this;
    if (length > 2 && ring[0] === ring[length - 2] && ring[1] === ring[length - 1]) length -= 2;
    this.expectVertices((this.vertices += length / 2));
    return ring.slice(0, length);
  };

  /** Adds pairs to the ring while they come and it has room. Returns its new length, or -1 at anything but a pair. */
  private readPairs(length: number): number {
    const { bytes, ring } = this;
    for (let at = this.at; ; at++) {
      at = pastBlanks(bytes, at);
      if (bytes[at] !== OPEN) return -1;
      at = pastBlanks(bytes, readNumber(bytes, pastBlanks(bytes, at + 1), ring, length++));
      if (bytes[at] !== COMMA) return -1;
      at = pastBlanks(bytes, readNumber(bytes, pastBlanks(bytes, at + 1), ring, length++));
      if (bytes[at] !== CLOSE) return -1;
      this.at = ++at;
      if (bytes[at] !== COMMA || length === ring.length) return length;
    }
  }

  private take(byte: number): boolean {
    const at = pastBlanks(this.bytes, this.at);
    if (this.bytes[at] !== byte) return false;
    this.at = at + 1;
    return true;
  }
}

function pastBlanks(bytes: Uint8Array, at: number): number {
  while (bytes[at] <= SPACE && (bytes[at] === SPACE || bytes[at] === 0x0a || bytes[at] === 0x0d || bytes[at] === 0x09))
    at++;
  return at;
}
