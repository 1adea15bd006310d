/** Where the specification's own types and profiles live. */
export const CORE_STRUCTURES = 'http://hl7.org/fhir/StructureDefinition/';

export interface Canonical {
  url: string;
  version?: string | undefined;
}

/** https://hl7.org/fhir/R4/references.html#canonical */
export function parseCanonical(canonical: string): Canonical {
  const bar = canonical.indexOf('|');
  return bar < 0 ? { url: canonical } : { url: canonical.slice(0, bar), version: canonical.slice(bar + 1) };
}

export function formatCanonical({ url, version }: Canonical): string {
  return version === undefined ? url : `${url}|${version}`;
}

/** An extension that stands for an element of another release: https://hl7.org/fhir/R4/versions.html#extensions */
export function isCrossVersionUrl(url: string): boolean {
  return /^http:\/\/hl7\.org\/fhir\/(?:1\.[04]|3\.0|4\.[03]|[56]\.0)\/StructureDefinition\/extension-[A-Z]\w+\./.test(
    url,
  );
}

/** What a URL of that form names, whether or not there is such a release or element. */
export function parseCrossVersionUrl(url: string): { release: string; path: string } | undefined {
  const [, release, path] = /^http:\/\/hl7\.org\/fhir\/(\d\.\d)\/StructureDefinition\/extension-(.+)$/.exec(url) ?? [];
  return release && path ? { release, path: path.replace(/%5Bx%5D$/i, '[x]') } : undefined;
}
