import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { JsonObject } from '@fhir-realms/core';

export interface Hl7Issue {
  severity: string;
  id?: string;
  path: string;
  text: string;
}

export interface Hl7Answer {
  errors: Hl7Issue[];
  crash?: string;
}

/** How HL7's validator is set up for a batch. */
export interface Hl7Setup {
  /** The folder that holds its launcher. */
  folder: string;
  fhirVersion: string;
  definitions: readonly JsonObject[];
  parameters: readonly string[];
  /** Asks again, in a run of its own, whatever was answered before. */
  isSecondOpinion?: boolean;
}

const CACHE = 'node_modules/.cache/hl7-validator';

/** Its answer to each input. It is slow, so answers are kept, and it is asked only about new inputs. */
export function askHl7(inputs: readonly JsonObject[], setup: Hl7Setup): Hl7Answer[] {
  mkdirSync(CACHE, { recursive: true });
  const kept = join(
    CACHE,
    `${setup.fhirVersion}-${digest([setup.definitions, setup.parameters])}${setup.isSecondOpinion ? '-2' : ''}.ndjson`,
  );
  const known = readAnswers(kept);
  const unasked = inputs.filter((input) => !known.has(digest(input)));
  if (unasked.length > 0) appendFileSync(kept, runBatch(unasked, setup));
  const answers = readAnswers(kept);
  return inputs.map((input) => answers.get(digest(input)) ?? { errors: [], crash: 'It gave no answer.' });
}

function runBatch(inputs: readonly JsonObject[], { folder, fhirVersion, definitions, parameters }: Hl7Setup): Buffer {
  console.error(`Asking HL7's validator about ${inputs.length} resources`);
  const scratch = mkdtempSync(join(tmpdir(), 'fhir-realms-oracle-'));
  const written = (name: string, resources: readonly JsonObject[]): string => {
    mkdirSync(join(scratch, name));
    for (const one of resources) writeFileSync(join(scratch, name, `${digest(one)}.json`), JSON.stringify(one));
    return join(scratch, name);
  };
  try {
    const output = join(scratch, 'answers.ndjson');
    // As loose files, since it would try to download a package's dependencies.
    const guide = definitions.length > 0 ? ['-ig', written('definitions', definitions)] : [];
    const batch = ['--batch', written('inputs', inputs), '-version', fhirVersion, '-output', output];
    execFileSync(process.execPath, [join(folder, 'hl7-validator'), ...batch, ...guide, ...parameters], {
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    return readFileSync(output);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function readAnswers(file: string): Map<string, Hl7Answer> {
  const lines = existsSync(file) ? readFileSync(file, 'utf8').trimEnd().split('\n') : [];
  return new Map(
    lines.map((line) => {
      const { file, issues, crash } = JSON.parse(line) as { file: string; issues: Hl7Issue[]; crash?: string };
      const errors = issues.filter(({ severity }) => severity === 'error' || severity === 'fatal');
      return [file.replace('.json', ''), { errors, crash }];
    }),
  );
}

function digest(value: unknown): string {
  return createHash('sha1').update(JSON.stringify(value)).digest('hex');
}
