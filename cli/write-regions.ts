import { dirname, resolve } from 'node:path';
import { type Configuration, createRegion, type Region } from '../core/document/configuration.ts';
import { formatForFile, WRITABLE_FORMATS, type WritableFormatId } from '../core/formats/table.ts';
import type { WriteOptions } from '../core/formats/types.ts';
import { writeDocument } from '../core/formats/write.ts';
import { relinked } from '../host/document/image-files.ts';
import { FULL_ACCESS } from '../host/files/access.ts';
import { followLinks } from '../host/files/atomic-file.ts';
import { UsageError, warn } from './messages.ts';
import { writeOutput } from './output.ts';

export interface Target {
  /** Undefined for standard output. */
  readonly path: string | undefined;
  readonly format: WritableFormatId;
}

/** Call it before the work, so that a wrong call is refused at once. */
export function targetOf(output: string | undefined, to?: WritableFormatId): Target {
  const path = output === '-' ? undefined : output;
  const format = to ?? (path === undefined ? 'geojson' : formatForFile(path));
  if (format) return { path, format };
  const formats = WRITABLE_FORMATS.join(', ');
  throw new UsageError(`"${path}" does not end in .xml, .geojson, .json or .csv. "convert --to" can write ${formats}.`);
}

/** `source` is the file beside which the configuration's image link starts. */
export async function writeRegions(
  configuration: Configuration,
  source: string,
  target: Target,
  options?: WriteOptions,
) {
  const from = { folder: await followLinks(dirname(resolve(source))), access: FULL_ACCESS, ownFolders: [] };
  const linked = target.path === undefined ? configuration : await relinked(configuration, from, target.path);
  const { chunks, warnings } = writeDocument(linked, target.format, options);
  warn(warnings);
  await writeOutput(target.path, chunks);
}

/** The regions of a result that may have come out empty. */
export function regionsOf(fields: Pick<Region, 'id' | 'geometry'> & Partial<Region>): Region[] {
  if (fields.geometry.length > 0) return [createRegion(fields)];
  warn(['Nothing is left, so no region is written.']);
  return [];
}
