import { parseCanonical, type DefinitionKind, type ProfileRule, type ValueSetData } from '@fhir-realms/core';
import type { Registry } from '@fhir-realms/core/build';
import type { Fault, ProfileCheck } from './fault.js';

export const profileReferences: ProfileCheck = (shape, rules, registry) => [
  ...unresolved(shape.url, shape.root.id, 'shape', shape.imposes ?? [], registry),
  ...rules.flatMap((rule) =>
    unresolved(shape.url, rule.element, rule.kind === 'binding' ? 'valueSet' : 'shape', canonicalsIn(rule), registry),
  ),
];

/** Code systems such as SNOMED CT are never loaded, so only one under the realm's own URLs must be. */
export function valueSetReferences(valueSet: ValueSetData, canonicals: readonly string[], registry: Registry): Fault[] {
  const sets = [...(valueSet.include ?? []), ...(valueSet.exclude ?? [])];
  const imports = sets.flatMap(({ valueSets = [] }) => valueSets.filter((canonical) => !canonical.startsWith('#')));
  const systems = sets
    .flatMap(({ system, codes }) => (system && !codes ? system : []))
    .filter((system) => canonicals.some((prefix) => system.startsWith(prefix)));
  return [
    ...unresolved(valueSet.url, 'compose', 'valueSet', imports, registry),
    ...unresolved(valueSet.url, 'compose', 'codeSystem', systems, registry),
  ];
}

function canonicalsIn(rule: ProfileRule): string[] {
  if (rule.kind === 'profiles' || rule.kind === 'targets') return rule.value.map((one) => one.replace(/#.*/, ''));
  if (rule.kind !== 'binding') return [];
  const { valueSet, maxValueSet, additional = [] } = rule.value;
  return [valueSet, maxValueSet, ...additional.map((one) => one.valueSet)].filter((one) => one !== undefined);
}

function unresolved(
  url: string,
  place: string,
  kind: DefinitionKind,
  canonicals: readonly string[],
  { definitions }: Registry,
): Fault[] {
  return canonicals
    .map((canonical) => parseCanonical(canonical).url)
    .filter((missing) => !definitions.find(kind, missing))
    .map((missing) => ({
      url,
      id: `${url} ${place} ${missing}`,
      message: `${place}: nothing defines ${missing}. Correct the URL, add the definition, or list it under "knownMissing".`,
      missing,
    }));
}
