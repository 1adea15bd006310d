import { printableJson } from '@fhir-realms/core/node';
import type { Checked } from '../../../report/checked.js';
import { separated, type Format } from './format.js';

function recordOf({ source, line, result }: Checked): object {
  return { source, line, ...result };
}

/** An array of results. */
export const json: Format = {
  render: (batch) => printableJson(batch.map(recordOf), 2).slice('[\n'.length, -'\n]'.length),
  async *assemble(parts) {
    yield '[\n';
    yield* separated(parts, ',\n');
    yield '\n]\n';
  },
};

/** A result a line. */
export const ndjson: Format = {
  render: (batch) => batch.map((checked) => `${printableJson(recordOf(checked))}\n`).join(''),
  assemble: (parts) => parts,
};

/** The summary alone, on one line, for `merge`. */
export const summary: Format = {
  render: () => '',
  async *assemble(parts, totals) {
    yield* parts;
    yield `${printableJson(totals)}\n`;
  },
};
