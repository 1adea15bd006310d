import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { COMMAND } from './measure.js';
import { ROOT, validFixtures } from './workloads.js';

const CONNECTIONS = 50;
const SECONDS = 30;
const MEMORY_SAMPLES = 6;
const PATIENCE = 10_000;
/** Answers each message from this process with the server's resident memory, which covers its threads. */
const REPORT_MEMORY = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
if (isMainThread) { process.on('message', () => process.send(process.memoryUsage.rss())); process.channel.unref(); }`;

interface Body {
  text: string;
  status: number;
  hasError: boolean;
}

interface Tally {
  latencies: number[];
  '5xx': number;
  dropped: number;
  'wrong answers': number;
}

/** `$validate` under load on the loopback address. The load comes from this process, so it shares the cores. */
export async function serve(): Promise<void> {
  const bodies = (await validFixtures('openelis', 'Patient')).flatMap((text): Body[] => [
    { text, status: 200, hasError: false },
    { text: JSON.stringify({ ...JSON.parse(text), birthDate: '31/12/2024' }), status: 200, hasError: true },
    { text: text.slice(0, text.length / 2), status: 400, hasError: true },
  ]);
  const server = spawn(process.execPath, ['--import', REPORT_MEMORY, COMMAND, 'serve', '--port', '0', '--no-config'], {
    cwd: ROOT,
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  const ended = once(server, 'exit').then(([code]) => Promise.reject(new Error(`The server ended with ${code}.`)));
  try {
    const [line] = await Promise.race([once(server.stdout ?? server, 'data'), ended]);
    const url = `${/http:\S+/.exec(String(line))?.[0]}openelis/Patient/$validate`;
    const tally: Tally = { latencies: [], '5xx': 0, dropped: 0, 'wrong answers': 0 };
    const start = performance.now();
    const secondsPassed = (): number => (performance.now() - start) / 1000;

    const keepPosting = async (first: number): Promise<void> => {
      for (let turn = first; secondsPassed() < SECONDS; turn++) {
        await post(url, bodies[turn % bodies.length] as Body, agent, tally);
      }
    };
    const memory: Record<string, number> = {};
    const watchMemory = async (): Promise<void> => {
      for (let sample = 1; sample <= MEMORY_SAMPLES; sample++) {
        const second = (sample * SECONDS) / MEMORY_SAMPLES;
        await new Promise((resolve) => setTimeout(resolve, (second - secondsPassed()) * 1000));
        server.send('memory');
        memory[`${second} s`] = Math.round(Number((await once(server, 'message'))[0]) / 2 ** 20);
      }
    };
    const connections = Array.from({ length: CONNECTIONS }, (_, index) => keepPosting(index));
    await Promise.race([Promise.all([...connections, watchMemory()]), ended]);
    report(tally, secondsPassed(), memory);
  } finally {
    agent.destroy();
    server.kill();
  }
}

async function post(url: string, { text, status, hasError }: Body, agent: Agent, tally: Tally): Promise<void> {
  const start = performance.now();
  try {
    const headers = { 'content-type': 'application/fhir+json' };
    const call = request(url, { method: 'POST', agent, headers, timeout: PATIENCE }).end(text);
    call.on('timeout', () => call.destroy());
    const [response] = await once(call, 'response');
    let answer = '';
    for await (const chunk of response) answer += chunk;
    tally.latencies.push(performance.now() - start);
    if (response.statusCode >= 500) tally['5xx']++;
    else if (response.statusCode !== status || answer.includes('"severity":"error"') !== hasError) {
      tally['wrong answers']++;
    }
  } catch {
    tally.dropped++;
  }
}

function report({ latencies, ...failures }: Tally, seconds: number, memory: Record<string, number>): void {
  const sorted = Float64Array.from(latencies).sort();
  const at = (share: number): number => Number(sorted[Math.floor((sorted.length - 1) * share)]?.toFixed(1));
  console.log(
    `$validate from a cold start: ${CONNECTIONS} connections, ${SECONDS} s; valid, invalid and broken Patients`,
  );
  const speed = {
    'requests/s': Math.round(sorted.length / seconds),
    'median ms': at(0.5),
    'p99 ms': at(0.99),
    'max ms': at(1),
  };
  console.table([{ requests: sorted.length, ...speed, ...failures }]);
  console.table({ 'resident MB': memory });
  if (Object.values(failures).some((count) => count > 0)) process.exitCode = 1;
}
