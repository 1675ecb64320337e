import { checkLimit } from '../../limits.ts';
import { encodingLabel } from '../common/code-pages.ts';
import type { Collector } from '../common/collector.ts';
import { systemOfPrj } from '../common/coordinate-system.ts';
import { driverEncoding, readDbf } from './dbf.ts';
import { decodeText } from '../decode.ts';
import { baseName, withoutExtension } from '../paths.ts';
import { describe } from '../common/properties.ts';
import { idOf } from '../read-geojson.ts';
import { shapesOf } from './shp.ts';
import type { ReadOptions, ReadResult } from '../types.ts';
import { quoted } from '../wording.ts';

/** These stand for the setting of the machine that wrote the file, and so name no code page. */
const WRITERS_OWN_PAGE = /^(system|oem|ansi)$/i;

/** Reads a .shp file with the .dbf, .cpg and .prj files beside it. */
export async function readShapefile(
  shp: Uint8Array,
  { file = '', sibling }: Pick<ReadOptions, 'file' | 'sibling'>,
  collector: Collector,
): Promise<ReadResult> {
  const stem = withoutExtension(baseName(file));
  const part = async (extension: string) =>
    (await sibling?.(`${stem}.${extension}`)) ?? (await sibling?.(`${stem}.${extension.toUpperCase()}`));
  const [dbf, cpg, prj] = [await part('dbf'), await part('cpg'), await part('prj')];

  let rows: ReturnType<typeof readDbf> | undefined;
  if (dbf) {
    checkLimit('fileBytes', dbf.length, { file: `${stem}.dbf` });
    const named = cpg && decodeText(cpg, { file: `${stem}.cpg` }).trim();
    const page = named?.replace(WRITERS_OWN_PAGE, '');
    collector.encoding = encodingLabel(collector.options.encoding ?? (page || driverEncoding(dbf)) ?? 'utf-8');
    rows = readDbf(dbf, collector.encoding, `${stem}.dbf`, collector);
  } else collector.warn(`Names and attributes are missing, because ${quoted(`${stem}.dbf`)} is not beside the file.`);

  let count = 0;
  for (const parts of shapesOf(shp, collector)) {
    const row = rows && count < rows.length ? rows[count] : {};
    count++;
    if (row)
      collector.addFeature(
        { id: idOf({}, row, collector), ...describe(row, collector, true) },
        parts,
        `record ${count}`,
      );
    else collector.skip('deleted record');
  }
  if (rows && rows.length !== count) {
    collector.fail(
      `There are ${count} shapes but ${rows.length} rows in ${stem}.dbf, so the two files do not belong together.`,
    );
  }
  if (prj) collector.noteCoordinateSystem(systemOfPrj(decodeText(prj, { encoding: 'windows-1252' })));
  return collector.finish('shapefile', { yAxis: 'up' });
}
