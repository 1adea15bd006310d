import { readChunks, type Chunks } from '@fhir-realms/core/node';

export const STDIN = '-';

export function readSource(path: string): Chunks {
  return path === STDIN ? process.stdin : readChunks(path);
}
