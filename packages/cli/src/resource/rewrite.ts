import { addSnapshot, convert, decodeText, withNarrative, type Conversion } from '@fhir-realms/core';
import type { ResourceFlags } from '../commands/resource.js';
import { EXIT, type ExitCode } from '../exit-code.js';
import { writeOutput } from '../output.js';
import { tell } from '../terminal/tell.js';
import { openResource, tellIssues, type OpenResource } from './open-resource.js';

type Format = 'json' | 'xml';

const WRITERS = {
  convert: ({ bytes, sources: { base } }, to) =>
    convert(bytes, { base, to: to ?? (decodeText(bytes).trimStart().startsWith('<') ? 'json' : 'xml') }),
  narrative: ({ bytes, sources: { base } }, to) => withNarrative(bytes, { base, to }),
  snapshot: ({ bytes, sources }, to) => addSnapshot(bytes, { ...sources, to }),
} satisfies Record<string, (resource: OpenResource, to: Format | undefined) => Conversion>;

export async function rewrite(command: keyof typeof WRITERS, source: string, flags: ResourceFlags): Promise<ExitCode> {
  const resource = await openResource(source, flags, command === 'snapshot' ? baseDefinitionOf : undefined);
  const { text, issues } = WRITERS[command](resource, flags.format ?? formatOfName(flags.output));
  tellIssues(source, issues);
  if (text === undefined) {
    tell(`Nothing was written: ${source} cannot be kept whole as FHIR ${resource.sources.base.fhirVersion}.`);
    return EXIT.invalid;
  }
  await writeOutput([text], flags.output);
  return EXIT.valid;
}

export function formatOfName(path = ''): Format | undefined {
  return (['json', 'xml'] as const).find((format) => path.toLowerCase().endsWith(`.${format}`));
}

/** Read from the text, since it may tell the FHIR version that parsing needs. */
function baseDefinitionOf(bytes: Uint8Array): string[] {
  return /baseDefinition(?:"\s*:|\s+value\s*=)\s*["']([^"']+)/.exec(decodeText(bytes))?.slice(1) ?? [];
}
