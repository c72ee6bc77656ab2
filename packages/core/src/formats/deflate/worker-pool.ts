import { Worker } from 'node:worker_threads';
import {
  deflateBlocks,
  type Deflated,
  type Task,
} from '../../../../runtime/src/deflate/deflate-blocks.ts';

const WORKER = `
const { parentPort, workerData } = require('node:worker_threads');
const node = { crypto: require('node:crypto'), fs: require('node:fs'), zlib: require('node:zlib') };
const deflateBlocks = ${deflateBlocks.toString()};
parentPort.on('message', (tasks) => {
  const result = deflateBlocks(node, tasks, workerData);
  parentPort.postMessage(result, [result.data.buffer]);
});`;

/** Enough that a worker has its next batch at hand while this thread is busy. */
const BATCHES_IN_HAND = 8;

interface Job {
  tasks: Task[];
  resolve(result: Deflated): void;
  reject(error: unknown): void;
}

export interface WorkerPool {
  run(tasks: Task[]): Promise<Deflated>;
  close(): Promise<void>;
}

/** Threads that run `deflateBlocks`. They start when there is work for them. */
export function startPool(size: number, claimed: BigUint64Array): WorkerPool {
  const workers: { thread: Worker; jobs: Job[] }[] = [];
  const waiting: Job[] = [];
  let failure: unknown;

  function fail(error: unknown): void {
    failure ??= error;
    for (const job of [waiting, ...workers.map(({ jobs }) => jobs)].flatMap((jobs) =>
      jobs.splice(0),
    ))
      job.reject(failure);
  }

  function start() {
    // A worker makes many short-lived buffers; a small young generation has them freed early.
    const resourceLimits = { maxYoungGenerationSizeMb: 4 };
    const thread = new Worker(WORKER, {
      eval: true,
      execArgv: [],
      workerData: claimed,
      resourceLimits,
    });
    const jobs: Job[] = [];
    thread.on('error', fail).on('message', (result: Deflated) => {
      jobs.shift()?.resolve(result);
      dispatch();
    });
    workers.push({ thread, jobs });
  }

  function dispatch(): void {
    while (waiting.length > 0) {
      if (workers.length < size && workers.every(({ jobs }) => jobs.length > 0)) start();
      const [worker] = workers.toSorted((a, b) => a.jobs.length - b.jobs.length);
      const job = worker && worker.jobs.length < BATCHES_IN_HAND ? waiting.shift() : undefined;
      if (!worker || !job) return;
      worker.jobs.push(job);
      worker.thread.postMessage(job.tasks);
    }
  }

  return {
    run: (tasks) =>
      new Promise((resolve, reject) => {
        waiting.push({ tasks, resolve, reject });
        if (failure) fail(failure);
        else dispatch();
      }),
    close: async () => void (await Promise.all(workers.map(({ thread }) => thread.terminate()))),
  };
}
