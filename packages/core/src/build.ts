// What compiles a FHIR base or a realm.
export { Registry } from './check/registry.js';
export { compileCodeSystem, compileValueSet } from './compile/terminology.js';
