/** How a FHIR release is named, and where its base is found. */
export interface Release {
  fhirVersion: FhirVersion;
  /** What people call it: `STU3`. */
  name: string;
  packageName: string;
  /** What that package exports its base as: `r3`. */
  exportName: string;
}

export type FhirVersion = '1.0.2' | '1.4.0' | '3.0.2' | '4.0.1' | '4.3.0' | '5.0.0';

/** The oldest first. */
export const RELEASES: readonly Release[] = [
  { fhirVersion: '1.0.2', name: 'DSTU2', packageName: '@fhir-realms/fhir-r2', exportName: 'r2' },
  { fhirVersion: '1.4.0', name: 'DSTU2016May', packageName: '@fhir-realms/fhir-r2b', exportName: 'r2b' },
  { fhirVersion: '3.0.2', name: 'STU3', packageName: '@fhir-realms/fhir-r3', exportName: 'r3' },
  { fhirVersion: '4.0.1', name: 'R4', packageName: '@fhir-realms/fhir-r4', exportName: 'r4' },
  { fhirVersion: '4.3.0', name: 'R4B', packageName: '@fhir-realms/fhir-r4b', exportName: 'r4b' },
  { fhirVersion: '5.0.0', name: 'R5', packageName: '@fhir-realms/fhir-r5', exportName: 'r5' },
];

/** By `3.0.2`, `3.0`, `STU3` or `R3`. An earlier technical correction or a ballot, as in `3.0.1`, counts too. */
export function findRelease(version: FhirVersion): Release;
export function findRelease(version: string): Release | undefined;
export function findRelease(version: string): Release | undefined {
  const [, short, patch = '0'] = /^(\d\.\d)(?:\.(\d)(?:-[\w.-]+)?)?$/.exec(version) ?? [];
  return RELEASES.find(({ fhirVersion, name, exportName }) =>
    short
      ? shortVersion(fhirVersion) === short && `${short}.${patch}` <= fhirVersion
      : [name.toLowerCase(), exportName].includes(version.toLowerCase()),
  );
}

/** `4.0` of `4.0.1`, as URLs and media types have it: https://hl7.org/fhir/R4/versioning.html */
export function shortVersion(fhirVersion: string): string {
  return fhirVersion.slice(0, 3);
}
