import { stringAt } from '../../model/json.js';
import type { Node } from '../../plan/node.js';

export interface RestReference {
  /** Up to and including the slash before the type; empty for a relative reference. */
  base: string;
  type: string;
  id: string;
  version: string | undefined;
}

const TYPE_AND_ID = /(?:^|\/)([A-Z][A-Za-z]+)\/([A-Za-z0-9.-]{1,64})(?:\/_history\/([A-Za-z0-9.-]{1,64}))?$/;

/** The parts of `[base/]Type/id[/_history/version]`: https://hl7.org/fhir/R4/references.html#literal */
export function parseReference(reference: string): RestReference | undefined {
  const match = reference.includes('?') ? null : TYPE_AND_ID.exec(reference);
  if (!match) return undefined;
  const [whole, type = '', id = '', version] = match;
  const base = whole.startsWith('/') ? reference.slice(0, match.index + 1) : '';
  return base === '' || /^https?:\/\//.test(base) ? { base, type, id, version } : undefined;
}

/** What a Reference, or a canonical or other URI, points to. */
export function referenceText({ value }: Node): string | undefined {
  return typeof value === 'string' ? value : stringAt(value, 'reference');
}
