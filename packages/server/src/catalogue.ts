/** What there is to validate against. The program that runs the server knows it. */
export interface Catalogue {
  /** The FHIR versions that are installed, which a request may name. The first is the usual one. */
  releases: readonly [string, ...string[]];
  /** Those that a path without a realm takes. Empty where nothing narrows them. */
  rootReleases: readonly string[];
  /** The release that a version such as `4.0` stands for. Throws where there is none. */
  releaseOf(version: string): string;
  /** The release of `name` or `name@guideVersion`. Throws where there is no such realm. */
  releaseOfRealm(realm: string): string;
  realms(): readonly { name: string; versions: readonly { version: string }[] }[];
}
