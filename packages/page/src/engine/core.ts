export * from '@fhir-realms/core';
