import type { Engine, Request, Response } from './protocol.js';

const TIME_LIMIT = 120_000;

/** The worker ended with its work undone. */
export class EngineStopped extends Error {}

interface Pending {
  resolve(answer: unknown): void;
  reject(error: Error): void;
}

/** The page's side of the worker. One that fails or runs too long is replaced at the next call. */
export class EngineClient {
  private worker: Worker | undefined;
  private readonly pending = new Map<number, Pending>();
  private lastId = 0;

  async call<Method extends keyof Engine>(
    method: Method,
    ...args: Parameters<Engine[Method]>
  ): Promise<Awaited<ReturnType<Engine[Method]>>> {
    const request: Request<Method> = { id: ++this.lastId, method, args };
    const timer = setTimeout(() => this.stop(new EngineStopped()), TIME_LIMIT);
    try {
      const answer = await new Promise((resolve, reject) => {
        this.pending.set(request.id, { resolve, reject });
        (this.worker ??= this.start()).postMessage(request);
      });
      return answer as Awaited<ReturnType<Engine[Method]>>;
    } finally {
      clearTimeout(timer);
      this.pending.delete(request.id);
    }
  }

  private start(): Worker {
    const worker = new Worker('worker.js', { type: 'module' });
    worker.addEventListener('error', () => this.stop(new EngineStopped()));
    worker.addEventListener('message', ({ data }: MessageEvent<Response>) => {
      if ('answer' in data) this.pending.get(data.id)?.resolve(data.answer);
      // A worker remembers an import that failed, so only a new one can try again.
      else this.stop(new Error(data.failure));
    });
    return worker;
  }

  private stop(reason: Error): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const { reject } of this.pending.values()) reject(reason);
  }
}
