/** Reads a file past each limit and prints the refusals as JSON. limits.test.ts runs it with a small heap. */
import { randomBytes } from 'node:crypto';
import { deflateSync, gzipSync } from 'node:zlib';
import { encode } from 'fast-png';
import { zipSync } from 'fflate';
import { InputError } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { readDocument } from '../read.ts';

/** `head`, then `unit` many times, then `tail`. Buffers lie outside the heap, so making one costs none of the cap. */
function repeated(head: string, unit: string, times: number, tail = ''): Buffer {
  return Buffer.concat([Buffer.from(head), Buffer.alloc(unit.length * times, unit), Buffer.from(tail)]);
}

function json(value: unknown): Buffer {
  return Buffer.from(JSON.stringify(value));
}

function withEntities(declarations: string, name: string): Buffer {
  return Buffer.from(`<!DOCTYPE Image [${declarations}]><Image name="${name}"/>`);
}

/** An archive of a megabyte that declares another size. */
function zipDeclaring(size: number): Buffer {
  const zip = Buffer.from(zipSync({ 'a.geojson': randomBytes(1 << 20) }));
  zip.writeUInt32LE(size, zip.lastIndexOf('PK\x01\x02') + 24);
  return zip;
}

function pngDeclaring(width: number, height: number, pixels: Uint8Array): Buffer {
  const png = Buffer.from(encode({ width: 1, height: 1, channels: 1, data: Uint8Array.of(0) }));
  png.writeUInt32BE(width, 16);
  png.writeUInt32BE(height, 20);
  const data = deflateSync(pixels, { level: 1 });
  const head = Buffer.from('\0\0\0\0IDAT');
  head.writeUInt32BE(data.length);
  return Buffer.concat([png.subarray(0, 33), head, data, Buffer.alloc(4), png.subarray(-12)]);
}

function cocoMasks(count: number, height: number, width: number): Buffer {
  const segmentation = { size: [height, width], counts: [0, height * width] };
  return json(Array.from({ length: count }, () => ({ image_id: 1, segmentation })));
}

const laughs = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('');
const attributes = Array.from({ length: LIMITS.fields + 1 }, (_, n) => `a${n}=""`).join(' ');
const COLLECTION = '{"type":"FeatureCollection","features":[';

const FILES: Record<string, () => Uint8Array> = {
  'large file': () => new Uint8Array(LIMITS.fileBytes + 1),
  'deep XML': () => repeated('<Image>', '<a>', 1e6),
  'deep JSON': () => repeated('', '[', 1e6),
  'deep JSON behind a comment': () => repeated('// "\n', '[', 1e6),
  'deep WKT': () => repeated('WKT\n', 'GEOMETRYCOLLECTION(', 1e4),
  'nested entities': () => withEntities(`<!ENTITY e0 "ha">${laughs}`, '&e12;'),
  'repeated entity': () => withEntities(`<!ENTITY e "${'a'.repeat(1e5)}">`, '&e;'.repeat(1e5)),
  'circular entity': () => withEntities('<!ENTITY a "&b;"><!ENTITY b "&a;">', '&a;'),
  'XML attributes': () => Buffer.from(`<Image ${attributes}/>`),
  'CSV columns': () => repeated('WKT', ',', 1e7),
  'CSV cells': () => repeated('WKT\n', `${','.repeat(999)}\n`, LIMITS.attributes / 1000 + 1),
  'JSON arrays': () => repeated('[', '[],', LIMITS.jsonContainers, '[]]'),
  'GeoJSON features': () => repeated(COLLECTION, '{},', LIMITS.regions, '{}]}'),
  'GeoJSON vertices': () =>
    repeated(
      `${COLLECTION}{"geometry":{"type":"Polygon","coordinates":[[`,
      '[0,0],',
      LIMITS.vertices + 1,
      '[0,0]]]}}]}',
    ),
  'TopoJSON arc used often': () =>
    json({
      type: 'Topology',
      arcs: [Array.from({ length: 1e5 }, () => [0, 0])],
      objects: { a: { type: 'Polygon', arcs: [Array(1e5).fill(0)] } },
    }),
  'zip that is large': () => zipDeclaring(LIMITS.unzippedBytes + 1),
  'zip that hides its size': () => zipDeclaring(10),
  'gzip that is large': () => Buffer.concat(Array(51).fill(gzipSync(new Uint8Array(LIMITS.unzippedBytes / 50)))),
  'PNG that is large': () => pngDeclaring(17_000, 17_000, new Uint8Array(1)),
  'PNG that hides its size': () => pngDeclaring(1, 1, new Uint8Array(1e7)),
  'COCO mask that is large': () => cocoMasks(1, 1e5, 1e5),
  'COCO masks that add up': () => cocoMasks(1000, 1, 1e5),
};

const outcomes: Record<string, string> = {};
for (const [name, create] of Object.entries(FILES)) {
  outcomes[name] = await readDocument(create(), { file: 'in' }).then(
    () => 'opened',
    (error: unknown) => (error instanceof InputError ? error.message : `crashed: ${String(error)}`),
  );
}
console.log(JSON.stringify(outcomes));
