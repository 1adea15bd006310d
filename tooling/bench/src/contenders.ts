import type { Realm } from '@fhir-realms/core';
import type { Workload } from './workloads.js';

/** Parses and validates one text. */
export type Validate = (text: string) => unknown;

/** Each prepares for a workload, or gives nothing where it cannot run it. */
export const CONTENDERS: Readonly<Record<string, (workload: Workload) => Promise<Validate | undefined>>> = {
  'fhir-realms': async ({ realm }) => {
    const { createValidator } = await import('@fhir-realms/core');
    const { r4 } = await import('@fhir-realms/fhir-r4');
    const realms = realm ? [((await import(`@fhir-realms/${realm}`)) as { realm: Realm }).realm] : [];
    const validator = createValidator({ base: r4, realms });
    return (text) => validator.validate(text);
  },
  Medplum: async ({ realm, published }) => (realm && !published ? undefined : medplum(published)),
  'FHIR.js': async ({ realm }) => {
    if (realm) return undefined;
    const fhir = new (await import('fhir')).Fhir();
    return (text) => fhir.validate(JSON.parse(text) as object);
  },
  'JSON.parse': async () => JSON.parse,
};

export async function medplum(published?: object): Promise<Validate> {
  const { indexStructureDefinitionBundle, OperationOutcomeError, validateResource } = await import('@medplum/core');
  const { readJson } = await import('@medplum/definitions');
  indexStructureDefinitionBundle(readJson('fhir/r4/profiles-types.json'));
  indexStructureDefinitionBundle(readJson('fhir/r4/profiles-resources.json'));
  const options = published && { profile: published };
  return (text) => {
    try {
      return validateResource(JSON.parse(text), options);
    } catch (error) {
      // This is how Medplum says "invalid".
      if (error instanceof OperationOutcomeError) return error.outcome;
      throw error;
    }
  };
}
