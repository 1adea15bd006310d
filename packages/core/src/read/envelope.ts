import type { Position } from '../issues/finding.js';
import { formatOf } from './format.js';
import { jsonEnvelope } from './json/envelope.js';
import { xmlEnvelope } from './xml/envelope.js';

/** What an operation must know of its body before it can choose a FHIR version. */
export interface Envelope {
  format: 'json' | 'xml';
  resourceType: string;
  /** Those of a Parameters resource. */
  parameters: EnvelopeParameter[];
}

export interface EnvelopeParameter {
  name: string;
  /** Each `value[x]` that is text. More than one value or resource is a fault, for the operation to refuse. */
  values: string[];
  resources: Enclosed[];
}

/** A resource as it was written, since parsing would hide a repeated key, a decimal's digits or XML's order. */
export interface Enclosed {
  text: string;
  /** Where a position in `text` is in the whole body. */
  place(position: Position): Position;
}

/** Absent where the text names no type, or is a Parameters that is not well formed. Validating it says why. */
export function readEnvelope(text: string): Envelope | undefined {
  const format = formatOf(text);
  const content = format === 'json' ? jsonEnvelope(text) : format === 'xml' ? xmlEnvelope(text) : undefined;
  return format && content && { format, ...content };
}
