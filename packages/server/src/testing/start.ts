import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import type { ServerOptions } from '../server.js';
import { clientOf } from './client.js';

const PROGRAM = fileURLToPath(new URL('program.js', import.meta.url));

export const patient = (extra = {}) => ({ resourceType: 'Patient', id: 'p', gender: 'female', ...extra });

/** Starts program.js on a free port of the loopback address. */
export function startServer(options: Partial<ServerOptions> = {}, cwd?: string) {
  const child = spawn(process.execPath, [PROGRAM, JSON.stringify(options)], { cwd });
  return clientOf(child, once(child, 'close'));
}
