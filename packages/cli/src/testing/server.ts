import { once } from 'node:events';
import { start } from './command.js';

export type TestServer = Awaited<ReturnType<typeof startServer>>;

/** Starts the built command's server on a free port of the loopback address. */
export async function startServer(flags: string, cwd: string) {
  const { child, ended } = start(`serve --port 0 ${flags}`.trim(), { cwd });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const failed = ended.then(({ stderr }) => Promise.reject(new Error(`The server ended: ${stderr}`)));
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
