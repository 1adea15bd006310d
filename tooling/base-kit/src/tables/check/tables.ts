import { existsSync, readFileSync } from 'node:fs';
import type { JsonObject } from '@fhir-realms/core';
import { deriveTables } from '../derive/tables.js';
import type { TabledRelease } from '../release.js';
import type { Outcome } from './outcome.js';

/** The tables are what `derive` would write. */
export function compareTables(published: JsonObject[], release: TabledRelease): Outcome {
  const tables = deriveTables(published, release);
  const findings = [...tables]
    .filter(([name, text]) => !existsSync(`table/${name}`) || readFileSync(`table/${name}`, 'utf8') !== text)
    .map(([name]) => `table/${name} is not what "pnpm derive" writes`);
  return { count: tables.size, findings };
}
