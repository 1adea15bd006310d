import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Result } from '@fhir-realms/core';

/** Scripts run in their package's folder. */
export const REFERENCE = resolve('../../../shared/reference');

export type SourceResult = Result & { source: string };

/** A copy of the program with no realm beside it, since a realm would stand in for what `-ig` fails to load. */
function installAlone(): string {
  const folder = mkdtempSync(join(tmpdir(), 'fhir-realms-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  for (const part of ['bin', 'dist', 'package.json']) cpSync(part, join(folder, part), { recursive: true });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  return join(folder, 'bin/fhir-realms.js');
}

let program: string | undefined;

export function validate(args: readonly string[], input = ''): SourceResult[] {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [(program ??= installAlone()), ...args, '-tx', 'n/a', '--format', 'json', '--no-config'],
    { cwd: REFERENCE, input, encoding: 'utf8', maxBuffer: 2 ** 28 },
  );
  if (status !== 0 && status !== 1) throw new Error(`fhir-realms ${args.join(' ')} could not run: ${stderr}`);
  return JSON.parse(stdout) as SourceResult[];
}

export function errorsOf(results: readonly SourceResult[]): string[] {
  return results.flatMap(({ source, issues }) =>
    issues.flatMap(({ severity, rule, path }) => (severity === 'error' ? `${source} ${rule} ${path}` : [])),
  );
}
