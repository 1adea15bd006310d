import type { RealmFolder } from '../realm-folder.js';

/** The NOTICE that ships with a realm, which credits the sources in its manifest. */
export function noticeOf({ packageName, manifest }: RealmFolder): string {
  const credits = manifest.sources.map(({ title, url, licence }) => `${title}\n  ${url}\n  Licence: ${licence}`);
  const paragraphs = [
    `${packageName}\nPart of fhir-realms, under the Apache License, Version 2.0.`,
    ...(credits.length > 0 ? ['Its rules and codes are taken from these sources, and compiled to another form:'] : []),
    ...credits,
    'FHIR is a registered trademark of Health Level Seven International, which does not endorse this package.',
  ];
  return `${paragraphs.join('\n\n')}\n`;
}
