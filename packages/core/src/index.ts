// Validating
export {
  createValidator,
  type ValidateOptions,
  type Validator,
  type ValidatorOptions,
} from './validator/create-validator.js';
export { releasesThatFit } from './validator/other-releases.js';
export type { Input } from './read/document.js';
export type { Limits, Options, Suppression } from './model/options.js';
export { DEFAULT_SETTINGS, localeOf, type Settings } from './issues/settings.js';
export { LOCALES, type Locale } from './issues/languages/index.js';
export { findRelease, RELEASES, type FhirVersion, type Release } from './model/releases.js';
export { UsageError } from './model/usage-error.js';

// Results
export type { Issue, Result, Severity } from './issues/issue.js';
export { describeRule, listRuleIds, type RuleDescription } from './issues/describe.js';
export { RULE_SYSTEM, toOperationOutcome, type OperationOutcome, type OutcomeOptions } from './report/outcome.js';

// Reading, writing and querying resources
export { declaredProfiles, decodeText } from './read/index.js';
export { readEnvelope, type Enclosed, type Envelope, type EnvelopeParameter } from './read/envelope.js';
export { convert, type Conversion, type WriteOptions } from './write/convert.js';
export { withNarrative } from './write/with-narrative.js';
export { evaluateFhirPath, type Evaluation } from './validator/evaluate-fhirpath.js';
export type { JsonObject, JsonValue, Location } from './model/json.js';

// Definitions
export { addSnapshot, withSnapshot } from './validator/add-snapshot.js';
export { compileDefinitions, type CompileOptions } from './compile/index.js';
export { openDefinitions, type PackedDefinitions } from './compile/packed.js';
export { CORE_STRUCTURES, formatCanonical, parseCanonical, type Canonical } from './model/canonical.js';
export {
  DATA_FORMAT,
  chainSources,
  type DefinitionKinds,
  type DefinitionKind,
  type DefinitionSource,
  type FhirBase,
} from './model/definitions.js';
export type { Expression, Tree } from './model/expression.js';
export type {
  Shape,
  ExtensionContext,
  ElementShape,
  TypeShape,
  TypedValue,
  Slicing,
  Discriminator,
  BindingStrength,
  Binding,
  AdditionalBinding,
  Invariant,
} from './model/shape.js';
export {
  ANY_SYSTEM,
  type ValueSetData,
  type ConceptSet,
  type ConceptFilter,
  type CodeSystemData,
  type Concept,
} from './model/terminology.js';

// Realms
export { checkFormat } from './validator/check-format.js';
export { claimOf } from './realm/claim.js';
export type { GuideVersionData, RealmData } from './realm/data.js';
export { defineRealm, type RealmParts } from './realm/define.js';
export type { Requirement } from './realm/element-rules.js';
export { listRules, type ListRulesOptions, type ProfileRule } from './realm/list-rules.js';
export {
  listRealmRules,
  type DefinitionRules,
  type ProfileRules,
  type RealmRules,
  type ShapeRule,
} from './realm/realm-rules.js';
export type { TerminologyRule } from './realm/terminology-rules.js';
export { validatorOf } from './realm/validate.js';
export type { Erratum, Waiver } from './model/erratum.js';
export type { Fixture, ExpectedIssue } from './model/fixture.js';
export type { RealmManifest, GuideVersionManifest, RealmSetting } from './model/manifest.js';
export type { Realm, ProseRule } from './model/realm.js';

// Helpers of our own packages, and an earlier name. They keep working.
export {
  /** @deprecated Not for new code. */
  isObject,
  /** @deprecated Not for new code. */
  listAt,
  /** @deprecated Not for new code. */
  objectAt,
  /** @deprecated Not for new code. */
  objectsAt,
  /** @deprecated Not for new code. */
  stringAt,
  /** @deprecated Not for new code. */
  stringsAt,
} from './model/json.js';
export {
  /** @deprecated Not for new code. */
  isCrossVersionUrl,
} from './model/canonical.js';
export {
  /** @deprecated Not for new code. */
  suggest,
} from './issues/suggest.js';
export type {
  /** @deprecated Use `Requirement`. */
  Requirement as Demand,
} from './realm/element-rules.js';
