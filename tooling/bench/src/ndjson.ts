import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { COMMAND, millisecondsOf, runNode } from './measure.js';
import { WORKLOADS } from './workloads.js';

const MEGABYTE = 1024 * 1024;
const REPORT_PEAK = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
if (isMainThread) process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS));`;

/** Time and peak memory of the command line on NDJSON files of two sizes, with one thread and with two. */
export async function ndjson(): Promise<void> {
  const block = `${(await WORKLOADS['base']?.())?.texts.join('\n')}\n`;
  const folder = mkdtempSync(join(tmpdir(), 'fhir-realms-bench-'));
  const file = join(folder, 'export.ndjson');
  const rows = [];
  try {
    let written = 0;
    for (const megabytes of [100, 1024]) {
      for (; written < megabytes * MEGABYTE; written += Buffer.byteLength(block)) appendFileSync(file, block);
      for (const jobs of [1, 2]) {
        let stderr = '';
        const time = millisecondsOf(() => {
          ({ stderr } = runNode(['--import', REPORT_PEAK, COMMAND, 'validate', file, '--jobs', String(jobs)]));
        });
        const peak = Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024;
        rows.push({
          MB: Math.round(written / MEGABYTE),
          jobs,
          seconds: Number((time / 1000).toFixed(1)),
          'peak MB, all threads': Math.round(peak),
        });
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  console.log('NDJSON through the command line');
  console.table(rows);
}
