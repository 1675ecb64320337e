import { labelOf } from '../../core/document/configuration.ts';
import { problemsOf } from '../../core/document/problems.ts';
import { wrongRelations } from '../../core/formats/stored-relations.ts';
import { describeProblem } from '../../core/geometry/validity.ts';
import type { Cell } from '../../core/tables/layout.ts';
import { readAndWarn } from '../documents.ts';
import { say } from '../messages.ts';
import type { ReaderOptions, RowOptions } from '../options.ts';
import { formatOf, writeRows } from '../rows.ts';

const COLUMNS = ['region_id', 'region', 'severity', 'problem', 'x', 'y'];

export async function run(file: string, options: ReaderOptions & RowOptions): Promise<void> {
  const { configuration, storedRelations } = await readAndWarn(file, options, { storedRelations: true });
  const rows: Cell[][] = [];
  for (const { region, problem } of problemsOf(configuration)) {
    rows.push([region.id, labelOf(region), problem.severity, describeProblem(problem.kind), problem.x, problem.y]);
  }
  for (const { regionId, region, problem } of wrongRelations(configuration, storedRelations)) {
    rows.push([regionId, region, 'fault', problem[0].toUpperCase() + problem.slice(1), null, null]);
  }
  if (rows.some(([, , severity]) => severity === 'fault')) process.exitCode = 1;
  await writeRows(COLUMNS, rows, options);
  if (rows.length === 0 && formatOf(options) === 'table') say('No problems were found.');
}
