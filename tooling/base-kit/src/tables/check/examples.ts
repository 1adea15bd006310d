import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert, createValidator, type FhirBase, type Input } from '@fhir-realms/core';
import type { Outcome } from './outcome.js';

/** The errors of the examples as JSON, and where they differ as XML. */
export function validateExamples(folder: string, base: FhirBase): Outcome {
  const examples = new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
  const validator = createValidator({ base, allowExampleUrls: true });
  const errorsOf = (input: Input): string[] =>
    validator
      .validate(input)
      .issues.filter(({ severity }) => severity === 'error')
      .map(({ rule, path }) => `${rule} ${path}`);

  const findings = [...examples].flatMap(([name, json]) => {
    const errors = errorsOf(json);
    const { text: xml } = convert(json, { base, to: 'xml' });
    if (xml === undefined) return [...errors, 'cannot be written as XML'].map((finding) => `${name} ${finding}`);
    const inXml = errorsOf(xml);
    return [
      ...errors,
      ...errors.filter((error) => !inXml.includes(error)).map((error) => `not in XML: ${error}`),
      ...inXml.filter((error) => !errors.includes(error)).map((error) => `only in XML: ${error}`),
    ].map((finding) => `${name} ${finding}`);
  });
  return { count: examples.size, findings };
}
