import type { ParamsOf } from '../issues/finding.js';
import type { Result } from '../issues/issue.js';
import type { MessageKey } from '../issues/languages/en.js';
import { applyOptions, DEFAULT_SETTINGS } from '../issues/settings.js';
import { toResult } from '../issues/to-result.js';
import type { Options } from '../model/options.js';
import { inputFault, withoutText } from '../read/refusal.js';

/** A result with one finding about an input as a whole, made without a validator. */
export function sourceResult<Key extends MessageKey>(message: Key, params: ParamsOf<Key>, options: Options): Result {
  return toResult([inputFault(message, params)], [], withoutText('json'), applyOptions(DEFAULT_SETTINGS, options));
}
