import { spawn, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export { temporaryFolder } from '../../../core/src/node/testing/temporary-folder.js';

const BIN = fileURLToPath(new URL('../../bin/fhir-realms.js', import.meta.url));

interface RunOptions {
  cwd: string;
  input?: string | Uint8Array;
  env?: Record<string, string>;
}

function environment(env = {}) {
  return { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined, ...env };
}

/** Runs the built command to its end. A string of arguments is split at spaces. */
export function run(args: string | string[], { cwd, input = '', env }: RunOptions) {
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
