import { CLEAR_LINE } from './tell.js';
import { counted, grouped } from './words.js';

const QUIET_MS = 500;
const REDRAW_MS = 100;

export interface Done {
  resources: number;
  invalid: number;
  /** As stored, so before unpacking. */
  bytes: number;
}

/** One line on stderr that redraws itself. A short run never shows it. */
export class Progress {
  private readonly startedAt = performance.now();
  private drawnAt = 0;
  private isShown = false;

  /** The total is unknown for a pipe. */
  constructor(private readonly totalBytes: number | undefined) {}

  update(done: Done): void {
    const elapsed = performance.now() - this.startedAt;
    if (elapsed < QUIET_MS || elapsed - this.drawnAt < REDRAW_MS) return;
    this.drawnAt = elapsed;
    this.isShown = true;
    const line = describeProgress(done, this.totalBytes, elapsed / 1000);
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
  }

  clear(): void {
    if (this.isShown) process.stderr.write(CLEAR_LINE);
    this.isShown = false;
  }
}

export function describeProgress(done: Done, totalBytes: number | undefined, seconds: number): string {
  const rate = Math.round(done.resources / seconds);
  const counts = `${counted(done.resources, 'resource')}, ${grouped(done.invalid)} invalid, ${grouped(rate)}/s`;
  if (!totalBytes || done.bytes === 0) return counts;
  const share = Math.min(1, done.bytes / totalBytes);
  return `${Math.floor(share * 100)}%  ${counts}, ${duration(seconds / share - seconds)} left`;
}

function duration(seconds: number): string {
  const whole = Math.ceil(seconds);
  return whole < 60 ? `${whole} s` : `${Math.floor(whole / 60)} min ${whole % 60} s`;
}
