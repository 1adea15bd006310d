// What compiles a FHIR base or a realm.
export { covers } from './errata/claims.js';
export { parseCrossVersionUrl } from './model/canonical.js';
export { Registry } from './plan/registry.js';
export { compileCodeSystem, compileValueSet } from './compile/terminology.js';
export { compileSearchParameter } from './compile/search-parameter.js';
export { packDefinitions, type DefinitionLists } from './compile/pack.js';
export { compileSnapshot } from './compile/published.js';
export { upgradeDefinition } from './definitions/legacy.js';
export { fromDstu2 } from './definitions/legacy-dstu2.js';
export { inlineCodeSystem } from './definitions/legacy-terminology.js';
export { definitionsModule } from './compile/definitions-module.js';
export type { StatedCorrection } from './compile/corrections.js';
export { rememberingParser } from './compile/parser.js';
export { flatten as elementsOf } from './snapshot/tree.js';
export {
  sliceRequirements,
  /** @deprecated Use `sliceRequirements`. */
  sliceRequirements as sliceDemands,
} from './realm/slice-requirements.js';
export { listCodes } from './terminology/index.js';
export { unknownNames } from './fhirpath/names.js';
export { rulesAt, type RulesAt } from './realm/rules-at.js';
export { baseDeclarations } from './declarations/base-types.js';
export { profileType } from './declarations/profile-type.js';
