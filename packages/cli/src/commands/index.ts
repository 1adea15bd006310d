import type { Subcommand } from './command.js';
import { diff, example, explain } from './guide.js';
import { merge } from './merge.js';
import { realms } from './realms.js';
import { convert, fhirpath, narrative, snapshot } from './resource.js';
import { exportPage, serve } from './serve.js';
import { validate } from './validate.js';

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
