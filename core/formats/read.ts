import type { Frame, Line } from '../geometry/types.ts';
import { checkLimit } from '../limits.ts';
import { Collector } from './collector.ts';
import { decodeText, encodingOf, looksLikeUtf8 } from './decode.ts';
import { parseJson } from './json-text.ts';
import { isGeoJson, readGeoJson } from './read-geojson.ts';
import type { ReadOptions, ReadResult } from './types.ts';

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

async function readBytes(bytes: Uint8Array, collector: Collector): Promise<ReadResult> {
  checkLimit('fileBytes', bytes.length, collector.place);
  const text = readText(bytes, collector);
  const first = /[^\s\p{Cc}]/u.exec(text)?.[0];
  if (first === undefined) collector.fail('The file is empty.');
  return first === '<' ? readXmlText(text, collector) : readJsonText(text, collector);
}

function readText(bytes: Uint8Array, collector: Collector): string {
  const encoding = (collector.encoding = encodingOf(bytes, collector.options.encoding));
  if (!collector.options.encoding && !encoding.startsWith('utf-') && looksLikeUtf8(bytes)) {
    collector.warn(
      `The file declares ${encoding} but looks like UTF-8. If its text is garbled, set --encoding to utf-8.`,
    );
  }
  return decodeText(bytes, collector.options);
}

async function readXmlText(text: string, collector: Collector): Promise<ReadResult> {
  const { parseXml } = await import('./xml-element.ts');
  const root = parseXml(text, collector.options.file);
  if (root.key === 'image') return (await import('./read-xml.ts')).readXml(root, collector);
  return root.fail(`XML that starts with <${root.name}> is not CARDIRECT XML, KML, CVAT XML or Pascal VOC.`);
}

async function readJsonText(text: string, collector: Collector): Promise<ReadResult> {
  const json = parseJson(text, collector.options.file, (warning) => collector.warn(warning));
  if (isGeoJson(json)) return readGeoJson(json, collector);
  return collector.fail('This JSON is not GeoJSON, TopoJSON, LabelMe, COCO or VIA.');
}
