import { createConfiguration } from '../../core/document/configuration.ts';
import { readLinework } from '../../core/formats/read.ts';
import { writeLines } from '../../core/formats/write-geojson.ts';
import { extractRegion } from '../../core/geometry/extraction.ts';
import { readInput, readOptionsFor } from '../documents.ts';
import { warn } from '../messages.ts';
import type { OutputOptions, ReaderOptions } from '../options.ts';
import { writeOutput } from '../output.ts';
import { regionsOf, targetOf, writeRegions } from '../write-regions.ts';

interface ExtractOptions extends ReaderOptions, OutputOptions {
  readonly rejected?: string;
}

export async function run(file: string, options: ExtractOptions): Promise<void> {
  const target = targetOf(options.output);
  const { lines, frame, warnings } = await readLinework(await readInput(file), readOptionsFor(file, options));
  warn(warnings);
  const { geometry, rejected } = extractRegion(lines);
  if (options.rejected !== undefined) await writeOutput(options.rejected, writeLines(rejected, frame));
  else if (rejected.length > 0) warn([`Segments rejected: ${rejected.length}. --rejected writes them to a file.`]);
  const regions = regionsOf({ id: 'extracted', geometry });
  await writeRegions(createConfiguration({ ...frame, regions }), file, target);
}
