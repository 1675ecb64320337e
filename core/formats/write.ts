import type { Configuration } from '../document/configuration.ts';
import type { WritableFormatId } from './table.ts';
import type { WriteOptions, WriteResult } from './types.ts';
import { writeCoco } from './annotations/write-coco.ts';
import { writeCsv } from './csv/write-csv.ts';
import { writeGeoJson } from './write-geojson.ts';
import { writeLabelMe } from './annotations/write-labelme.ts';
import { writeQuPath } from './annotations/write-qupath.ts';
import { writeXml } from './xml/write-xml.ts';

type Writer = (configuration: Configuration, options: WriteOptions) => WriteResult;

const WRITERS: Record<WritableFormatId, Writer> = {
  xml: writeXml,
  geojson: writeGeoJson,
  qupath: writeQuPath,
  labelme: writeLabelMe,
  coco: writeCoco,
  csv: writeCsv,
};

const CHUNK_LENGTH = 1 << 16;

/** Joins small pieces, so that a caller can write each chunk as it comes. */
function* batched(pieces: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk) yield chunk;
}

/** A document as the text of a file. One that the format cannot hold at all is an InputError. */
export function writeDocument(
  configuration: Configuration,
  format: WritableFormatId,
  options: WriteOptions = {},
): WriteResult {
  const { chunks, warnings } = WRITERS[format](configuration, options);
  return { chunks: batched(chunks), warnings };
}
