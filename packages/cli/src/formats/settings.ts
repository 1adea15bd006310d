import type { ValidateFlags } from '../commands/validate.js';
import { isStdout } from '../output.js';
import { wantsColour } from '../terminal/colour.js';
import type { ReportSettings } from './format.js';

const WIDEST = 120;

export function reportSettings(flags: ValidateFlags, isSingleSource: boolean): ReportSettings {
  const isToStdout = isStdout(flags.output);
  const columns = isToStdout && process.stdout.isTTY ? process.stdout.columns : 0;
  return {
    failOn: flags.failOn ?? [],
    level: flags.level ?? 'information',
    isSingleSource,
    group: flags.group ?? false,
    verbose: flags.verbose ?? false,
    colour: isToStdout && wantsColour(),
    // In a file or a pipe a message stays on one line, where grep can find it.
    width: columns > 0 ? Math.min(columns, WIDEST) : Infinity,
  };
}
