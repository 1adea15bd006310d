import { decodeText, type Input, type Options, type Result } from '@fhir-realms/core';
import {
  isInShard,
  lineLimitOf,
  linesOf,
  placeAtLine,
  sourceResult,
  tooLongLine,
  type Shard,
} from '@fhir-realms/core/node';
import type { Checked } from '../report/checked.js';
import { SourceText } from '../report/source-text.js';
import { isNotFhir } from './not-fhir.js';
import { STDIN } from './read-source.js';
import { inputLimitOf, type Task } from './tasks.js';

export interface InputValidator {
  options: Options;
  fhirVersion?: string | undefined;
  validate(input: Input): Promise<Result>;
}

/** Undefined for a file that is passed over as not FHIR. */
export async function checkTask(task: Task, validator: InputValidator, shard?: Shard): Promise<Checked[] | undefined> {
  const { options, fhirVersion } = validator;
  const checked = (result: Result, bytes?: Uint8Array, line?: number): Checked => {
    const text = bytes && !options.redact ? new SourceText(bytes, line) : undefined;
    return { source: sourceNameOf(task), line, result, fhirVersion, text };
  };
  switch (task.kind) {
    case 'not-fhir':
      return undefined;
    case 'unreadable':
      return [];
    case 'too-large':
      return [checked(sourceResult('limit-size/stream', { limit: inputLimitOf(options) }, options))];
    case 'resource': {
      const result = await validator.validate(task.bytes);
      return task.source.isFound && isNotFhir(task.bytes, result) ? undefined : [checked(result, task.bytes)];
    }
    case 'lines': {
      const batch: Checked[] = [];
      for (const { line, bytes } of linesOf(task.block, lineLimitOf(options))) {
        // Counting on from the source's place keeps the first lines of many short files from all going to one shard.
        if (!isInShard(task.ordinal + line, shard)) continue;
        const result = bytes ? await validator.validate(decodedOnce(bytes)) : tooLongLine(options);
        batch.push(checked(placeAtLine(result, line), bytes, line));
      }
      return batch;
    }
  }
}

/** Choosing a realm and validating both need the text. Bytes that do not decode go on as they are, to be reported. */
function decodedOnce(bytes: Uint8Array): string | Uint8Array {
  const text = decodeText(bytes);
  return text.includes('\uFFFD') ? bytes : text;
}

export function sourceNameOf({ source }: Task): string {
  return source.path === STDIN ? 'stdin' : source.path;
}
