import { addSnapshot, decodeText } from '@fhir-realms/core';
import type { ResourceFlags } from '../../single-resource/flags.js';
import { rewrite } from '../../single-resource/rewrite.js';
import type { ExitCode } from '../../terminal/exit-code.js';

export function writeSnapshot(source: string, flags: ResourceFlags): Promise<ExitCode> {
  return rewrite(source, flags, ({ bytes, sources }, to) => addSnapshot(bytes, { ...sources, to }), baseDefinitionOf);
}

/** Read from the text, since it may tell the FHIR version that parsing needs. */
function baseDefinitionOf(bytes: Uint8Array): string[] {
  return /["<:]base(?:Definition)?(?:"\s*:|\s+value\s*=)\s*["']([^"']+)/.exec(decodeText(bytes))?.slice(1) ?? [];
}
