// What compiles a FHIR base or a realm.
export { Registry } from './check/registry.js';
