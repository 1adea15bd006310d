import type { Command } from 'commander';
import type { ExitCode } from '../terminal/exit-code.js';

/**
 * Every run defines every command, and `validate` must start soon. So any other imports its `run.ts` only when it runs,
 * and as `#commands/<name>/run`: that is bundled apart, where a relative import would cut `validate` into many files.
 */
export interface Subcommand {
  name: string;
  /** Adds the description, arguments and flags. */
  define(command: Command): void;
  run(command: Command): Promise<ExitCode>;
}
