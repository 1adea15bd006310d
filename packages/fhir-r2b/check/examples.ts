import { convert, createValidator, type Input } from '@fhir-realms/core';
import { r2b } from '@fhir-realms/fhir-r2b';
import type { Outcome } from './outcome.js';

/** The errors of the examples as JSON, and where they differ as XML. */
export function validateExamples(examples: Map<string, Uint8Array>): Outcome {
  const validator = createValidator({ base: r2b, allowExampleUrls: true });
  const errorsOf = (input: Input): string[] =>
    validator
      .validate(input)
      .issues.filter(({ severity }) => severity === 'error')
      .map(({ rule, path }) => `${rule} ${path}`);

  const findings = [...examples].flatMap(([name, json]) => {
    const errors = errorsOf(json);
    const { text: xml } = convert(json, { base: r2b, to: 'xml' });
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
