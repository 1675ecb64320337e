import { parentPort, workerData } from 'node:worker_threads';
import { RelationRows } from '../core/tables/relation-rows.ts';
import type { PairRange } from './relation-blocks.ts';

const rows = new RelationRows(workerData);

parentPort?.on('message', (range: PairRange) => {
  const bytes = rows.write(...range).slice();
  parentPort?.postMessage(bytes, [bytes.buffer]);
});
parentPort?.postMessage('ready');
