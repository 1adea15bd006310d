import type { JsonObject } from '@fhir-realms/core';

const R2B = '1.4.0';
const DEFINITION = 'http://hl7.org/fhir/OperationDefinition/Resource-validate';

export interface Capabilities {
  fhirVersion: string;
  softwareVersion: string;
  started: Date;
  realmPaths: readonly string[];
}

/** A CapabilityStatement, which 1.4.0 calls Conformance. Its properties are in the order that XML needs. */
export function describeServer(capabilities: Capabilities): JsonObject & { resourceType: string } {
  const { fhirVersion, softwareVersion, started, realmPaths } = capabilities;
  const isLegacy = fhirVersion === R2B;
  const bases = realmPaths.map((path) => `/${path}`).join(', ');
  return {
    resourceType: isLegacy ? 'Conformance' : 'CapabilityStatement',
    name: 'FhirRealms',
    status: 'active',
    date: started.toISOString(),
    kind: 'instance',
    software: { name: 'fhir-realms', version: softwareVersion },
    implementation: { description: 'Validates resources offline, and stores none.' },
    fhirVersion,
    ...(isLegacy && { acceptUnknown: 'extensions' }),
    format: isLegacy
      ? ['application/json+fhir', 'application/xml+fhir']
      : ['application/fhir+json', 'application/fhir+xml'],
    rest: [
      {
        mode: 'server',
        ...(bases && { documentation: `Each realm has its own base: ${bases}` }),
        operation: [{ name: 'validate', definition: isLegacy ? { reference: DEFINITION } : DEFINITION }],
      },
    ],
  };
}
