import { ownElementAsXml } from '@fhir-realms/core/node';
import type { Format } from './format.js';
import { entryOf } from './outcome.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const NAMESPACE = 'xmlns="http://hl7.org/fhir"';
const BUNDLE_START = `${DECLARATION}<Bundle ${NAMESPACE}>\n  <type value="collection"/>\n`;

/** As `outcome`. It is written piece by piece, which `convert` cannot do, so that a bulk run holds no whole report. */
export const outcomeXml: Format = {
  render: (batch) => batch.map((checked) => ownElementAsXml('entry', entryOf(checked), '  ')).join(''),
  async *assemble(parts, summary, { isSingleSource }) {
    // The start is held until it is certain that there is more than one outcome.
    let held: string | undefined = '';
    for await (const part of parts) {
      if (held === undefined) yield part;
      else if (isSingleSource && summary.resources <= 1) held += part;
      else {
        yield BUNDLE_START + held + part;
        held = undefined;
      }
    }
    yield held ? alone(held) : `${held === undefined ? '' : BUNDLE_START}</Bundle>\n`;
  },
};

function alone(entry: string): string {
  const lines = entry.split('\n').filter((line) => line.startsWith('      '));
  const outcome = lines.map((line) => `${line.slice(6)}\n`).join('');
  return DECLARATION + outcome.replace('<OperationOutcome>', `<OperationOutcome ${NAMESPACE}>`);
}
