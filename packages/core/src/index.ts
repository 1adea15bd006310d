export { compileDefinitions, type CompileOptions } from './compile/index.js';
export { openDefinitions, type PackedDefinitions } from './compile/packed.js';
export { withSnapshot } from './compile/with-snapshot.js';
export type { Issue, Result, Severity } from './issues/issue.js';
export { LOCALES, type Locale } from './issues/languages/index.js';
export { suggest } from './issues/suggest.js';
export type { Suppression } from './model/options.js';
export * from './model/canonical.js';
export * from './model/definitions.js';
export type * from './model/erratum.js';
export type * from './model/expression.js';
export type * from './model/fixture.js';
export * from './model/json.js';
export type * from './model/manifest.js';
export type * from './model/realm.js';
export type * from './model/shape.js';
export * from './model/terminology.js';
export { type Limits, type Options } from './model/options.js';
export { DEFAULT_SETTINGS, localeOf, type Settings } from './issues/settings.js';
export type { Input } from './read/document.js';
export { readEnvelope, type Enclosed, type Envelope, type EnvelopeParameter } from './read/envelope.js';
export { declaredProfiles, decodeText } from './read/index.js';
export * from './realm/index.js';
export { UsageError } from './model/usage-error.js';
export { describeRule, listRuleIds, type RuleDescription } from './issues/describe.js';
export { checkFormat } from './validator/check-format.js';
export {
  createValidator,
  type ValidateOptions,
  type Validator,
  type ValidatorOptions,
} from './validator/create-validator.js';
export { convert, type Conversion, type WriteOptions } from './write/convert.js';
export { addSnapshot } from './validator/add-snapshot.js';
export { evaluateFhirPath, type Evaluation } from './validator/evaluate-fhirpath.js';
export { withNarrative } from './write/with-narrative.js';
export { RULE_SYSTEM, toOperationOutcome, type OperationOutcome, type OutcomeOptions } from './report/outcome.js';
