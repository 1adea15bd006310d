import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';

/** Validators name each source in this extension. */
const FILE_EXTENSION = 'http://hl7.org/fhir/StructureDefinition/operationoutcome-file';

/** Whether a source is the output file itself, and a validator wrote it. */
export function isEarlierReport(source: string, output: string): boolean {
  if (resolve(source) !== resolve(output) || !statSync(source, { throwIfNoEntry: false })?.isFile()) return false;
  return readFileSync(source).includes(FILE_EXTENSION);
}
