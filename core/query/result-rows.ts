import { labelOf } from '../document/configuration.ts';
import type { QueryRun } from './run.ts';

export function resultColumns(variables: readonly string[]): string[] {
  return variables.flatMap((variable) => [`${variable}_id`, variable]);
}

/** The cells under `resultColumns`, for the rows of one `read`. */
export function* resultCells({ variables, regions }: QueryRun, positions: Int32Array): Generator<string[]> {
  for (let at = 0; at < positions.length;) {
    const cells: string[] = [];
    for (let column = 0; column < variables.length; column++) {
      const region = regions[positions[at++]];
      cells.push(region.id, labelOf(region));
    }
    yield cells;
  }
}
