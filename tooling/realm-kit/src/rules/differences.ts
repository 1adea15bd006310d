import type { DefinitionRules, RealmRules } from '@fhir-realms/core';

type Listed = DefinitionRules<{ text: string; element?: string }>;

/** What one set of rules has and the other lacks, a line each. `partial` passes over definitions that we do not hold. */
export function differences(ours: RealmRules, published: RealmRules, partial: boolean): string[] {
  const [mine, theirs] = [byUrl(ours), byUrl(published)];
  return [...new Set([...mine.keys(), ...theirs.keys()])].flatMap((key) => {
    const [one, other] = [mine.get(key), theirs.get(key)];
    if (!one) return partial ? [] : [`${key}\n  is published, but not in the realm`];
    // A realm may hold what its guide takes from elsewhere, and there is nothing to compare that with.
    if (!other) return [];
    const lines = [
      ...other.filter((line) => !one.includes(line)).map((line) => `  only published: ${line}`),
      ...one.filter((line) => !other.includes(line)).map((line) => `  only ours:      ${line}`),
    ];
    return lines.length > 0 ? [[key, ...lines].join('\n')] : [];
  });
}

/** The definitions that we hold and that were not published with the guide. */
export function unpublished(ours: RealmRules, published: RealmRules): string[] {
  const theirs = byUrl(published);
  return [...byUrl(ours).keys()].filter((key) => !theirs.has(key));
}

function byUrl({ profiles, valueSets, codeSystems }: RealmRules): Map<string, string[]> {
  const entry = (kind: string, { url, version, rules }: Listed, ...facts: string[]): [string, string[]] => [
    `${kind} ${url}`,
    [`version ${version}`, ...facts, ...rules.map(({ element, text }) => (element ? `${element}  ${text}` : text))],
  ];
  return new Map([
    ...profiles.map((profile) => entry('Profile', profile, `name ${profile.name}`, `type ${profile.type}`)),
    ...valueSets.map((valueSet) => entry('Value set', valueSet)),
    ...codeSystems.map((codeSystem) => entry('Code system', codeSystem)),
  ]);
}
