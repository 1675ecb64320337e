import { applyEdit } from '../../core/document/edits.ts';
import { geometryWarnings, repairEdit } from '../../core/document/problems.ts';
import { InputError } from '../../core/errors.ts';
import { FORMATS, type WritableFormatId } from '../../core/formats/table.ts';
import type { WriteOptions } from '../../core/formats/types.ts';
import { isRicher } from '../../host/document/origin.ts';
import { readAndWarn } from '../documents.ts';
import { say, warn } from '../messages.ts';
import type { ReaderOptions } from '../options.ts';
import { isSameFile } from '../same-file.ts';
import { targetOf, writeRegions } from '../write-regions.ts';

interface ConvertOptions extends ReaderOptions, WriteOptions {
  readonly to?: WritableFormatId;
  readonly repair?: boolean;
}

export async function run(input: string, output: string, options: ConvertOptions): Promise<void> {
  const target = targetOf(output, options.to);
  const read = await readAndWarn(input, options);
  if (isSameFile(input, target.path) && (isRicher(read) || read.format !== target.format)) {
    const reason = `Writing over this ${FORMATS[read.format].label} file could lose what it holds. Choose another name.`;
    throw new InputError(reason, { file: output });
  }
  let { configuration } = read;
  if (options.repair) {
    const repairs = repairEdit(configuration);
    configuration = applyEdit(configuration, repairs).configuration;
    if (repairs.length > 0) say(`Repaired ${repairs.length} of ${configuration.regions.length} regions.`);
    warn(geometryWarnings(configuration));
  }
  await writeRegions(configuration, input, target, { relations: options.relations });
}
