import { unzipSync } from 'fflate';
import { InputError, messageOf } from '../../errors.ts';
import { checkLimit } from '../../limits.ts';
import { chooseLayer } from './choose.ts';
import type { Collector } from './collector.ts';
import { baseName, portablePath } from '../paths.ts';

/** The kinds of file to look for in an archive, best first. */
const WANTED = [/\.shp$/i, /\.kml$/i, /\.(geojson|topojson)$/i, /\.(json|xml)$/i, /\.(csv|tsv)$/i];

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
          if (++entries > zip.length / 46) throw new Error('its list of files is damaged');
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
  const take = (path: string): Uint8Array | undefined =>
    Object.values(unzip((name) => name.toLowerCase() === path.toLowerCase()))[0];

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
