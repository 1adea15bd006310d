export { claimOf } from './claim.js';
export type { GuideVersionData, RealmData } from './data.js';
export { defineRealm, type RealmParts } from './define.js';
export type { Demand } from './element-rules.js';
export { listRules, type ListRulesOptions, type ProfileRule } from './list-rules.js';
export {
  listRealmRules,
  type DefinitionRules,
  type ProfileRules,
  type RealmRules,
  type ShapeRule,
} from './realm-rules.js';
export type { TerminologyRule } from './terminology-rules.js';
export { validatorOf } from './validate.js';
