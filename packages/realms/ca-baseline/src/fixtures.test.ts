import { testRealm } from '@fhir-realms/realm-kit/test';

testRealm(import.meta.url);
