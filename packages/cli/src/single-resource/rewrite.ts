import type { Conversion } from '@fhir-realms/core';
import { EXIT, type ExitCode } from '../terminal/exit-code.js';
import { formatOfName, writeOutput } from '../terminal/output.js';
import { tell } from '../terminal/tell.js';
import type { ResourceFlags } from './flags.js';
import { openResource, tellIssues, type OpenResource } from './open-resource.js';

type Write = (resource: OpenResource, to: ResourceFlags['format']) => Conversion;

/** Reads a resource, and writes what `write` makes of it, unless that would lose a part. */
export async function rewrite(
  source: string,
  flags: ResourceFlags,
  write: Write,
  profilesOf?: (bytes: Uint8Array) => string[],
): Promise<ExitCode> {
  const resource = await openResource(source, flags, profilesOf);
  const { text, issues } = write(resource, flags.format ?? formatOfName(flags.output));
  tellIssues(source, issues);
  if (text === undefined) {
    const isIllegal = issues.some(({ rule }) => /^(?:definition-|invariant:)/.test(rule));
    const reason = isIllegal
      ? 'is an illegal profile'
      : `cannot be kept whole as FHIR ${resource.sources.base.fhirVersion}`;
    tell(`Nothing was written: ${source} ${reason}.`);
    return EXIT.invalid;
  }
  await writeOutput([text], flags.output);
  return EXIT.valid;
}
