import { applyEdit } from '../../core/document/edits.ts';
import { geometryWarnings, repairEdit } from '../../core/document/problems.ts';
import { InputError } from '../../core/errors.ts';
import { FORMATS, type WritableFormatId } from '../../core/formats/table.ts';
import type { WriteOptions } from '../../core/formats/types.ts';
import { isRicher } from '../../host/document/origin.ts';
import { planarAdvice, readAndWarn } from '../documents.ts';
import { say, warn } from '../messages.ts';
import type { ReaderOptions } from '../options.ts';
import { filesOf, isSameFile } from '../same-file.ts';
import { targetOf, writeRegions } from '../write-regions.ts';

interface ConvertOptions extends ReaderOptions, WriteOptions {
  readonly to?: WritableFormatId;
  readonly repair?: boolean;
}

export async function run(input: string, output: string, options: ConvertOptions): Promise<void> {
  const target = targetOf(output, options.to);
  const read = await readAndWarn(input, options);
  const isInput = filesOf(input).some((file) => isSameFile(file, target.path));
  if (isInput && (isRicher(read) || read.format !== target.format)) {
    const reason = `Writing over this ${FORMATS[read.format].label} file could lose what it holds. Choose another name.`;
    throw new InputError(reason, { file: output });
  }
  let { configuration } = read;
  if (options.repair) {
    const advice = planarAdvice(configuration);
    const repairs = repairEdit(configuration);
    configuration = applyEdit(configuration, repairs).configuration;
    if (repairs.length > 0) say(`Repaired ${repairs.length} of ${configuration.regions.length} regions.`);
    warn([...advice.map((text) => `Rings were cut at the antimeridian. ${text}`), ...geometryWarnings(configuration)]);
  }
  await writeRegions(configuration, input, target, { relations: options.relations });
}
