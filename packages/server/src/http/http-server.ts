import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import {
  createServer,
  STATUS_CODES,
  type IncomingMessage,
  type Server as Listener,
  type ServerResponse,
} from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { localeOf } from '@fhir-realms/core';
import { Refusal, refuse } from './answers.js';
import type { Answer, Preferences } from './exchange.js';
import { negotiate } from './negotiate.js';

/** Longer than the minute for which a load balancer commonly keeps an idle connection. */
const KEEP_ALIVE_MS = 72_000;

export interface HttpOptions {
  /** Seconds for a client to send its request. */
  clientTimeout: number;
  /** Seconds for a validation to wait, and again to run. */
  timeout: number;
  /** The language for a client that asks for none that there is. */
  locale?: string | undefined;
  /** Is told of failures, and never of what a request holds. */
  log(message: string): void;
}

export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  path: string;
  query: URLSearchParams;
  preferences: ReturnType<typeof negotiate>;
}

export interface Server {
  /** Gives the port. */
  listen(host: string, port: number): Promise<number>;
  /** Refuses new requests, and ends when those under way have their answers. */
  close(): Promise<void>;
}

/** HTTP itself: time limits, an OperationOutcome for every failure, and a gentle end. */
export function createHttpServer(handle: (exchange: Exchange) => Promise<void>, options: HttpOptions): Server {
  const { clientTimeout, timeout, locale = 'en', log } = options;
  const fallback = localeOf(locale) ?? 'en';
  const requestTimeout = Math.ceil(clientTimeout * 1000);
  const listeners: Listener[] = [];
  const underWay = new Set<Promise<void>>();
  let isClosing = false;

  async function receive(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [path = '', ...rest] = (request.url ?? '').split('?');
    const query = new URLSearchParams(rest.join('?'));
    const preferences = negotiate(request.headers, query.get('_format'), fallback);
    try {
      if (isClosing) {
        response.setHeader('connection', 'close');
        throw new Refusal('server-busy');
      }
      const ended = endOf(request, response);
      underWay.add(ended);
      void ended.then(() => underWay.delete(ended));
      await handle({ request, response, path, query, preferences });
    } catch (error) {
      if (!(error instanceof Refusal)) log(`A request failed. ${withoutData(error as Error)}`);
      send(response, refuse(error instanceof Refusal ? error : { rule: 'server-failure' }, preferences), preferences);
    }
  }

  function answerBrokenClient({ code = '' }: NodeJS.ErrnoException, socket: Duplex): void {
    const preferences = negotiate({}, null, fallback);
    const { status, text } = refuse(
      code === 'ERR_HTTP_REQUEST_TIMEOUT'
        ? { rule: 'request-timeout', params: { limit: clientTimeout } }
        : { rule: 'request-malformed', params: { cause: code } },
      preferences,
    );
    const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Type: ${preferences.mediaType}`;
    if (socket.writable) socket.write(`${head}\r\nContent-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`);
    socket.destroy();
  }

  async function listenAt(host: string, port: number): Promise<AddressInfo> {
    const listener = createServer({
      requestTimeout,
      headersTimeout: requestTimeout,
      keepAliveTimeout: KEEP_ALIVE_MS,
      connectionsCheckingInterval: 500,
    });
    // For a client that does not read its answer.
    listener.setTimeout(requestTimeout + Math.ceil(2 * timeout * 1000));
    listener.on('request', (request, response) => void receive(request, response).catch(() => response.destroy()));
    listener.on('clientError', answerBrokenClient);
    await once(listener.listen(port, host), 'listening');
    listeners.push(listener);
    return listener.address() as AddressInfo;
  }

  return {
    async listen(host, port) {
      const first = await listenAt(host, port);
      // Clients differ on whether localhost is 127.0.0.1 or ::1, and a machine may lack either.
      const all = host === 'localhost' ? await lookup(host, { all: true }) : [];
      const others = all.filter(({ address }) => address !== first.address);
      await Promise.allSettled(others.map(({ address }) => listenAt(address, first.port)));
      return first.port;
    },
    async close() {
      isClosing = true;
      await Promise.all(underWay);
      for (const listener of listeners) listener.close().closeAllConnections();
      await Promise.all(listeners.splice(0).map((listener) => once(listener, 'close')));
    },
  };
}

/** A response that waits behind another on its connection is never closed if the client leaves, so both are watched. */
function endOf({ socket }: IncomingMessage, response: ServerResponse): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      socket.off('close', end);
      resolve();
    };
    socket.setMaxListeners(0).once('close', end);
    response.once('close', end);
  });
}

export function send(response: ServerResponse, { status, text }: Answer, { mediaType, locale }: Preferences): void {
  response
    .writeHead(status, {
      'content-type': `${mediaType}; charset=utf-8`,
      'content-length': Buffer.byteLength(text),
      'content-language': locale,
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      ...(status === 503 && { 'retry-after': '1' }),
    })
    .end(text);
}

/** The message of an unforeseen error may quote the resource, so only its stack is told. */
function withoutData({ name, message, stack = '' }: Error): string {
  if (name === 'UsageError' || name === 'WorkerError') return message;
  return ['', ...stack.split('\n').filter((line) => line.startsWith('    at '))].join('\n');
}
