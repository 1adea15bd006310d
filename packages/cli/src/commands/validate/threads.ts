import { createWorkerPool, mapInOrder, type WorkerPool } from '@fhir-realms/core/node';
import type { Task } from '../../input/tasks.js';
import type { Answer, Job } from './job.js';

/** About where the second that threads take to start and warm up is won back. */
const BYTES_WORTH_THREADS = 96 * 1024 * 1024;
const MOST_THREADS_UNASKED = 8;

export interface Threading {
  /** Absent to decide by the size of the input. */
  jobs: number | undefined;
  /** What is known of that size beforehand. */
  knownBytes: number;
}

/** Answers the tasks in order: here while the input is small, and in worker threads once it is large. */
export async function* answerTasks(
  tasks: AsyncIterable<Task>,
  runHere: (task: Task) => Promise<Answer>,
  job: Job,
  { jobs, knownBytes }: Threading,
): AsyncGenerator<Answer> {
  let pool: WorkerPool<Task, Answer> | undefined;
  let isDecided = false;
  let bytesSeen = 0;

  const run = async (task: Task): Promise<Answer> => {
    const buffer = bufferOf(task);
    // One large resource gains nothing from a thread; it is what follows that may.
    const expectedBytes = Math.max(knownBytes - (buffer?.byteLength ?? 0), bytesSeen);
    bytesSeen += buffer?.byteLength ?? 0;
    if (!isDecided && (jobs !== undefined || expectedBytes >= BYTES_WORTH_THREADS)) {
      isDecided = true;
      const size = jobs ?? Math.min((await import('node:os')).availableParallelism(), MOST_THREADS_UNASKED);
      if (size > 1) pool = await createWorkerPool(new URL(import.meta.resolve('#commands/validate/worker')), job, size);
    }
    return pool ? pool.run(task, buffer && [buffer]) : runHere(task);
  };

  try {
    yield* mapInOrder(tasks, run, () => pool?.window ?? 1);
  } finally {
    await pool?.close();
  }
}

function bufferOf(task: Task): ArrayBuffer | undefined {
  return task.kind === 'lines' ? task.block.bytes.buffer : task.kind === 'resource' ? task.bytes.buffer : undefined;
}
