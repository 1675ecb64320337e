import { availableParallelism } from 'node:os';
import { RelationRows, type RelationTable } from '../core/tables/relation-rows.ts';

const PAIRS_PER_BLOCK = 16_384;
/** Until then the code is still being compiled, and its pace says little. */
const TRIAL_MS = 250;
/** A worker must first be sent the regions and prepare them for itself. */
const WORTH_SHARING_MS = 3000;

export type PairRange = readonly [from: number, to: number];

/** The table's rows in order. Other cores join in once the job has shown itself to be long. */
export async function* relationBlocks(table: RelationTable, onProgress: (fraction: number) => void) {
  const rows = new RelationRows(table);
  const pairCount = table.primaries.length * table.references.length;
  const blockCount = Math.ceil(pairCount / PAIRS_PER_BLOCK);
  const rangeOf = (block: number): PairRange => [
    block * PAIRS_PER_BLOCK,
    Math.min((block + 1) * PAIRS_PER_BLOCK, pairCount),
  ];
  const asked = Math.floor(Number(process.env.CARDIRECT_THREADS));
  const threads = asked || availableParallelism();

  let done = 0;
  let spentMs = 0;
  const isLong = () => spentMs > TRIAL_MS && spentMs * (blockCount / done - 1) > WORTH_SHARING_MS;
  while (done < blockCount && !(threads > 1 && (asked || isLong()))) {
    const started = performance.now();
    const block = rows.write(...rangeOf(done));
    spentMs += performance.now() - started;
    yield block;
    onProgress(++done / blockCount);
  }
  if (done === blockCount) return;

  const { sharedBlocks } = await import('./shared-blocks.ts');
  for await (const block of sharedBlocks({ table, rows, rangeOf, first: done, end: blockCount, threads })) {
    yield block;
    onProgress(++done / blockCount);
  }
}
