import { tell } from '../terminal/tell.js';
import { tellWhatRuns } from './debug.js';
import { translate } from './translate.js';

/** The arguments of the command that does what HL7's validator would do with these. */
export async function fromJavaForm(javaArgs: readonly string[]): Promise<string[]> {
  const { args, notes, isDebug } = translate(javaArgs);
  for (const note of notes) tell(note);
  if (isDebug) await tellWhatRuns(args);
  return args;
}
