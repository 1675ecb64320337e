import type { Frame, Line } from '../geometry/types.ts';
import { imageFormatOf } from '../images/header.ts';
import { checkLimit } from '../limits.ts';
import { Collector } from './common/collector.ts';
import { decodeText, encodingOf, looksLikeUtf8, startsWith } from './decode.ts';
import { isArray, objectOf, parseJson, textOf } from './common/json-text.ts';
import { parseCollection } from './maps/fast-geojson.ts';
import { readGeoJson } from './read-geojson.ts';
import type { ReadOptions, ReadResult } from './types.ts';
import { placeAt } from './wording.ts';

// Every reader but GeoJSON's is imported when it is needed, which keeps its libraries out of start-up.

/** Reads a file in any format, which its content decides. Bad input is an InputError. */
export function readDocument(bytes: Uint8Array, options: ReadOptions = {}): Promise<ReadResult> {
  return readBytes(bytes, new Collector(options));
}

export interface Linework {
  readonly lines: Line[];
  readonly frame: Frame;
  readonly warnings: string[];
}

/** Every line in a file of any format, with the outlines of its polygons as closed lines. */
export async function readLinework(bytes: Uint8Array, options: ReadOptions = {}): Promise<Linework> {
  const { configuration, lines, warnings } = await readBytes(bytes, new Collector(options, true));
  const { regions, yAxis, geographic } = configuration;
  const outlines = regions.flatMap((region) => region.geometry.flat()).map((ring) => [...ring, ring[0], ring[1]]);
  return { lines: [...lines, ...outlines], frame: { yAxis, geographic }, warnings };
}

const KML_ROOTS = ['kml', 'document', 'folder', 'placemark'];
const GEOJSON_TYPES = /^(Feature(Collection)?|GeometryCollection|(Multi)?(Point|LineString|Polygon))$/i;
const GZIP = [0x1f, 0x8b, 0x08];
const ZIP = [0x50, 0x4b, 0x03, 0x04];
const SHAPEFILE = [0x00, 0x00, 0x27, 0x0a];
const SQLITE = [0x53, 0x51, 0x4c, 0x69, 0x74, 0x65, 0x20, 0x66];
const FLATGEOBUF = [0x66, 0x67, 0x62, 0x03];

async function readBytes(bytes: Uint8Array, collector: Collector): Promise<ReadResult> {
  // Programs in plain JavaScript call this too, and a wrong axis would swap north and south.
  if (!ArrayBuffer.isView(bytes)) collector.fail('The content must be text or a Uint8Array.');
  if (![undefined, 'up', 'down'].includes(collector.options.yAxis)) collector.fail("yAxis must be 'up' or 'down'.");
  checkLimit('fileBytes', bytes.length, collector.place);
  if (startsWith(bytes, GZIP)) bytes = (await import('./common/archive.ts')).gunzip(bytes, collector);
  if (!startsWith(bytes, ZIP)) return readFile(bytes, collector.options, collector);
  const entry = (await import('./common/archive.ts')).openArchive(bytes, collector);
  return readFile(entry.bytes, entry, collector);
}

async function readFile(bytes: Uint8Array, location: ReadOptions, collector: Collector): Promise<ReadResult> {
  if (isShapefilePart(bytes)) collector.fail('This is one part of a Shapefile. Open the .shp file beside it.');
  if (startsWith(bytes, SHAPEFILE))
    return (await import('./maps/read-shapefile.ts')).readShapefile(bytes, location, collector);
  if (startsWith(bytes, SQLITE) || startsWith(bytes, FLATGEOBUF))
    collector.fail('GeoPackage and FlatGeobuf cannot be read. Convert the layer to GeoJSON, with QGIS or ogr2ogr.');
  const imageFormat = imageFormatOf(bytes);
  if (imageFormat === 'png') return (await import('./annotations/read-mask.ts')).readMask(bytes, collector);
  if (imageFormat)
    collector.fail('This is an image, not a file of regions. Open it in the app, or use cardirect detect.');

  collector.encoding = encodingOf(bytes, collector.options.encoding);
  const collection = collector.encoding === 'utf-8' && parseCollection(bytes, collector);
  if (collection) return readGeoJson(collection.json, collector, collection.polygons);

  const text = readText(bytes, collector.encoding, collector);
  const start = text.search(/[^\s\p{Cc}]/u);
  if (start === -1) collector.fail('The file is empty.');
  const head = text.slice(start, start + 1000);
  if (head.startsWith('```'))
    collector.fail('The text stands between Markdown fences (```). Remove those lines.', placeAt(text, start).line);
  if (head.startsWith('<')) return readXmlText(text, collector);
  if (/^(\{|\[\s*([[\]{"\d/]|$)|\/[/*])/.test(head)) return readJsonText(text, collector);
  return (await import('./csv/read-csv.ts')).readCsv(text, collector);
}

/** The .shx index, whose first entry points just past the header, or the .dbf table, which starts with its date. */
function isShapefilePart(bytes: Uint8Array): boolean {
  if (startsWith(bytes, SHAPEFILE)) return startsWith(bytes.subarray(100), [0, 0, 0, 50]);
  return bytes[0] === 3 && bytes[2] <= 12 && bytes[3] <= 31;
}

function readText(bytes: Uint8Array, encoding: string, collector: Collector): string {
  if (!collector.options.encoding && !encoding.startsWith('utf-') && looksLikeUtf8(bytes)) {
    collector.warn(
      `The file declares ${encoding} but looks like UTF-8. If its text is garbled, set --encoding to utf-8.`,
    );
  }
  return decodeText(bytes, collector.options);
}

async function readXmlText(text: string, collector: Collector): Promise<ReadResult> {
  // Before parsing, because the form that the paper prints is not well-formed.
  if (/<Image\b[^<]*<Variables\b/i.test(text.slice(0, 1000)))
    collector.fail('This is a stored query, not a document with regions.');
  const { parseXml } = await import('./xml/element.ts');
  const root = parseXml(text, collector.options.file);
  if (root.key === 'image') return (await import('./xml/read-xml.ts')).readXml(root, collector);
  if (root.key === 'annotations') return (await import('./annotations/read-cvat.ts')).readCvat(root, collector);
  if (root.key === 'annotation') return (await import('./annotations/read-voc.ts')).readVoc(root, collector);
  if (KML_ROOTS.includes(root.key)) return (await import('./maps/read-kml.ts')).readKml(root, collector);
  return root.fail(`XML that starts with <${root.name}> is not CARDIRECT XML, KML, CVAT XML or Pascal VOC.`);
}

async function readJsonText(text: string, collector: Collector): Promise<ReadResult> {
  const json = parseJson(text, collector.options.file, (warning) => collector.warn(warning));
  const top = objectOf(json);
  // Several formats can also be a bare list, which its first item gives away.
  const item = isArray(json) ? objectOf(json[0] ?? { features: [] }) : top;
  if (GEOJSON_TYPES.test(textOf(item.type)) || isArray(item.features) || item.geometry)
    return readGeoJson(json, collector);
  if (/^Topology$/i.test(textOf(top.type)) || isArray(top.arcs))
    return (await import('./maps/read-topojson.ts')).readTopoJson(top, collector);
  if (isArray(top.shapes)) return (await import('./annotations/read-labelme.ts')).readLabelMe(top, collector);
  if (isArray(top.annotations) || isArray(top.images) || 'image_id' in item) {
    return (await import('./annotations/read-coco.ts')).readCoco(json, collector);
  }
  if (top._via_img_metadata || 'filename' in objectOf(Object.values(json ?? {})[0])) {
    return (await import('./annotations/read-via.ts')).readVia(json, collector);
  }
  return collector.fail('This JSON is not GeoJSON, TopoJSON, LabelMe, COCO or VIA.');
}
