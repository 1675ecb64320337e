import { openRing } from '../../geometry/ring.ts';
import type { Geometry, Ring } from '../../geometry/types.ts';
import { LIMITS } from '../../limits.ts';
import { noParts, type Parts } from '../common/collector.ts';
import { exactText, parseDecimal } from '../numbers.ts';
import { quoted } from '../wording.ts';

const TYPES = 'POINT|LINESTRING|POLYGON|CURVE|SURFACE|GEOMETRYCOLLECTION|CIRCULARSTRING|TRIANGLE|TIN';
/** What follows the bracket tells a shape from a name such as "Triangle (old)". */
const OPENING = String.raw`\(\s*($|[-+.\d()]|EMPTY|MULTI|COMPOUND|POLYHEDRAL|${TYPES})`;
const START = new RegExp(
  String.raw`^\s*(SRID=\d+;\s*)?(MULTI|CURVE|COMPOUND|POLYHEDRAL)?(${TYPES})\s*(ZM?\s*|M\s*)?(${OPENING}|EMPTY\s*$)`,
  'i',
);

export function looksLikeWkt(text: string): boolean {
  return START.test(text);
}

/** 2 for a shape with area, 1 for a line, 0 for a point, and -1 for other text. */
export function dimensionOf(text: string): number {
  const type = START.exec(text)?.[3];
  return type === undefined ? -1 : /POINT/i.test(type) ? 0 : /STRING|CURVE/i.test(type) ? 1 : 2;
}

/** Well-known text that is malformed. */
export class WktError extends Error {}

/**
 * Reads well-known text, also with an SRID, heights, measures or decimal commas. `@terraformer/wkt` refuses an SRID and
 * small letters, and `wellknown` reads a polygon with measures as an empty one.
 */
export function parseWkt(text: string, expectVertices: (count: number) => void): Parts {
  if (/^\s*(\\x)?0[01][\da-f]{16,}\s*$/i.test(text)) {
    throw new WktError('this is well-known binary. Export the shapes as text, in PostGIS with ST_AsText');
  }
  const plain = text.replace(/^\s*SRID=\d+;/i, '');
  try {
    return parse(plain, expectVertices);
  } catch (error) {
    // A decimal comma always leaves a position with one number, so text that has any never reads wrongly above.
    if (!(error instanceof WktError) || !/\d,\d/.test(plain) || !/,\s|;/.test(plain)) throw error;
    return parse(plain.replace(/(?<=\d),(?=\d)/g, '.').replaceAll(';', ','), expectVertices);
  }
}

function parse(text: string, expectVertices: (count: number) => void): Parts {
  const parts = noParts();
  const pattern = /[(),]|[^\s(),]+/g;
  let token = '';
  let vertices = 0;
  const advance = () => (token = pattern.exec(text)?.[0].toUpperCase() ?? '');
  const accept = (wanted: string) => token === wanted && (advance(), true);
  const fail = (expected: string): never => {
    throw new WktError(`expected ${expected}, but found ${token ? quoted(token) : 'the end of the cell'}`);
  };
  const list = <T>(item: () => T): T[] => {
    const items: T[] = [];
    if (accept('EMPTY')) return items;
    if (!accept('(')) fail('"("');
    do items.push(item());
    while (accept(','));
    return accept(')') ? items : fail('"," or ")"');
  };
  const number = () => {
    const value = parseDecimal(token);
    if (Number.isNaN(value)) fail('a number');
    advance();
    return value;
  };
  const line = () => {
    const flat: number[] = [];
    list(() => {
      flat.push(number(), number());
      for (let extra = 0; extra < 2 && token && token !== ',' && token !== ')'; extra++) {
        if (number() !== 0) parts.hasHeights = true;
      }
      expectVertices(++vertices);
    });
    return flat;
  };
  const polygon = () => parts.polygons.push(list(line).map(openRing));
  const skipBrackets = () => {
    if (accept('EMPTY')) return;
    if (!accept('(')) fail('"("');
    for (let depth = 1; depth > 0; advance()) {
      if (!token) fail('")"');
      depth += token === '(' ? 1 : token === ')' ? -1 : 0;
    }
  };
  const geometry = (depth: number): void => {
    if (depth > LIMITS.nesting) fail(`at most ${LIMITS.nesting} levels of nesting`);
    const type = token.replace(/(ZM?|M)$/, '');
    if (!looksLikeWkt(`${type}(`)) fail('a type such as POLYGON');
    if (/^(ZM?|M)$/.test(advance())) advance();
    if (type === 'POLYGON' || type === 'TRIANGLE') polygon();
    else if (type === 'MULTIPOLYGON') list(polygon);
    else if (type === 'LINESTRING') parts.lines.push(line());
    else if (type === 'MULTILINESTRING') list(() => parts.lines.push(line()));
    else if (type === 'GEOMETRYCOLLECTION') list(() => geometry(depth + 1));
    else {
      parts.others.add(type.endsWith('POINT') ? 'point' : `${type} shape`);
      skipBrackets();
    }
  };
  advance();
  geometry(1);
  return token ? fail('the end of the cell') : parts;
}

function ringText(ring: Ring): string {
  const positions: string[] = [];
  for (let i = 0; i < ring.length; i += 2) positions.push(`${exactText(ring[i])} ${exactText(ring[i + 1])}`);
  return `(${positions.join(',')},${positions[0]})`;
}

export function wktText(geometry: Geometry): string {
  const polygons = geometry.map((polygon) => `(${polygon.map(ringText).join(',')})`);
  if (polygons.length === 0) return 'POLYGON EMPTY';
  return polygons.length === 1 ? `POLYGON ${polygons[0]}` : `MULTIPOLYGON (${polygons.join(',')})`;
}
