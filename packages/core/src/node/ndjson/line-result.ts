import type { Result } from '../../issues/issue.js';
import { DEFAULT_SETTINGS } from '../../issues/settings.js';
import type { Options } from '../../model/options.js';
import { sourceResult } from '../source-result.js';

export function lineLimitOf(options: Options): number {
  return options.limits?.lineBytes ?? DEFAULT_SETTINGS.limits.lineBytes;
}

export function tooLongLine(options: Options): Result {
  return sourceResult('limit-line', { limit: lineLimitOf(options) }, options);
}

/** Makes the issues of one line's result point into the whole file. */
export function placeAtLine(result: Result, line: number): Result {
  for (const issue of result.issues) issue.line = line;
  return result;
}
