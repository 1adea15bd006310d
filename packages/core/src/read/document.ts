import type { Locator, Finding } from '../issues/finding.js';
import type { JsonValue } from '../model/json.js';

/** A parsed resource, JSON or XML text, or the bytes of either. */
export type Input = string | Uint8Array | ArrayBuffer | object;

/** An input, read into the value that its JSON form would give. */
export interface Document extends Locator {
  format: 'object' | 'json' | 'xml';
  /** Absent when nothing could be read; `findings` says why. */
  value: JsonValue | undefined;
  /** Faults of the text itself, which the value cannot show. */
  findings: Finding[];
  /** JSON text without a backslash, in which no string can hold a control character. */
  lacksEscapes?: boolean;
  /** A number as it was written, where `String(number)` would differ: `1.0`, `1.50`, `1e2`. */
  numberText(holder: object, key: string | number): string | undefined;
}
