import { STATUS_CODES } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import Fastify, { type FastifyError, type FastifyReply, type FastifyRequest } from 'fastify';
import { localeOf } from '@fhir-realms/core';
import { tell } from '../terminal/tell.js';
import { Refusal, refuse, type Remark } from './answers.js';
import type { Answer, Wishes } from './exchange.js';
import { negotiate, wrongContentType } from './negotiate.js';

export interface ServerOptions {
  /** Seconds. */
  clientTimeout: number;
  /** Seconds for a validation to wait, and again to run. */
  timeout: number;
  locale: string | undefined;
  handle(exchange: Exchange): Promise<FastifyReply>;
}

export interface Exchange {
  request: FastifyRequest;
  reply: FastifyReply;
  path: string;
  query: URLSearchParams;
  wishes: ReturnType<typeof negotiate>;
}

export interface Server {
  /** Gives the port. */
  listen(host: string, port: number): Promise<number>;
  /** Refuses new requests, and ends when those under way have their answers. */
  close(): Promise<void>;
}

/** HTTP itself: time limits, an OperationOutcome for every failure, and a gentle end. Nothing of a request is logged. */
export function createServer({ clientTimeout, timeout, locale = 'en', handle }: ServerOptions): Server {
  const fallback = localeOf(locale) ?? 'en';
  const requestTimeout = Math.ceil(clientTimeout * 1000);
  const underWay = new Set<Promise<void>>();
  let isClosing = false;

  function exchangeOf(request: FastifyRequest, reply: FastifyReply): Exchange {
    const [path = '', ...rest] = request.url.split('?');
    const query = new URLSearchParams(rest.join('?'));
    return { request, reply, path, query, wishes: negotiate(request.headers, query.get('_format'), fallback) };
  }

  function answerError(error: FastifyError, request: FastifyRequest, reply: FastifyReply): void {
    const { wishes } = exchangeOf(request, reply);
    void send(reply, refuse(explain(error, request), wishes), wishes);
  }

  function answerBrokenClient({ code }: { code: string }, socket: Socket): void {
    const wishes = negotiate({}, null, fallback);
    const { status, text } = refuse(
      code === 'ERR_HTTP_REQUEST_TIMEOUT'
        ? { rule: 'request-timeout', params: { limit: clientTimeout } }
        : { rule: 'request-malformed', params: { cause: code } },
      wishes,
    );
    const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Type: ${wishes.mediaType}`;
    if (socket.writable) socket.write(`${head}\r\nContent-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`);
    socket.destroy();
  }

  const app = Fastify({
    http: { requestTimeout, headersTimeout: requestTimeout, connectionsCheckingInterval: 500 },
    requestTimeout,
    // For a client that does not read its answer.
    connectionTimeout: requestTimeout + Math.ceil(2 * timeout * 1000),
    forceCloseConnections: true,
    frameworkErrors: answerError,
    clientErrorHandler: answerBrokenClient,
  });
  // The handler reads the body, once it knows that it wants it.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_request, _body, done) => done(null));
  app.setErrorHandler(answerError);
  app.all('*', receive);
  // For methods that Fastify does not know.
  app.setNotFoundHandler(receive);

  function receive(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    if (isClosing) {
      void reply.header('connection', 'close');
      throw new Refusal('server-busy');
    }
    const ended = endOf(request, reply);
    underWay.add(ended);
    void ended.then(() => underWay.delete(ended));
    return handle(exchangeOf(request, reply));
  }

  return {
    async listen(host, port) {
      await app.listen({ host, port });
      return (app.server.address() as AddressInfo).port;
    },
    async close() {
      isClosing = true;
      await Promise.all(underWay);
      await app.close();
    },
  };
}

/** A response that waits behind another on its connection is never closed if the client leaves, so both are watched. */
function endOf({ socket }: FastifyRequest, { raw }: FastifyReply): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      socket.off('close', end);
      resolve();
    };
    socket.setMaxListeners(0).once('close', end);
    raw.once('close', end);
  });
}

export function send(reply: FastifyReply, { status, text }: Answer, { mediaType, locale }: Wishes): FastifyReply {
  return reply
    .code(status)
    .headers({
      'content-type': `${mediaType}; charset=utf-8`,
      'content-language': locale,
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      ...(status === 503 && { 'retry-after': '1' }),
    })
    .send(text);
}

function explain(error: FastifyError, { headers }: FastifyRequest): Remark {
  if (error instanceof Refusal) return error;
  if (error.statusCode === 415) return wrongContentType(headers['content-type']);
  if (error.statusCode === 400) return { rule: 'request-malformed', params: { cause: error.code } };
  tell(`A request failed. ${withoutData(error)}`);
  return { rule: 'server-failure' };
}

/** The message of an unforeseen error may quote the resource, so only its stack is told. */
function withoutData({ name, message, stack = '' }: Error): string {
  if (name === 'UsageError' || name === 'WorkerError') return message;
  return ['', ...stack.split('\n').filter((line) => line.startsWith('    at '))].join('\n');
}
