import type { JsonObject } from '@fhir-realms/core';

const DEFINITION = 'http://hl7.org/fhir/OperationDefinition/Resource-validate';

export interface Capabilities {
  fhirVersion: string;
  softwareVersion: string;
  started: Date;
  realmPaths: readonly string[];
}

/** A CapabilityStatement, which is a Conformance before STU3. Its properties are in the order that XML needs. */
export function describeServer(capabilities: Capabilities): JsonObject & { resourceType: string } {
  const { fhirVersion, softwareVersion, started, realmPaths } = capabilities;
  const isBeforeStu3 = fhirVersion < '3';
  const isBeforeR4 = fhirVersion < '4';
  const bases = realmPaths.map((path) => `/${path}`).join(', ');
  return {
    resourceType: isBeforeStu3 ? 'Conformance' : 'CapabilityStatement',
    name: 'FhirRealms',
    status: 'active',
    date: started.toISOString(),
    kind: 'instance',
    software: { name: 'fhir-realms', version: softwareVersion },
    implementation: { description: 'Validates resources offline, and stores none.' },
    fhirVersion,
    ...(isBeforeR4 && { acceptUnknown: 'extensions' }),
    format: isBeforeStu3
      ? ['application/json+fhir', 'application/xml+fhir']
      : ['application/fhir+json', 'application/fhir+xml'],
    rest: [
      {
        mode: 'server',
        ...(bases && { documentation: `Each realm has its own base: ${bases}` }),
        // DSTU2 requires a resource, and counts validating among the interactions.
        ...(fhirVersion === '1.0.2' && { resource: [{ type: 'Resource', interaction: [{ code: 'validate' }] }] }),
        operation: [{ name: 'validate', definition: isBeforeR4 ? { reference: DEFINITION } : DEFINITION }],
      },
    ],
  };
}
