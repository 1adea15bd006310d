import { evaluateFhirPath } from '@fhir-realms/core';
import type { ResourceFlags } from '../commands/resource.js';
import { EXIT, type ExitCode } from '../exit-code.js';
import { writeOutput } from '../output.js';
import { printable, printableJson } from '../terminal/printable.js';
import { openResource, tellIssues } from './open-resource.js';
import { formatOfName } from './rewrite.js';

export async function evaluate(
  expression: string,
  source: string,
  flags: ResourceFlags<'text' | 'json'>,
): Promise<ExitCode> {
  const { bytes, sources } = await openResource(source, flags);
  const { values, issues } = evaluateFhirPath(expression, bytes, sources);
  tellIssues(source, issues);
  if (!values) return EXIT.invalid;
  const lines =
    (flags.format ?? formatOfName(flags.output)) === 'json'
      ? [printableJson(values, 2)]
      : values.map((value) => (typeof value === 'string' ? printable(value) : printableJson(value)));
  await writeOutput([lines.map((line) => `${line}\n`).join('')], flags.output);
  return EXIT.valid;
}
