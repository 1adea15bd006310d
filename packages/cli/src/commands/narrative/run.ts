import { withNarrative } from '@fhir-realms/core';
import type { ResourceFlags } from '../../single-resource/flags.js';
import { rewrite } from '../../single-resource/rewrite.js';
import type { ExitCode } from '../../terminal/exit-code.js';

export function writeNarrative(source: string, flags: ResourceFlags): Promise<ExitCode> {
  return rewrite(source, flags, ({ bytes, sources: { base } }, to) => withNarrative(bytes, { base, to }));
}
