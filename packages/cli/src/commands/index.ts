import { convert } from './convert/command.js';
import { diff } from './diff/command.js';
import { example } from './example/command.js';
import { explain } from './explain/command.js';
import { exportPage } from './export-page/command.js';
import { fhirpath } from './fhirpath/command.js';
import { merge } from './merge/command.js';
import { narrative } from './narrative/command.js';
import { realms } from './realms/command.js';
import { serve } from './serve/command.js';
import { snapshot } from './snapshot/command.js';
import type { Subcommand } from './subcommand.js';
import { validate } from './validate/command.js';

/** In the order of the help. */
export const COMMANDS: readonly Subcommand[] = [
  validate,
  explain,
  example,
  diff,
  realms,
  merge,
  convert,
  fhirpath,
  snapshot,
  narrative,
  serve,
  exportPage,
];
