import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { UsageError } from '../../model/usage-error.js';
import type { PackageFile } from './fhir-package.js';

const RESOURCE_FILE = /\.(?:json|xml)$/i;

export const EXAMPLE_FOLDER = /^examples?\//;

export interface PackageFiles {
  files: PackageFile[];
  /** The files are a whole package or folder, so one that is not FHIR is no mistake. */
  isCollection: boolean;
}

/** The JSON and XML files of an archive, a folder or a single file. Nothing is written to disk. */
export async function readPackageFiles(path: string, recurse: boolean, limit: number): Promise<PackageFiles> {
  const stats = statSync(path);
  if (stats.isDirectory()) return { files: readFolder(packageRoot(path), recurse, limit), isCollection: true };
  if (stats.size > limit) throw tooLarge(path, limit);
  const bytes = readFileSync(path);
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  if (isGzip || bytes.toString('latin1', 257, 262) === 'ustar') {
    const files = await readArchive(path, isGzip ? await gunzip(path, bytes, limit) : bytes);
    return { files: files.filter((file) => isWanted(file.path, recurse)), isCollection: true };
  }
  return { files: [{ path: basename(path), bytes }], isCollection: false };
}

/** An unpacked archive, as in the package cache, has its files under `package/`. */
export function packageRoot(folder: string): string {
  return existsSync(join(folder, 'package', 'package.json')) ? join(folder, 'package') : folder;
}

function isWanted(path: string, recurse: boolean): boolean {
  if (!RESOURCE_FILE.test(path) || /(?:^|\/)\./.test(path)) return false;
  return recurse || !path.replace(EXAMPLE_FOLDER, '').includes('/');
}

function readFolder(root: string, recurse: boolean, limit: number): PackageFile[] {
  const files: PackageFile[] = [];
  const visited = new Set<string>();
  let total = 0;
  const visit = (prefix: string): void => {
    const folder = realpathSync(join(root, prefix));
    if (visited.has(folder)) return;
    visited.add(folder);
    for (const name of readdirSync(folder).sort()) {
      if (name.startsWith('.') || name === 'node_modules') continue;
      const path = prefix + name;
      const stats = statSync(join(folder, name), { throwIfNoEntry: false });
      if (stats?.isDirectory() && (recurse || EXAMPLE_FOLDER.test(`${path}/`))) visit(`${path}/`);
      if (!stats?.isFile() || !isWanted(path, recurse)) continue;
      total += stats.size;
      if (total > limit) throw tooLarge(root, limit);
      files.push({ path, bytes: readFileSync(join(folder, name)) });
    }
  };
  visit('');
  return files;
}

async function gunzip(path: string, bytes: Uint8Array, limit: number): Promise<Uint8Array> {
  const [{ gunzipSync }, { constants }] = await Promise.all([import('node:zlib'), import('node:buffer')]);
  try {
    return gunzipSync(bytes, { maxOutputLength: Math.min(limit, constants.MAX_LENGTH), chunkSize: 1 << 20 });
  } catch (error) {
    if (error instanceof RangeError) throw tooLarge(path, limit);
    throw damaged(path, error);
  }
}

async function readArchive(path: string, archive: Uint8Array): Promise<PackageFile[]> {
  const { unpackTar } = await import('modern-tar');
  const entries = await unpackTar(archive, {
    strict: true,
    filter: (header) => header.type === 'file' && RESOURCE_FILE.test(header.name),
  }).catch((error: unknown) => {
    throw damaged(path, error);
  });
  return entries.map(({ header, data }) => ({
    path: header.name.replaceAll('\\', '/').replace(/^(?:\.\/)?(?:package\/)?/, ''),
    bytes: data ?? new Uint8Array(),
  }));
}

function tooLarge(path: string, limit: number): UsageError {
  return new UsageError(`${path} holds more than ${limit} bytes. To read it, raise the limit "packageBytes".`);
}

function damaged(path: string, cause: unknown): UsageError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new UsageError(`${path} is not a readable .tgz package: ${reason}`, { cause });
}
