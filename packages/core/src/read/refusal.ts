import { finding, type Finding, type ParamsOf, type Position } from '../issues/finding.js';
import type { MessageKey } from '../issues/languages/en.js';
import type { Document } from './document.js';

/** A fault of the input as a whole, so it has no path. */
export function inputFault<Key extends MessageKey>(message: Key, params: ParamsOf<Key>, position?: Position): Finding {
  return finding(message, { path: '', location: [], ...(position && { position }) }, params);
}

/** The document for an input that cannot be read. */
export function refuse(format: Document['format'], fault: Finding): Document {
  return { ...withoutText(format), value: undefined, findings: [fault] };
}

export function withoutText(format: Document['format'], value?: Document['value']): Document {
  return { format, value, findings: [], locate: locateNothing, numberText: noNumberText };
}

const locateNothing: Document['locate'] = (locations) => locations.map(() => undefined);
const noNumberText: Document['numberText'] = () => undefined;
