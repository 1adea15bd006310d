import type { Worker } from 'node:worker_threads';
import { UsageError } from '../../model/usage-error.js';

export type Reply<Answer> = { answer: Answer } | { failure: string; isUsage: boolean };

export interface WorkerPool<Task, Answer> {
  /** How many tasks to keep under way, so that no thread waits for work. */
  window: number;
  run(task: Task, transfer?: ArrayBuffer[]): Promise<Answer>;
  close(): Promise<void>;
}

interface Thread<Answer> {
  worker: Worker;
  waiting: { resolve(answer: Answer): void; reject(error: Error): void }[];
}

const TASKS_PER_THREAD = 4;

/** A thread stopped with its work undone, so the results are incomplete. */
export class WorkerError extends Error {
  override readonly name = 'WorkerError';
}

/** Starts up to `size` threads, as they are needed, on a script that calls `serveTasks`. */
export async function createWorkerPool<Task, Answer>(
  script: URL,
  workerData: unknown,
  size: number,
): Promise<WorkerPool<Task, Answer>> {
  const { Worker } = await import('node:worker_threads');
  const threads: Thread<Answer>[] = [];
  let failure: Error | undefined;

  const fail = (reason: string): void => {
    failure ??= new WorkerError(`A worker thread stopped (${reason}), so the results are incomplete.`);
    for (const { waiting } of threads) for (const task of waiting.splice(0)) task.reject(failure);
  };

  const startThread = (): Thread<Answer> => {
    const thread: Thread<Answer> = { worker: new Worker(script, { workerData }), waiting: [] };
    thread.worker.on('error', (error) => fail(error.message));
    thread.worker.on('exit', (code) => fail(`exit code ${code}`));
    thread.worker.on('message', (reply: Reply<Answer>) => {
      const task = thread.waiting.shift();
      if ('answer' in reply) task?.resolve(reply.answer);
      else task?.reject(reply.isUsage ? new UsageError(reply.failure) : new Error(reply.failure));
    });
    threads.push(thread);
    return thread;
  };

  const leastBusy = (): Thread<Answer> => {
    const [best] = threads.toSorted((a, b) => a.waiting.length - b.waiting.length);
    return !best || (best.waiting.length > 0 && threads.length < size) ? startThread() : best;
  };

  return {
    window: size * TASKS_PER_THREAD,
    run: (task, transfer = []) =>
      new Promise((resolve, reject) => {
        if (failure) return reject(failure);
        const thread = leastBusy();
        thread.waiting.push({ resolve, reject });
        thread.worker.postMessage(task, transfer);
      }),
    async close() {
      await Promise.all(threads.map(({ worker }) => worker.terminate()));
    },
  };
}

/** The worker's side of a pool: answers each task in turn. */
export async function serveTasks<Data, Task, Answer>(
  prepare: (workerData: Data) => Promise<(task: Task) => Answer | Promise<Answer>>,
): Promise<void> {
  const { parentPort, workerData } = await import('node:worker_threads');
  const prepared = prepare(workerData as Data);
  let turn: Promise<unknown> = prepared.catch(() => undefined);
  const answer = async (task: Task): Promise<Reply<Answer>> => {
    try {
      return { answer: await (await prepared)(task) };
    } catch (error) {
      if (error instanceof Error && error.name === 'UsageError') return { failure: error.message, isUsage: true };
      return { failure: (error instanceof Error && error.stack) || String(error), isUsage: false };
    }
  };
  parentPort?.on('message', (task: Task) => {
    turn = turn.then(async () => parentPort.postMessage(await answer(task)));
  });
}
