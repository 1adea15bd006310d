import { convert, decodeText } from '@fhir-realms/core';
import type { ResourceFlags } from '../../single-resource/flags.js';
import { rewrite } from '../../single-resource/rewrite.js';
import type { ExitCode } from '../../terminal/exit-code.js';

export function convertSource(source: string, flags: ResourceFlags): Promise<ExitCode> {
  return rewrite(source, flags, ({ bytes, sources: { base } }, to) =>
    convert(bytes, { base, to: to ?? otherFormat(bytes) }),
  );
}

function otherFormat(bytes: Uint8Array): 'json' | 'xml' {
  return decodeText(bytes).trimStart().startsWith('<') ? 'json' : 'xml';
}
