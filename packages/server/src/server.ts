import type { Catalogue } from './catalogue.js';
import { createHandler } from './handler.js';
import { BodyReader } from './http/body-reader.js';
import { createHttpServer, type HttpOptions, type Server } from './http/http-server.js';
import { Page } from './site/page.js';
import type { Site } from './site/site.js';
import { ThreadQueue, type ThreadOptions } from './validate/thread-queue.js';

export interface ServerOptions extends HttpOptions, ThreadOptions {
  catalogue: Catalogue;
  /** The most bytes of one body. */
  bodyBytes: number;
  /** For `/metadata`. */
  softwareVersion: string;
  /** The page's files, asked for when the first is requested. Without it there is no page. */
  site?(): Promise<Site>;
}

/** A server of `$validate`, which validates in threads. */
export function createServer(options: ServerOptions): Server {
  const { catalogue, softwareVersion, bodyBytes, site = async () => new Map() } = options;
  const threads = new ThreadQueue(options);
  const services = { catalogue, softwareVersion, threads, bodies: new BodyReader(bodyBytes), page: new Page(site) };
  const http = createHttpServer(createHandler(services), options);
  return {
    listen: http.listen,
    async close() {
      await http.close();
      await threads.close();
    },
  };
}
