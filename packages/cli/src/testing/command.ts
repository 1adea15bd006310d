import { spawn, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';

export { temporaryFolder } from '../../../core/src/node/testing/temporary-folder.js';

const BIN = fileURLToPath(new URL('../../bin/fhir-realms.js', import.meta.url));

interface RunOptions {
  cwd: string;
  input?: string | Uint8Array;
  env?: Record<string, string>;
}

function environment(env = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(?:NO|FORCE)_COLOR$/.test(name));
  return { ...Object.fromEntries(inherited), ...env };
}

/**
 * Runs the built command to its end. A string of arguments is split at spaces. Starting a process takes far longer than
 * most commands, so they share a thread, unless they have an environment or threads of their own.
 */
export function run(args: string | string[], options: RunOptions) {
  const needsProcess = options.env || split(args).some((arg) => /^(?:serve$|--jobs)/.test(arg));
  return needsProcess ? runProcess(args, options) : runInThread(split(args), options);
}

let thread: ReturnType<typeof startThread> | undefined;

function startThread() {
  const { port1, port2: port } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const options = { workerData: { port, answered }, transferList: [port], env: environment(), execArgv: [] };
  // Node must not pipe the thread's streams, which the thread replaces.
  const worker = new Worker(new URL('command-thread.js', import.meta.url), { ...options, stdout: true, stderr: true });
  worker.unref();
  return { worker, port: port1, answered };
}

function runInThread(args: string[], { cwd, input = '' }: RunOptions): ReturnType<typeof runProcess> {
  const { worker, port, answered } = (thread ??= startThread());
  const before = process.cwd();
  process.chdir(cwd);
  Atomics.store(answered, 0, 0);
  port.postMessage({ args, input });
  // The signal of the call before may come late.
  while (Atomics.wait(answered, 0, 0, 120_000) === 'ok');
  process.chdir(before);
  const answer = receiveMessageOnPort(port);
  if (answer) return answer.message;
  thread = undefined;
  void worker.terminate();
  throw new Error(`The command did not end: ${args.join(' ')}`);
}

/** As `run`, but always in a process of its own. */
export function runProcess(args: string | string[], { cwd, input = '', env }: RunOptions) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...split(args)], {
    cwd,
    input,
    env: environment(env),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

/** Starts the built command, for a test that talks to it or stops it. */
export function start(args: string | string[], { cwd, env }: RunOptions) {
  const child = spawn(process.execPath, [BIN, ...split(args)], { cwd, env: environment(env) });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  child.stdin.on('error', () => undefined);
  const ended = new Promise<{ status: number | null; signal: string | null; stderr: string }>((resolve) =>
    child.on('close', (status, signal) => resolve({ status, signal, stderr })),
  );
  return { child, ended };
}

function split(args: string | string[]): string[] {
  return typeof args === 'string' ? args.split(' ') : args;
}

export function parseLines(text: string): any[] {
  return text.split('\n').flatMap((line) => (line ? [JSON.parse(line)] : []));
}

/** `rule path` of each error. */
export function errorsOf(result): string[] {
  return result.issues
    .filter((issue) => issue.severity === 'error')
    .map((issue) => `${issue.rule} ${issue.path}`.trim());
}
