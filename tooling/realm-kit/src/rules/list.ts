import { listRealmRules, type Realm } from '@fhir-realms/core';

export function rulesFile(guideVersion: string): string {
  return `rules/${guideVersion}.txt`;
}

/** One guide version's effective rules, one a line, so that a change to a rule is a change to a line in a review. */
export function rulesText(realm: Realm): string {
  const { profiles, valueSets, codeSystems, errata } = listRealmRules(realm);
  const block = (title: string, lines: string[]): string => [title, ...lines.map((line) => `  ${line}`)].join('\n');
  const blocks = [
    `# ${realm.name} ${realm.guideVersion}: what it demands beyond FHIR ${realm.base.fhirVersion}. Written by "pnpm realm-kit rules".`,
    block(
      'Default profiles',
      Object.entries(realm.defaultProfiles).map(([type, url]) => `${type}  ${url}`),
    ),
    ...profiles.map(({ name, url, rules }) =>
      block(
        `Profile ${name} ${url}`,
        rules.map(({ element, text }) => `${element}  ${text}`),
      ),
    ),
    ...valueSets.map(({ url, rules }) =>
      block(
        `Value set ${url}`,
        rules.map(({ text }) => text),
      ),
    ),
    ...codeSystems.map(({ url, rules }) =>
      block(
        `Code system ${url}`,
        rules.map(({ text }) => text),
      ),
    ),
    ...errata.map(({ id, published, intended }) =>
      block(`Erratum ${id}`, [`published: ${published}`, `intended: ${intended}`]),
    ),
  ];
  return `${blocks.join('\n\n')}\n`;
}
