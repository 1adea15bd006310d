import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { COMMAND, runNode, times } from './measure.js';
import { WORKLOADS } from './workloads.js';

const MEGABYTE = 1024 * 1024;
const REPORT_PEAK = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
if (isMainThread) process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS));`;

/** Time and peak memory of the command line on NDJSON files of three sizes, with one thread and with two. */
export async function ndjson(): Promise<void> {
  const block = `${(await WORKLOADS['base']?.())?.texts.join('\n')}\n`;
  const folder = mkdtempSync(join(tmpdir(), 'fhir-realms-bench-'));
  const file = join(folder, 'export.ndjson');
  const rows = [];
  try {
    let written = 0;
    for (const megabytes of [100, 300, 1024]) {
      for (; written < megabytes * MEGABYTE; written += Buffer.byteLength(block)) appendFileSync(file, block);
      const runs = [1, 2, 1, 2, 1, 2].map((jobs) => ({ jobs, ...measure(file, jobs) }));
      const [one, two] = [1, 2].map((jobs) => {
        const own = runs.filter((run) => run.jobs === jobs);
        return { seconds: Math.min(...own.map((run) => run.seconds)), peak: Math.max(...own.map((run) => run.peak)) };
      });
      if (!one || !two) continue;
      rows.push({
        MB: Math.round(written / MEGABYTE),
        's, 1 thread': Number(one.seconds.toFixed(1)),
        's, 2 threads': Number(two.seconds.toFixed(1)),
        gain: times(one.seconds / two.seconds, 2),
        'peak MB, 1': one.peak,
        'peak MB, 2': two.peak,
      });
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  console.log('NDJSON through the command line: the best time and the highest peak of three');
  console.table(rows);
}

function measure(file: string, jobs: number): { seconds: number; peak: number } {
  const start = performance.now();
  const { stderr } = runNode(['--import', REPORT_PEAK, COMMAND, 'validate', file, '--jobs', String(jobs)]);
  return {
    seconds: (performance.now() - start) / 1000,
    peak: Math.round(Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024),
  };
}
