import { toOperationOutcome, type OperationOutcome } from '@fhir-realms/core';
import { printableJson } from '@fhir-realms/core/node';
import type { Checked } from '../../../report/checked.js';
import type { Format } from './format.js';

/** An OperationOutcome for one resource named on its own; otherwise a Bundle of them, as HL7's validator gives. */
export const outcome: Format = {
  render: (batch) => batch.map((checked) => printableJson(entryOf(checked))).join(',\n'),
  async *assemble(parts, summary, { isSingleSource }) {
    // Each part is held until the next, because only the end tells whether it was the only one.
    let held: string | undefined;
    let opening = '{"resourceType":"Bundle","type":"collection","entry":[\n';
    for await (const part of parts) {
      if (held !== undefined) {
        yield `${opening}${held},\n`;
        opening = '';
      }
      held = part;
    }
    if (held === undefined) yield '{"resourceType":"Bundle","type":"collection"}\n';
    else if (!isSingleSource || summary.resources > 1) yield `${opening}${held}\n]}\n`;
    else yield `${printableJson((JSON.parse(held) as { resource: unknown }).resource, 2)}\n`;
  },
};

/** In 1.4.0's form, which is valid in every later release, since one report may mix them. Only DSTU2 needs its own. */
export function entryOf({ source, line, result, fhirVersion }: Checked): {
  fullUrl: string;
  resource: OperationOutcome;
} {
  const resource = toOperationOutcome(result, {
    file: source,
    line,
    fhirVersion: fhirVersion === '1.0.2' ? fhirVersion : '1.4.0',
  });
  return { fullUrl: `urn:uuid:${crypto.randomUUID()}`, resource };
}
