import { fromJavaRegex } from '../model/java-regex.js';
import type { ConceptFilter } from '../model/terminology.js';
import { both, not, type Answer } from './answer.js';
import { isSameText, type CodeSystem } from './code-system.js';

type CodeTest = (code: string) => Answer;

/** https://hl7.org/fhir/R4/valueset-filter-operator.html. Supplements may add properties. */
export function compileFilter(filter: ConceptFilter, system: CodeSystem, supplements: () => CodeSystem[]): CodeTest {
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

function isSameCode(system: CodeSystem, one: string, other: string): boolean {
  return system.ignoresCase ? isSameText(one, other) : one === other;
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
      return (code) => system.concept(code)?.parents?.includes(value) || noUnlessIncomplete(system);
    case 'descendent-leaf':
      return (code) => both(isBelow(code), childrenOf(system, code).length === 0);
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
  return (system.data?.concepts ?? []).filter(({ parents }) => parents?.includes(code)).map((child) => child.code);
}

function compileValueTest(filter: ConceptFilter, system: CodeSystem): ((values: string[]) => Answer) | undefined {
  const { property, op, value } = filter;
  // A Coding is written `system#code`, and only its code is compiled.
  const isCoding = system.data?.properties?.[property] === 'Coding';
  const wanted = (op === '=' ? [value] : value.split(',')).map((one) =>
    isCoding ? one.replace(/^.*[#|]/, '') : one.trim(),
  );
  const isWanted = (values: string[]): boolean =>
    values.some((found) => wanted.some((one) => isSameCode(system, found, one)));
  if (op === '=' || op === 'in') return isWanted;
  if (op === 'not-in') return (values) => !isWanted(values);
  if (op === 'exists') return (values) => values.length > 0 === (value === 'true');
  const pattern = op === 'regex' ? fromJavaRegex(value, '', true) : undefined;
  return pattern && ((values) => values.some((found) => pattern.test(found)));
}

/** Undefined where the property's values are not at hand. */
function propertyValues(
  property: string,
  code: string,
  system: CodeSystem,
  supplements: () => CodeSystem[],
): string[] | undefined {
  if (isCodeProperty(property)) return [code];
  const concept = system.concept(code);
  if (!concept || !system.data) return undefined;
  if (property === 'parent') return concept.parents ?? [];
  if (property === 'child') return childrenOf(system, code);
  if (property === 'display') return concept.display === undefined ? [] : [concept.display];
  if (property === 'inactive') return [String(concept.inactive === true)];
  if (system.data.omittedProperties?.includes(property)) return undefined;
  const declaring = [system, ...supplements()].filter(({ data }) => Object.hasOwn(data?.properties ?? {}, property));
  if (declaring.length === 0) return undefined;
  return declaring.flatMap((one) => {
    const properties = one.concept(code)?.properties ?? {};
    return Object.hasOwn(properties, property) ? (properties[property] ?? []) : [];
  });
}
