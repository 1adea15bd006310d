import { evaluateFhirPath } from '@fhir-realms/core';
import { printable, printableJson } from '@fhir-realms/core/node';
import type { ResourceFlags } from '../../single-resource/flags.js';
import { openResource, tellIssues } from '../../single-resource/open-resource.js';
import { EXIT, type ExitCode } from '../../terminal/exit-code.js';
import { formatOfName, writeOutput } from '../../terminal/output.js';

export async function evaluate(
  expression: string,
  source: string,
  flags: ResourceFlags<'text' | 'json'>,
): Promise<ExitCode> {
  const { bytes, sources } = await openResource(source, flags);
  const { values, digits, issues } = evaluateFhirPath(expression, bytes, sources);
  tellIssues(source, issues);
  if (!values) return EXIT.invalid;
  const asJson = values.map((value, index) => digits?.[index] ?? printableJson(value, 2).replaceAll('\n', '\n  '));
  const lines =
    (flags.format ?? formatOfName(flags.output)) === 'json'
      ? [values.length === 0 ? '[]' : `[\n  ${asJson.join(',\n  ')}\n]`]
      : values.map(
          (value, index) => digits?.[index] ?? (typeof value === 'string' ? printable(value) : printableJson(value)),
        );
  await writeOutput([lines.map((line) => `${line}\n`).join('')], flags.output);
  return EXIT.valid;
}
