import { r4 } from '@fhir-realms/fhir-r4';
import type { Result } from '../issues/issue.js';
import { createValidator, type ValidateOptions } from '../validator/create-validator.js';

const plain = createValidator({ base: r4 });

export const TEST_BASE = 'https://realms.test/StructureDefinition/';

/** Validates on R4, with any definitions of the test's own. */
export function validate(
  input: any,
  { definitions, ...options }: ValidateOptions & { definitions?: any[] } = {},
): Result {
  return (definitions ? createValidator({ base: r4, definitions }) : plain).validate(input, options);
}

/** `rule path` for each issue of one severity, sorted. */
export function found(result: Result, severity = 'error'): string[] {
  return result.issues
    .filter((issue) => issue.severity === severity)
    .map((issue) => `${issue.rule} ${issue.path}`)
    .sort();
}

export function errors(input: any, options?: Parameters<typeof validate>[1]): string[] {
  return found(validate(input, options));
}

/** A profile at `TEST_BASE + name`, from its differential's elements by id. */
export function profile(name: string, type: string, elements: Record<string, any>, header: any = {}) {
  return {
    resourceType: 'StructureDefinition',
    url: TEST_BASE + name,
    name,
    status: 'active',
    kind: r4.definitions.find('shape', `http://hl7.org/fhir/StructureDefinition/${type}`)!.kind,
    abstract: false,
    type,
    baseDefinition: `http://hl7.org/fhir/StructureDefinition/${type}`,
    derivation: 'constraint',
    ...header,
    differential: {
      element: Object.entries(elements).map(([id, rules]) => {
        const sliceName = /:([^.]+)$/.exec(id)?.[1];
        return { id, path: id.replace(/:[^.]+/g, ''), ...(sliceName && { sliceName }), ...rules };
      }),
    },
  };
}

/** Validates against the first of the definitions. */
export function against(definitions: any[], input: any, options: ValidateOptions = {}): Result {
  return validate(input, { definitions, profiles: [definitions[0].url], ...options });
}

/** `rule path line:column` for each error, in the order of the text. */
export function placedErrors(input: any, options?: Parameters<typeof validate>[1]): string[] {
  return validate(input, options)
    .issues.filter((issue) => issue.severity === 'error')
    .map(({ rule, path, line, column }) => [rule, path, `${line}:${column}`].filter(Boolean).join(' '));
}
