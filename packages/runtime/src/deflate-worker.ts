// What each thread of the core's worker pool runs. It answers batches in the order that they come.
import { parentPort, workerData } from 'node:worker_threads';
import type { ClaimTable } from './deflate/claim-table.ts';
import { deflateBlocks, type DeflateTask } from './deflate/deflate-blocks.ts';

const claims: ClaimTable = workerData;

parentPort?.on('message', (tasks: DeflateTask[]) => {
  const batch = deflateBlocks(tasks, claims);
  parentPort?.postMessage(batch, [batch.data.buffer]);
});
