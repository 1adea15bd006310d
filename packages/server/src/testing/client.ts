import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';

export type TestServer = Awaited<ReturnType<typeof clientOf>>;

/** Talks to a process that prints its server's URL. */
export async function clientOf<End>(child: ChildProcessWithoutNullStreams, ended: Promise<End>) {
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const failed = ended.then(() => Promise.reject(new Error(`The server ended: ${output}`)));
  const [line] = await Promise.race([once(child.stdout, 'data'), failed]);
  const url = /http:\S+/.exec(String(line))![0];

  async function send(path: string, init: RequestInit = {}) {
    const response = await fetch(url + path, init);
    const { status, headers } = response;
    const text = await response.text();
    const json = headers.get('content-type')?.includes('json') ? JSON.parse(text) : undefined;
    const issues = (json?.issue ?? []).map((issue) => ({
      severity: issue.severity,
      said: `${issue.details.coding?.[0].code} ${issue.expression ?? ''}`.trim(),
    }));
    const said = (severity: string): string[] => issues.flatMap((one) => (one.severity === severity ? one.said : []));
    return {
      status,
      headers,
      text,
      json,
      errors: said('error'),
      warnings: said('warning'),
      notes: said('information'),
    };
  }

  return {
    url,
    child,
    ended,
    send,
    output: () => output,
    /** Waits until the server has printed this. */
    async printed(text: string) {
      while (!output.includes(text)) await once(child.stderr, 'data');
    },
    post: (path: string, body: object | string, headers: Record<string, string> = {}) =>
      send(path, {
        method: 'POST',
        headers: { 'content-type': 'application/fhir+json', ...headers },
        body: typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body),
      }),
    async stop() {
      child.kill('SIGKILL');
      await ended;
    },
  };
}

export async function socketTo(url: string) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1');
  await once(socket, 'connect');
  return socket;
}

export const head = (length: number) =>
  `POST /$validate HTTP/1.1\r\nHost: test\r\nContent-Type: application/json\r\nContent-Length: ${length}\r\n\r\n`;
