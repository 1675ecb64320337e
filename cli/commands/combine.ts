import { labelOf } from '../../core/document/configuration.ts';
import { geometryWarnings } from '../../core/document/problems.ts';
import { combine, type SetOperation } from '../../core/geometry/overlay.ts';
import { planarAdvice, readAndWarn, requireRegion } from '../documents.ts';
import { warn } from '../messages.ts';
import type { OutputOptions, ReaderOptions } from '../options.ts';
import { regionsOf, targetOf, writeRegions } from '../write-regions.ts';

export async function run(
  file: string,
  operation: SetOperation,
  names: string[],
  options: ReaderOptions & OutputOptions,
) {
  const target = targetOf(options.output);
  const { configuration } = await readAndWarn(file, options);
  const operands = names.map((name) => requireRegion(configuration, name, file));
  const chosen = { ...configuration, regions: operands };
  warn([...geometryWarnings(chosen), ...planarAdvice(chosen)]);
  const geometries = operands.map((region) => region.geometry);
  const regions = regionsOf({
    id: operation,
    name: `${operation} of ${operands.map(labelOf).join(', ')}`,
    color: operands[0].color,
    geometry: combine(operation, geometries, configuration),
  });
  await writeRegions({ ...configuration, regions, queries: [] }, file, target);
}
