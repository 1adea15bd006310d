import type { IncomingMessage } from 'node:http';
import { joinChunks } from '@fhir-realms/core/node';
import { Refusal } from './answers.js';

/** All the bodies in memory together may be this many times the limit for one, or the least total if that is more. */
const FULL_BODIES = 4;
const LEAST_TOTAL = 64 * 2 ** 20;

/** Reads bodies within a limit for each and one for all. Bytes count as they come, so announcing them reserves nothing. */
export class BodyReader {
  private free: number;

  constructor(private readonly limit: number) {
    this.free = Math.max(limit * FULL_BODIES, LEAST_TOTAL);
  }

  /** The body counts until `use` is done with it. */
  async read<Used>(request: IncomingMessage, use: (body: Uint8Array<ArrayBuffer>) => Promise<Used>): Promise<Used> {
    const { limit } = this;
    if (Number(request.headers['content-length']) > limit) throw new Refusal('request-size', { limit });
    const chunks: Buffer[] = [];
    let size = 0;
    try {
      await new Promise<void>((resolve, reject) => {
        const take = (chunk: Buffer): void => {
          if (size + chunk.length > limit) return stop(new Refusal('request-size', { limit }));
          if (chunk.length > this.free) return stop(new Refusal('server-busy'));
          this.free -= chunk.length;
          size += chunk.length;
          chunks.push(chunk);
        };
        // The rest flows on unread. To close the connection under a client that is still sending would lose it the answer.
        const stop = (refusal: Refusal): void => {
          request.off('data', take);
          reject(refusal);
        };
        request.on('data', take).once('end', resolve);
        request.once('error', (error) => stop(new Refusal('request-malformed', { cause: error.message })));
      });
      return await use(joinChunks(chunks.splice(0)));
    } finally {
      chunks.length = 0;
      this.free += size;
    }
  }
}
