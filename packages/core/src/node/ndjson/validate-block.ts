import type { Result } from '../../issues/issue.js';
import type { Options } from '../../model/options.js';
import { UsageError } from '../../model/usage-error.js';
import type { Input } from '../../read/document.js';
import { lineLimitOf, placeAtLine, tooLongLine } from './line-result.js';
import { linesOf, type LineBlock } from './lines.js';
import { isInShard, type Shard } from './shard.js';

export interface LineResult extends Result {
  /** From 1. Blank lines count, and have no result. */
  line: number;
}

export type LineOptions = Options & { profiles?: readonly string[] | undefined };

/** A validator, or a realm's module. */
export interface Validates {
  validate(input: Input, options: LineOptions): Result;
}

export interface BlockSettings {
  options: LineOptions;
  shard: Shard | undefined;
}

export function validateBlock(validator: Validates, block: LineBlock, { options, shard }: BlockSettings): LineResult[] {
  const results: LineResult[] = [];
  for (const { line, bytes } of linesOf(block, lineLimitOf(options))) {
    if (!isInShard(line, shard)) continue;
    const result = bytes ? validator.validate(bytes, options) : tooLongLine(withoutProfiles(options));
    results.push({ line, ...placeAtLine(result, line) });
  }
  return results;
}

export async function importValidator(url: string): Promise<Validates> {
  const exports = (await import(url)) as Partial<Validates> & { default?: Partial<Validates> };
  const validator = exports.validate ? exports : exports.default;
  if (validator?.validate) return validator as Validates;
  throw new UsageError(`${url} must export a function "validate", or a validator as its default.`);
}

function withoutProfiles(options: LineOptions): Options {
  return Object.fromEntries(Object.entries(options).filter(([name]) => name !== 'profiles'));
}
