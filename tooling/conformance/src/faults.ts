import { createValidator, type Input, type Issue, type Options, type Result } from '@fhir-realms/core';
import { r4 } from '@fhir-realms/fhir-r4';

/** A small input that once got a wrong answer, with what the right one must show. */
export interface Fault {
  id: string;
  input: Input;
  definitions?: Input[];
  load?: 'packages';
  profiles?: string[];
  options?: Options;
  valid: boolean;
  errorAt?: string;
  warningAt?: string;
  /** Not counting those that follow from another. */
  maxErrors?: number;
  expectRule?: string;
  expectNoRule?: string;
  expectText?: string;
  expectNoText?: string;
}

export function validateFault({ input, definitions = [], load, profiles, options }: Fault): Result {
  const sources = load === 'packages' ? { packages: [definitions] } : { definitions };
  return createValidator({ base: r4, ...sources, ...options }).validate(input, { profiles });
}

/** The names of the expectations that a result does not meet. */
export function unmetExpectations(fault: Fault, { valid, issues }: Result): string[] {
  const errors = issues.filter(({ severity }) => severity === 'error');
  const warnings = issues.filter(({ severity }) => severity === 'warning');
  const isAt = (some: Issue[], start: string): boolean => some.some(({ path }) => path.startsWith(start));
  const hasRule = (start: string): boolean => issues.some(({ rule }) => rule.startsWith(start));
  const hasText = (pattern: string): boolean => issues.some(({ message }) => new RegExp(pattern).test(message));
  const { errorAt, warningAt, maxErrors = Infinity, expectRule, expectNoRule, expectText, expectNoText } = fault;
  const isMet = {
    valid: valid === fault.valid,
    errorAt: !errorAt || isAt(errors, errorAt),
    warningAt: !warningAt || isAt(warnings, warningAt),
    maxErrors: errors.filter((error) => error.causedBy === undefined).length <= maxErrors,
    expectRule: !expectRule || hasRule(expectRule),
    expectNoRule: !expectNoRule || !hasRule(expectNoRule),
    expectText: !expectText || hasText(expectText),
    expectNoText: !expectNoText || !hasText(expectNoText),
  };
  return Object.entries(isMet).flatMap(([name, met]) => (met ? [] : name));
}
