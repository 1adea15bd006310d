import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { inject } from 'vitest';

export const CHECKOUT = resolve(import.meta.dirname, '../../..');

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export type Command = readonly [string, ...string[]];

export const PNPM: Command = [
  'npx',
  '-y',
  readJson<{ packageManager: string }>(CHECKOUT, 'package.json').packageManager,
];

/** A user's environment: without what the package manager and the test runner that started this have added. */
function environment(): NodeJS.ProcessEnv {
  const isAdded = (name: string): boolean =>
    /^(?:npm_|pnpm_|VITEST|TURBO_|(?:NODE_PATH|NODE_ENV|INIT_CWD|TEST|MODE|DEV|PROD)$)/i.test(name) &&
    !/^npm_config_(?:registry|cache|cafile|userconfig|.*proxy)$/i.test(name);
  const own = Object.entries(process.env).filter(([name]) => !isAdded(name));
  const PATH = process.env['PATH']?.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  return { ...Object.fromEntries(own), PATH: PATH?.join(delimiter), NO_COLOR: '1', TURBO_TELEMETRY_DISABLED: '1' };
}

export function attempt(cwd: string, [program, ...args]: Command, env: NodeJS.ProcessEnv = {}): Promise<Outcome> {
  const child = spawn(program, args, { cwd, env: { ...environment(), ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (output.stderr += text));
  return new Promise((done, fail) => child.on('error', fail).on('close', (status) => done({ status, ...output })));
}

/** Gives the output of a command that must succeed. */
export async function run(cwd: string, command: Command, env?: NodeJS.ProcessEnv): Promise<string> {
  const { status, stdout, stderr } = await attempt(cwd, command, env);
  if (status !== 0) throw new Error(`${command.join(' ')} exited with ${status} in ${cwd}\n${stdout}\n${stderr}`);
  return stdout;
}

/** Runs a module in a project, and gives the JSON value of one expression of it. */
export async function evaluate(project: string, imports: string, expression: string): Promise<unknown> {
  write(project, { 'evaluate.mjs': `${imports}\nconsole.log(JSON.stringify(${expression}));` });
  return JSON.parse(await run(project, ['node', 'evaluate.mjs']));
}

export function newFolder(files: Record<string, unknown> = {}): string {
  const folder = mkdtempSync(join(inject('scratch'), 'folder-'));
  write(folder, files);
  return folder;
}

/** What is not text is written as JSON. */
export function write(folder: string, files: Record<string, unknown>): void {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), typeof content === 'string' ? content : JSON.stringify(content));
  }
}

export function readText(...path: string[]): string {
  return readFileSync(join(...path), 'utf8');
}

export function readJson<Value>(...path: string[]): Value {
  return JSON.parse(readText(...path)) as Value;
}
