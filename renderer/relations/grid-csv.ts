import { labelOf } from '../../core/document/configuration.ts';
import { csvRow } from '../../core/formats/csv-text.ts';
import { prepare } from '../../core/geometry/prepared.ts';
import type { Frame } from '../../core/geometry/types.ts';
import { formatCardinal, TILES } from '../../core/relations/tiles.ts';
import { topology } from '../../core/relations/topology.ts';
import { type Axes, type Mode, type PairFilter, testOf } from './grid-model.ts';
import { sharesOf } from './shares.ts';

/** The pairs that the grid shows, a row of it at a time, in the columns of `cardirect relations`. */
export function* gridCsv({ rows, columns }: Axes, frame: Frame, mode: Mode, filter: PairFilter): Generator<string> {
  const more = { cardinal: [], percentages: TILES, topology: ['topology'] }[mode];
  yield csvRow(['primary_id', 'primary', 'reference_id', 'reference', 'relation', ...more]);
  const test = testOf(filter);
  for (const row of rows) {
    const p = prepare(row.geometry, frame);
    let text = '';
    for (const column of columns) {
      const q = prepare(column.geometry, frame);
      if (!p || !q || row === column || !test(p, q)) continue;
      const { relation, percentages } = sharesOf(p, q);
      const cells: (string | number)[] = [row.id, labelOf(row), column.id, labelOf(column), formatCardinal(relation)];
      if (mode === 'percentages') for (const share of percentages) cells.push(Math.round(share * 1e6) / 1e6);
      if (mode === 'topology') cells.push(topology(p, q));
      text += csvRow(cells);
    }
    yield text;
  }
}
