import { prepare } from '../../core/geometry/prepared.ts';
import type { Frame } from '../../core/geometry/types.ts';
import { createLayout } from '../../core/tables/layout.ts';
import { relationColumns, RelationRows } from '../../core/tables/relation-rows.ts';
import { allAtOnce } from '../ui/use-sliced.ts';
import type { Mode } from './grid-model.ts';
import { type Axes, candidatesAmong, type PairFilter, testOf } from './pair-filter.ts';

/** The pairs that the grid shows, a row of it at a time, as `cardirect relations` would write them. */
export function* gridCsv({ rows, columns }: Axes, frame: Frame, mode: Mode, filter: PairFilter): Generator<string> {
  const choice = { percent: mode === 'percentages', topology: mode === 'topology' };
  const layout = { format: 'csv', columns: relationColumns(choice) } as const;
  yield createLayout(layout).header;

  const writer = new RelationRows({ frame, primaries: rows, references: columns, choice, layout });
  const decoder = new TextDecoder();
  const write = (from: number, count: number) => decoder.decode(writer.write(from, from + count));
  const candidatesFor = allAtOnce(candidatesAmong(columns, frame, filter));
  const test = testOf(filter);
  for (const [index, { geometry }] of rows.entries()) {
    const first = index * columns.length;
    const p = prepare(geometry, frame);
    if (filter === 'any') yield write(first, columns.length);
    else if (p) {
      const matching = candidatesFor(p).filter(({ prepared }) => test(p, prepared));
      yield matching.map((column) => write(first + column.index, 1)).join('');
    }
  }
}
