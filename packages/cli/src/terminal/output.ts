import { closeSync, fsyncSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UsageError } from '@fhir-realms/core';
import { describeFileError, isFileError } from '@fhir-realms/core/node';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

type Pieces = AsyncIterable<string> | Iterable<string>;

/** Writes to stdout, or to a file that appears only once it is whole. Pieces are taken no faster than they go out. */
export async function writeOutput(pieces: Pieces, path: string | undefined): Promise<void> {
  try {
    await (isStdout(path) ? writeStdout(pieces) : writeFile(pieces, path));
  } catch (error) {
    if (!isFileError(error) || error.code === 'EPIPE') throw error;
    throw new UsageError(`Cannot write ${path ?? 'the output'}: ${describeFileError(error)}.`);
  }
}

export function isStdout(path: string | undefined): path is undefined | '-' | '/dev/stdout' {
  return path === undefined || path === '-' || path === '/dev/stdout';
}

export function formatOfName(path = ''): 'json' | 'xml' | undefined {
  return (['json', 'xml'] as const).find((format) => path.toLowerCase().endsWith(`.${format}`));
}

async function writeStdout(pieces: Pieces): Promise<void> {
  // The callback of `write` gets the error too.
  process.stdout.on('error', () => undefined);
  for await (const piece of pieces) {
    if (piece === '') continue;
    await new Promise<void>((resolve, reject) => {
      process.stdout.write(piece, (error) => (error ? reject(error) : resolve()));
    });
  }
}

async function writeFile(pieces: Pieces, path: string): Promise<void> {
  const existing = statSync(path, { throwIfNoEntry: false });
  // A device or a named pipe must be written to, not replaced.
  if (existing && !existing.isFile()) return writeAll(pieces, path, 'w');

  const target = existing ? realpathSync(path) : path;
  // Containers that share a volume may all have the same process id.
  const draft = join(dirname(target), `.${basename(target)}.${Math.random().toString(36).slice(2)}.tmp`);
  const discard = (): void => rmSync(draft, { force: true });
  const discardAndDie = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  process.once('exit', discard);
  for (const signal of SIGNALS) process.once(signal, discardAndDie);
  try {
    await writeAll(pieces, draft, 'wx', existing?.mode);
    renameSync(draft, target);
  } finally {
    for (const signal of SIGNALS) process.off(signal, discardAndDie);
    process.off('exit', discard);
    discard();
  }
}

async function writeAll(pieces: Pieces, path: string, flags: 'w' | 'wx', mode?: number): Promise<void> {
  const file = openSync(path, flags, mode);
  try {
    for await (const piece of pieces) writeFileSync(file, piece);
    if (flags === 'wx') fsyncSync(file);
  } finally {
    closeSync(file);
  }
}
