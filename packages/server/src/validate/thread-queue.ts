import { createWorkerPool, WorkerError, type WorkerPool } from '@fhir-realms/core/node';
import { Refusal } from '../http/answers.js';
import type { Answer, Call } from '../http/exchange.js';

/** A body of this size takes some tens of milliseconds, which is as long as a small request should have to wait. */
const LARGE_BYTES = 256 * 1024;

export interface ThreadOptions {
  /** The module that each thread runs. It calls `answerCalls`. */
  script: URL;
  /** Each thread gets a copy. */
  workerData?: unknown;
  threads: number;
  /** How many calls may wait. */
  queue: number;
  /** Seconds for a call to wait, and again to run. */
  timeout: number;
}

/** A pool of one thread, so that ending it costs no other call its answer. */
type Thread = Promise<WorkerPool<Call, Answer>>;

interface Waiting {
  isLarge: boolean;
  start(): void;
}

/** Gives each call a thread to itself. Large calls never take the last thread, so small ones pass them. */
export class ThreadQueue {
  private readonly idle: Thread[] = [];
  private readonly busy = new Set<Thread>();
  private readonly waiting = new Set<Waiting>();
  private running = 0;
  private runningLarge = 0;

  constructor(private readonly options: ThreadOptions) {}

  /** `isWanted` says whether the client is still there when its turn comes. */
  async run(call: Call, isWanted: () => boolean): Promise<Answer> {
    const isLarge = call.body.byteLength >= LARGE_BYTES;
    if (this.hasRoom(isLarge)) this.count(isLarge, 1);
    else await this.waitForTurn(isLarge);
    try {
      if (!isWanted()) throw new Refusal('server-busy');
      return await this.runInThread(call);
    } finally {
      this.count(isLarge, -1);
      for (const next of this.waiting) {
        if (!this.hasRoom(false)) break;
        if (this.hasRoom(next.isLarge)) next.start();
      }
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.idle, ...this.busy].map(end));
  }

  private hasRoom(isLarge: boolean): boolean {
    const { threads } = this.options;
    return this.running < threads && (!isLarge || this.runningLarge < Math.max(threads - 1, 1));
  }

  private count(isLarge: boolean, change: number): void {
    this.running += change;
    if (isLarge) this.runningLarge += change;
  }

  private waitForTurn(isLarge: boolean): Promise<void> {
    if (this.waiting.size >= this.options.queue) throw new Refusal('server-busy');
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.waiting.delete(entry);
        reject(new Refusal('server-busy'));
      }, this.options.timeout * 1000);
      const entry: Waiting = {
        isLarge,
        start: () => {
          clearTimeout(timer);
          this.waiting.delete(entry);
          this.count(isLarge, 1);
          resolve();
        },
      };
      this.waiting.add(entry);
    });
  }

  private async runInThread(call: Call): Promise<Answer> {
    const { script, workerData, timeout } = this.options;
    // The thread that was used last has the realms loaded and the code compiled.
    const thread = this.idle.pop() ?? createWorkerPool<Call, Answer>(script, workerData, 1);
    this.busy.add(thread);
    let isLate = false;
    let isDead = false;
    const timer = setTimeout(() => {
      isLate = true;
      void end(thread);
    }, timeout * 1000);
    try {
      return await (await thread).run(call, [call.body.buffer]);
    } catch (error) {
      isDead = error instanceof WorkerError;
      throw isLate ? new Refusal('server-timeout', { limit: timeout }) : error;
    } finally {
      clearTimeout(timer);
      this.busy.delete(thread);
      if (!isLate && !isDead) this.idle.push(thread);
    }
  }
}

async function end(thread: Thread): Promise<void> {
  await (await thread).close();
}
