// `pnpm bench` runs every measure; `pnpm bench start size` runs those named.
import { cpus } from 'node:os';
import { bundle } from './bundle.js';
import { ndjson } from './ndjson.js';
import { serve } from './serve.js';
import { size } from './size.js';
import { start } from './start.js';
import { throughput } from './throughput.js';

const MEASURES: Readonly<Record<string, () => void | Promise<void>>> = {
  throughput,
  start,
  bundle,
  ndjson,
  serve,
  size,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(MEASURES, name));
if (unknown) {
  console.error(`Unknown measure "${unknown}". The measures are ${Object.keys(MEASURES).join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of asked.length > 0 ? asked : Object.keys(MEASURES)) {
  console.log();
  await MEASURES[name]?.();
}
