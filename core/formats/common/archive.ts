import { Gunzip, unzipSync } from 'fflate';
import { InputError, messageOf } from '../../errors.ts';
import { checkLimit } from '../../limits.ts';
import { chooseLayer } from './choose.ts';
import type { Collector } from './collector.ts';
import { baseName, portablePath } from '../paths.ts';

import { quoted } from '../wording.ts';

/** The kinds of file to look for in an archive, best first. */
const WANTED = [/\.shp$/i, /\.kml$/i, /\.(geojson|topojson)$/i, /\.(json|xml)$/i, /\.(csv|tsv)$/i];

/** An entry in a zip file's directory: how it starts, its least length, and where its checksum lies. */
const [ENTRY_MARK, ENTRY_BYTES, ENTRY_CHECKSUM] = [0x504b0102, 46, 16];
/** These many bytes unpack to at most a thousand times as many. */
const GZIP_STEP = 1 << 14;

export interface Entry {
  readonly file: string;
  readonly bytes: Uint8Array;
  readonly sibling: (name: string) => Uint8Array | undefined;
}

/** The document in a zip or KMZ archive. Only what is asked for is unpacked, and only into memory. */
export function openArchive(zip: Uint8Array, collector: Collector): Entry {
  let unpacked = 0;
  const unzip = (isWanted: (name: string) => boolean) => {
    let entries = 0;
    try {
      return unzipSync(zip, {
        filter({ name, originalSize }) {
          // A damaged count would have the library list the same bytes billions of times.
          if (++entries > zip.length / ENTRY_BYTES) throw new Error('its list of files is damaged');
          if (!isWanted(portablePath(name))) return false;
          // The library unpacks into a buffer of the declared size, so a false size cannot take more memory.
          checkLimit('unzippedBytes', (unpacked += originalSize), collector.place);
          return true;
        },
      });
    } catch (error) {
      if (error instanceof InputError) throw error;
      return collector.fail(`The archive is damaged, encrypted or packed by an unusual method: ${messageOf(error)}.`);
    }
  };
  const take = (path: string) => {
    const bytes = Object.values(unzip((name) => name.toLowerCase() === path.toLowerCase())).at(0);
    if (bytes && !listsChecksum(zip, crc32(bytes))) collector.fail(`The archive is damaged within ${quoted(path)}.`);
    return bytes;
  };

  const names: string[] = [];
  unzip((name) => {
    if (!/(^|\/)(__MACOSX\/|\._)/.test(name)) names.push(name);
    return false;
  });
  if (names.includes('[Content_Types].xml') || names.includes('META-INF/manifest.xml')) {
    collector.fail('This is a spreadsheet or another office document. Save its table as CSV, with a WKT column.');
  }
  const layers = WANTED.map((kind) => names.filter((name) => kind.test(name))).find((found) => found.length > 0);
  const file = chooseLayer(
    layers ?? collector.fail('The archive holds no Shapefile, KML, JSON, XML or CSV file.'),
    collector,
  );
  const folder = file.slice(0, -baseName(file).length);
  return { file, bytes: take(file)!, sibling: (name) => take(folder + name) };
}

/** The content of a gzip file, as QuPath can export it. */
export function gunzip(packed: Uint8Array, collector: Collector): Uint8Array {
  const inflate = (take: (chunk: Uint8Array, offset: number) => void) => {
    let length = 0;
    const stream = new Gunzip((chunk) => {
      take(chunk, length);
      checkLimit('unzippedBytes', (length += chunk.length), collector.place);
    });
    for (let at = 0; at < packed.length; at += GZIP_STEP) {
      stream.push(packed.subarray(at, at + GZIP_STEP), at + GZIP_STEP >= packed.length);
    }
    return length;
  };
  try {
    // The declared size is only true modulo 2^32, so a first pass that keeps nothing measures the content.
    const bytes = new Uint8Array(inflate(() => {}));
    inflate((chunk, offset) => bytes.set(chunk, offset));
    if (crc32(bytes) === viewOf(packed).getUint32(packed.length - 8, true)) return bytes;
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  return collector.fail('The gzip file is damaged, cut short or in several parts. Unpack it first.');
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The library checks no checksums, and a damaged Shapefile would pass for one with other coordinates. */
function listsChecksum(zip: Uint8Array, checksum: number): boolean {
  const view = viewOf(zip);
  for (let at = zip.length - ENTRY_BYTES; at >= 0; at--) {
    if (view.getUint32(at) === ENTRY_MARK && view.getUint32(at + ENTRY_CHECKSUM, true) === checksum) return true;
  }
  return false;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}
