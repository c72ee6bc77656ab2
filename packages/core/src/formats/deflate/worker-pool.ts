import { Worker } from 'node:worker_threads';
import workerScript from '@package-splitter/runtime/deflate-worker?script=cjs';
import type { ClaimTable } from '@package-splitter/runtime/deflate/claim-table';
import type { DeflatedBatch, DeflateTask } from '@package-splitter/runtime/deflate/deflate-blocks';

/** Enough that a worker has its next batch at hand while the main thread is busy. */
const MAX_JOBS_PER_WORKER = 8;

interface Job {
  tasks: DeflateTask[];
  resolve(batch: DeflatedBatch): void;
  reject(error: unknown): void;
}

interface PoolWorker {
  thread: Worker;
  /** The jobs that were sent to the thread, which answers them in this order. */
  jobs: Job[];
}

/** Threads that run `deflateBlocks`. Each thread starts only when there is work for it. */
export class WorkerPool {
  readonly #maxWorkers: number;
  readonly #claims: ClaimTable;
  readonly #workers: PoolWorker[] = [];
  readonly #waitingJobs: Job[] = [];
  /** The first error of any thread. Once there is one, every job fails with it. */
  #failure: unknown;

  constructor(maxWorkers: number, claims: ClaimTable) {
    this.#maxWorkers = maxWorkers;
    this.#claims = claims;
  }

  run(tasks: DeflateTask[]): Promise<DeflatedBatch> {
    return new Promise((resolve, reject) => {
      this.#waitingJobs.push({ tasks, resolve, reject });
      if (this.#failure) this.#rejectAllJobs(this.#failure);
      else this.#dispatchJobs();
    });
  }

  async close(): Promise<void> {
    await Promise.all(this.#workers.map(({ thread }) => thread.terminate()));
  }

  #dispatchJobs(): void {
    while (this.#waitingJobs.length > 0) {
      const areAllBusy = this.#workers.every(({ jobs }) => jobs.length > 0);
      if (areAllBusy && this.#workers.length < this.#maxWorkers) this.#startWorker();
      const [leastBusyWorker] = this.#workers.toSorted((a, b) => a.jobs.length - b.jobs.length);
      if (!leastBusyWorker || leastBusyWorker.jobs.length >= MAX_JOBS_PER_WORKER) return;
      const job = this.#waitingJobs.shift();
      if (!job) return;
      leastBusyWorker.jobs.push(job);
      leastBusyWorker.thread.postMessage(job.tasks);
    }
  }

  #startWorker(): void {
    // The script is given as text: under Yarn Plug'n'Play, a file of this package may be in a zip.
    const thread = new Worker(workerScript, {
      eval: true,
      execArgv: [],
      workerData: this.#claims,
      // A worker makes many short-lived buffers, and a small young generation frees them early.
      resourceLimits: { maxYoungGenerationSizeMb: 4 },
    });
    const jobs: Job[] = [];
    thread.on('error', (error) => this.#rejectAllJobs(error));
    thread.on('message', (batch: DeflatedBatch) => {
      jobs.shift()?.resolve(batch);
      this.#dispatchJobs();
    });
    this.#workers.push({ thread, jobs });
  }

  #rejectAllJobs(error: unknown): void {
    this.#failure ??= error;
    const queues = [this.#waitingJobs, ...this.#workers.map(({ jobs }) => jobs)];
    for (const queue of queues) {
      for (const job of queue.splice(0)) job.reject(this.#failure);
    }
  }
}
