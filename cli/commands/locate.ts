import { labelOf } from '../../core/document/configuration.ts';
import { locate } from '../../core/geometry/locate.ts';
import { prepare } from '../../core/geometry/prepared.ts';
import { readForReasoning } from '../documents.ts';
import type { ReaderOptions, RowOptions } from '../options.ts';
import { writeRows } from '../rows.ts';

export async function run(file: string, x: number, y: number, options: ReaderOptions & RowOptions): Promise<void> {
  const configuration = await readForReasoning(file, options);
  const rows = configuration.regions.flatMap((region) => {
    const prepared = prepare(region.geometry, configuration);
    const position = prepared ? locate(prepared, x, y) : 'exterior';
    return position === 'exterior' ? [] : [[region.id, labelOf(region), position]];
  });
  await writeRows(['region_id', 'region', 'position'], rows, options);
}
