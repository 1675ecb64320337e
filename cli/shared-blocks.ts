import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { RelationRows, RelationTable } from '../core/tables/relation-rows.ts';
import { installation } from './installation.ts';
import type { PairRange } from './relation-blocks.ts';

/** Each worker holds its own copy of the regions, and all rows pass through this thread, so more would not help. */
const MOST_WORKERS = 15;
/** So that a worker has its next block while this thread is busy with one. */
const BLOCKS_PER_WORKER = 3;

interface SharedJob {
  readonly table: RelationTable;
  /** This thread's own writer. */
  readonly rows: RelationRows;
  rangeOf(block: number): PairRange;
  readonly first: number;
  readonly end: number;
  readonly threads: number;
}

/** Blocks `first` up to `end`, in order, from workers and from this thread whenever it would otherwise wait. */
export async function* sharedBlocks({
  table,
  rows,
  rangeOf,
  first,
  end,
  threads,
}: SharedJob): AsyncIterable<Uint8Array> {
  const finished = new Map<number, Uint8Array>();
  const workerCount = Math.min(threads - 1, MOST_WORKERS);
  let wanted = first;
  let next = first;
  let wake = () => {};
  // Memory stays flat because no thread runs further ahead of the output than this.
  const mayStart = () => next < Math.min(end, wanted + 2 * (workerCount + 1) * BLOCKS_PER_WORKER);

  const helpers = Array.from({ length: workerCount }, () => {
    const worker = new Worker(join(installation.root, 'dist/cli/relations-worker.js'), { workerData: table });
    const helper = { worker, isReady: false, blocks: [] as number[] };
    worker.on('message', (bytes: Uint8Array | 'ready') => {
      if (bytes === 'ready') helper.isReady = true;
      else finished.set(helper.blocks.shift()!, bytes);
      wake();
    });
    // Most likely it ran out of memory. Its blocks are then done here.
    worker.on('error', () => {
      helper.isReady = false;
      for (const block of helper.blocks.splice(0)) finished.set(block, rows.write(...rangeOf(block)).slice());
      wake();
    });
    return helper;
  });

  try {
    while (wanted < end) {
      for (const { worker, isReady, blocks } of helpers) {
        while (isReady && blocks.length < BLOCKS_PER_WORKER && mayStart()) {
          worker.postMessage(rangeOf(next));
          blocks.push(next++);
        }
      }
      const block = finished.get(wanted);
      if (block) {
        finished.delete(wanted++);
        yield block;
      } else if (mayStart()) {
        finished.set(next, rows.write(...rangeOf(next++)).slice());
        await setImmediate();
      } else {
        await new Promise<void>((resolve) => (wake = resolve));
      }
    }
  } finally {
    await Promise.all(helpers.map(({ worker }) => worker.terminate()));
  }
}
