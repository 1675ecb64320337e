import RBush from 'rbush';
import { boxCovers, boxOfLines } from '../../geometry/box.ts';
import { locate } from '../../geometry/locate.ts';
import { prepare } from '../../geometry/prepared.ts';
import { openRing, signedArea } from '../../geometry/ring.ts';
import { MAX_COORDINATE, type Box, type Geometry, type Polygon, type Ring } from '../../geometry/types.ts';
import { noParts, type Collector, type Parts } from '../common/collector.ts';

const HEADER_BYTES = 100;
const RECORD_HEADER_BYTES = 8;
/** Offsets in the record of a line or a polygon. */
const [PART_COUNT, POINT_COUNT, PARTS] = [36, 40, 44];
/** Types with heights add 10 to these, and types with measures 20. */
const [NOTHING, LINE, POLYGON, MULTIPATCH] = [0, 3, 5, 31];
/** A measure below this is not set. */
const NO_DATA = -1e38;

/**
 * The shapes of a .shp file, one for each record. Of the libraries, `shapefile` gives a hole to the first shell around
 * it, and `shpjs` passes a file that is cut short.
 */
export function* shapesOf(shp: Uint8Array, collector: Collector): Generator<Parts> {
  const view = new DataView(shp.buffer, shp.byteOffset, shp.length);
  const length = shp.length < HEADER_BYTES ? Infinity : 2 * view.getUint32(24);
  if (length > shp.length) collector.fail('The Shapefile is shorter than its header says. It may be cut short.');
  for (let at = HEADER_BYTES, number = 1; at < length; number++) {
    const damaged = () => collector.fail(`Record ${number} of the Shapefile, at byte ${at}, is damaged.`);
    const start = at + RECORD_HEADER_BYTES;
    const size = start > length ? 0 : 2 * view.getUint32(at + 4);
    if (size < 4 || start + size > length) damaged();
    yield readShape(new DataView(shp.buffer, shp.byteOffset + start, size), damaged, collector);
    at = start + size;
  }
}

function readShape(record: DataView, damaged: () => never, collector: Collector): Parts {
  const type = record.getUint32(0, true);
  if (type > MULTIPATCH) damaged();
  if (type === NOTHING) return noParts();
  if (type % 10 !== LINE && type % 10 !== POLYGON) {
    return { ...noParts(), others: new Set([type === MULTIPATCH ? 'multipatch shape' : 'point']) };
  }
  if (record.byteLength < PARTS) damaged();
  const partCount = record.getUint32(PART_COUNT, true);
  const pointCount = record.getUint32(POINT_COUNT, true);
  const points = PARTS + 4 * partCount;
  if (points + 16 * pointCount > record.byteLength) damaged();
  collector.expectVertices(Math.max(pointCount, partCount));
  const startOf = (part: number) => (part < partCount ? record.getUint32(PARTS + 4 * part, true) : pointCount);
  const lines = Array.from({ length: partCount }, (_, part) => {
    const [start, end] = [startOf(part), startOf(part + 1)];
    if (start > end || end > pointCount) damaged();
    const flat: number[] = [];
    for (let i = 2 * start; i < 2 * end; i++) flat.push(record.getFloat64(points + 8 * i, true));
    return flat.every((value) => Math.abs(value) <= MAX_COORDINATE) ? flat : damaged();
  });
  const hasHeights = type > 10 && hasValues(record, points + 16 * pointCount);
  if (type % 10 === LINE) return { ...noParts(), lines, hasHeights };
  return { ...noParts(), polygons: assemble(lines.map(openRing)), hasHeights };
}

/** Whether the heights and measures that fill the rest of a record say anything. */
function hasValues(record: DataView, start: number): boolean {
  for (let at = start; at + 8 <= record.byteLength; at += 8) {
    const value = record.getFloat64(at, true);
    if (value !== 0 && value > NO_DATA) return true;
  }
  return false;
}

interface Shell extends Box {
  readonly area: number;
  readonly alone: Geometry;
  readonly rings: Ring[];
}

/** Shells run clockwise and holes anticlockwise, in any order. A hole belongs to the smallest shell around it. */
function assemble(rings: readonly Ring[]): Polygon[] {
  if (rings.length === 1) return [rings];
  const shells: Shell[] = [];
  const holes: Ring[] = [];
  for (const ring of rings) {
    const area = -signedArea(ring);
    if (area < 0) holes.push(ring);
    else shells.push({ ...boxOfLines([ring]), area, alone: [[ring]], rings: [ring] });
  }
  if (shells.length === 1) return [[...shells[0].rings, ...holes]];
  const index = new RBush<Shell>().load(shells);
  const polygons: Polygon[] = shells.map((shell) => shell.rings);
  for (const hole of holes) {
    const box = boxOfLines([hole]);
    const candidates = index.search(box).filter((shell) => boxCovers(shell, box));
    const owner = candidates.sort((a, b) => a.area - b.area).find((shell) => surrounds(shell, hole));
    if (owner) owner.rings.push(hole);
    else polygons.push([hole]);
  }
  return polygons;
}

function surrounds(shell: Shell, hole: Ring): boolean {
  const prepared = prepare(shell.alone, { yAxis: 'up' });
  if (!prepared) return false;
  for (let i = 0; i < hole.length; i += 2) {
    const position = locate(prepared, hole[i], hole[i + 1]);
    if (position !== 'boundary') return position === 'interior';
  }
  return true;
}
