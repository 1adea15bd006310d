import { fromJavaRegex } from '../model/java-regex.js';
import type { ConceptFilter } from '../model/terminology.js';
import { both, not, some, type Answer } from './answer.js';
import { keyOf, type CodeSystem } from './code-system.js';
import { SNOMED_CT } from './well-known.js';

type CodeTest = (code: string) => Answer;

/** https://hl7.org/fhir/R4/valueset-filter-operator.html. Supplements may add properties. */
export function compileFilter(filter: ConceptFilter, system: CodeSystem, supplements: () => CodeSystem[]): CodeTest {
  // A parameter gives its value.
  if (filter.value === '') return () => undefined;
  if (namesReferenceSet(filter, system)) return (code) => system.matches?.(filter, code);
  const test = compileHierarchyTest(filter, system);
  if (test) return test;
  const accepts = compileValueTest(filter, system);
  return (code) => {
    const values = propertyValues(filter.property, code, system, supplements);
    return values ? accepts?.(values) : system.matches?.(filter, code);
  };
}

export function isCodeProperty(property: string): boolean {
  return property === 'concept' || property === 'code';
}

/** https://hl7.org/fhir/R4/snomedct.html, "By Reference Set" */
function namesReferenceSet({ property, op }: ConceptFilter, { url }: CodeSystem): boolean {
  return url === SNOMED_CT && property === 'concept' && (op === 'in' || op === 'not-in');
}

function isSameCode(system: CodeSystem, one: string, other: string): boolean {
  return keyOf(system, one) === keyOf(system, other);
}

function compileHierarchyTest({ property, op, value }: ConceptFilter, system: CodeSystem): CodeTest | undefined {
  if (!isCodeProperty(property)) return undefined;
  const isBelow: CodeTest = (code) => !isSameCode(system, code, value) && isA(system, code, value);
  switch (op) {
    case 'is-a':
      return (code) => isA(system, code, value);
    case 'is-not-a':
      return (code) => not(isA(system, code, value));
    case 'descendent-of':
      return isBelow;
    case 'generalizes':
      return (code) => isA(system, value, code);
    case 'child-of':
      return (code) =>
        system.concept(code)?.parents?.some((one) => isSameCode(system, one, value)) || noUnlessIncomplete(system);
    case 'descendent-leaf':
      return (code) => both(isBelow(code), childrenOf(system, code).length === 0 && not(noUnlessIncomplete(system)));
    default:
      return undefined;
  }
}

function isA(system: CodeSystem, code: string, ancestor: string): Answer {
  // A Set's iteration reaches what is added during it, once each, so a cyclic hierarchy ends.
  const line = new Set([code]);
  for (const member of line) {
    if (isSameCode(system, member, ancestor)) return true;
    for (const parent of system.concept(member)?.parents ?? []) line.add(parent);
  }
  return noUnlessIncomplete(system);
}

function noUnlessIncomplete(system: CodeSystem): Answer {
  return system.data?.content === 'complete' ? false : undefined;
}

function childrenOf(system: CodeSystem, code: string): string[] {
  return (system.data?.concepts ?? [])
    .filter(({ parents }) => parents?.some((parent) => isSameCode(system, parent, code)))
    .map((child) => child.code);
}

function compileValueTest(filter: ConceptFilter, system: CodeSystem): ((values: string[]) => Answer) | undefined {
  const { property, op, value } = filter;
  // A Coding is written `system#code`, and only its code is compiled.
  const isCoding = system.data?.properties?.[property] === 'Coding';
  const wanted = (op === '=' ? [value] : value.split(',')).map((one) =>
    isCoding ? one.replace(/^.*[#|]/, '') : one.trim(),
  );
  const holdsCodes = isCodeProperty(property) || property === 'parent' || property === 'child';
  const isWanted = (values: string[]): boolean =>
    values.some((found) => wanted.some((one) => (holdsCodes ? isSameCode(system, found, one) : found === one)));
  if (op === '=' || op === 'in') return isWanted;
  if (op === 'not-in') return (values) => !isWanted(values);
  if (op === 'exists') return (values) => values.length > 0 === (value === 'true');
  const pattern = op === 'regex' ? fromJavaRegex(value, '', true) : undefined;
  return pattern && ((values) => some(values, (found) => pattern.test(found)));
}

/** Some code systems use a property without declaring it. */
function hasProperty({ data }: CodeSystem, property: string): boolean {
  const isIn = ({ properties = {} }: { properties?: object }): boolean => Object.hasOwn(properties, property);
  return data !== undefined && (isIn(data) || data.concepts.some(isIn));
}

/** Undefined where the property's values are not loaded. */
function propertyValues(
  property: string,
  code: string,
  system: CodeSystem,
  supplements: () => CodeSystem[],
): string[] | undefined {
  const concept = system.concept(code);
  if (isCodeProperty(property)) return [concept?.code ?? code];
  if (!concept || !system.data) return undefined;
  if (property === 'parent') return concept.parents ?? [];
  if (property === 'child') return childrenOf(system, code);
  if (property === 'display') return concept.display === undefined ? [] : [concept.display];
  if (property === 'inactive') return [String(concept.inactive === true)];
  if (system.data.omittedProperties?.includes(property)) return undefined;
  const declaring = [system, ...supplements()].filter((one) => hasProperty(one, property));
  if (declaring.length === 0) return undefined;
  return declaring.flatMap((one) => {
    const properties = one.concept(concept.code)?.properties ?? {};
    return Object.hasOwn(properties, property) ? (properties[property] ?? []) : [];
  });
}
