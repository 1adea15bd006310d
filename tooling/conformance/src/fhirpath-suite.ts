import { execFileSync } from 'node:child_process';
import { CORE_STRUCTURES, createValidator, evaluateFhirPath, UsageError, type FhirBase } from '@fhir-realms/core';
import { SaxesParser } from 'saxes';

/** One of HL7's FHIRPath tests. */
export interface FhirPathTest {
  name: string;
  expression: string;
  input: string;
  /** As `toString()` writes them. */
  outputs: string[];
  isInvalid: boolean;
  isOrdered: boolean;
}

const ANY_INPUT = '{"resourceType":"Patient"}';

export function readSuite(archive: string, release: string): FhirPathTest[] {
  const files = new Map<string, string>();
  const read = (name: string): string => {
    const text =
      files.get(name) ?? execFileSync('tar', ['-xzOf', archive, `./${release}/${name}`], { encoding: 'utf8' });
    files.set(name, text);
    return text;
  };
  const tests: FhirPathTest[] = [];
  const parser = new SaxesParser();
  let text = '';
  let outputs: string[] = [];
  let stated = { expression: '', isInvalid: false };
  parser.on('opentag', () => (text = ''));
  parser.on('text', (more) => (text += more));
  parser.on('closetag', ({ name, attributes }) => {
    if (name === 'expression') stated = { expression: text, isInvalid: attributes['invalid'] !== undefined };
    if (name === 'output') outputs.push(text.replace(/^@T?|^-(?=0\.0$)/, ''));
    if (name !== 'test') return;
    const { inputfile, predicate, ordered } = attributes;
    tests.push({
      ...stated,
      ...(predicate === 'true' && { expression: `(${stated.expression}).exists()` }),
      name: String(attributes['name']),
      input: inputfile ? read(inputfile) : ANY_INPUT,
      outputs,
      isOrdered: ordered !== 'false',
    });
    outputs = [];
  });
  parser.write(read(`fhirpath/tests-fhir-${release}.xml`)).close();
  return tests;
}

/** As the `fhirpath` command evaluates. */
export function passesAsCommand(
  { expression, input, outputs, isInvalid, isOrdered }: FhirPathTest,
  base: FhirBase,
): boolean {
  try {
    const { values, digits } = evaluateFhirPath(expression, input, { base });
    const texts = values?.map((value, index) => digits?.[index] ?? String(value));
    const listed = (all: string[]): string => JSON.stringify(isOrdered ? all : all.toSorted());
    return !isInvalid && texts !== undefined && listed(texts) === listed(outputs);
  } catch (error) {
    if (error instanceof UsageError) return isInvalid;
    throw error;
  }
}

/** Validates against a profile whose invariants ask whether the result is the expected one, and whether there is one. */
export function passesAsInvariant(test: FhirPathTest, base: FhirBase): boolean {
  const { expression, input, outputs, isInvalid, isOrdered } = test;
  const result = `(${expression}\n)`;
  const expected = outputs.map((output, index) => {
    const literal = `'${output.replace(/['\\]/g, '\\$&')}'`;
    return isOrdered ? `${result}[${index}].toString() = ${literal}` : `${literal} in ${result}.select(toString())`;
  });
  const constraint = Object.entries({
    expected: [`${result}.count() = ${outputs.length}`, ...expected].join(' and '),
    itself: expression,
    evaluates: `${result}.count() >= 0`,
  }).map(([key, text]) => ({ key, severity: 'error', expression: text }));
  const type = /"resourceType"\s*:\s*"(\w+)|<(\w+)\s+xmlns/.exec(input)?.slice(1).join('') ?? '';
  if (!base.definitions.find('shape', CORE_STRUCTURES + type)) return false;
  const url = 'urn:test:fhirpath';
  const profile = {
    resourceType: 'StructureDefinition',
    url,
    type,
    kind: 'resource',
    derivation: 'constraint',
    baseDefinition: CORE_STRUCTURES + type,
    differential: { element: [{ id: type, path: type, constraint }] },
  };
  const { issues } = createValidator({ base, definitions: [profile] }).validate(input, { profiles: [url] });
  const holds = (key: string): boolean => !issues.some(({ rule }) => rule.endsWith(`invariant:${key}`));
  const isUndecided = issues.some(({ rule }) => rule === 'not-checked-invariant:itself');
  return isInvalid ? isUndecided || !holds('evaluates') : holds('expected');
}
