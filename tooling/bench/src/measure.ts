import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './workloads.js';

export const COMMAND = join(ROOT, 'packages/cli/bin/fhir-realms.js');

export function median(values: readonly number[]): number {
  return values.toSorted((one, other) => one - other)[Math.floor(values.length / 2)] ?? NaN;
}

export function millisecondsOf(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Runs Node to its end and gives what it printed. Exit 1 is a verdict of invalid; anything worse stops the benchmark. */
export function runNode(args: readonly string[]): { stdout: string; stderr: string } {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
  if (status !== 0 && (status !== 1 || stdout === '')) throw new Error(`node ${args.join(' ')} failed:\n${stderr}`);
  return { stdout, stderr };
}

export function times(ratio: number, digits = ratio < 1 ? 2 : 1): string {
  return `${ratio.toFixed(digits)} ×`;
}
