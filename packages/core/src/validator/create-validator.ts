import { finding } from '../issues/finding.js';
import type { Result } from '../issues/issue.js';
import { applyOptions, DEFAULT_SETTINGS, type Settings } from '../issues/settings.js';
import { checkSuppressions } from '../issues/suppress.js';
import { toResult } from '../issues/to-result.js';
import type { Options } from '../model/options.js';
import type { Input } from '../read/document.js';
import { readDocument } from '../read/index.js';
import { chooseEngine } from './choose-engine.js';
import { createEngines, type Engine, type Sources } from './engines.js';
import { otherReleaseHint } from './other-releases.js';
import { findProfile, resolveProfile } from './resolve-profile.js';
import { validateValueWith } from './validate-value.js';

export type ValidatorOptions = Sources & Options;

export type ValidateOptions = Options & {
  /** Profiles to check besides those that the resource claims: canonicals, or computable names. */
  profiles?: readonly string[] | undefined;
};

export interface Validator {
  /** Invalid data, unparsable text included, is a result. Only misuse throws, with a `UsageError`. */
  validate(input: Input, options?: ValidateOptions): Result;
  /** Checks a parsed value against one profile, which may be a datatype's or an extension's. Text is not parsed. */
  validateValue(value: unknown, profile: string, options?: Options): Result;
}

export function createValidator(options: ValidatorOptions = {}): Validator {
  const { realms, availableRealms, base, definitions, packages, ...rest } = options;
  const shared = settle(DEFAULT_SETTINGS, rest);
  const engines = createEngines({ realms, availableRealms, base, definitions, packages }, shared.limits);

  return {
    validate(input, options) {
      const { profiles = [], ...overrides } = options ?? {};
      const settings = options ? settle(shared, overrides) : shared;
      const engine = chooseEngine(engines, input, profiles, settings);
      return Array.isArray(engine) ? ambiguous(engine, settings) : validateWith(engine, input, profiles, settings);
    },
    validateValue(value, profile, overrides = {}) {
      const engine = engines.find(({ registry }) => findProfile(profile, registry)) ?? engines[0];
      return validateValueWith(engine, value, profile, settle(shared, overrides));
    },
  };
}

function settle(settings: Settings, options: Options): Settings {
  if (options.suppress) checkSuppressions(options.suppress);
  return applyOptions(settings, options);
}

function validateWith(engine: Engine, input: Input, profiles: readonly string[], settings: Settings): Result {
  const { registry, defaultsFrom, globalProfiles } = engine;
  const request = {
    profiles: profiles.map((profile) => resolveProfile(profile, registry)),
    defaultsFrom,
    globalProfiles,
  };
  const document = readDocument(input, registry, settings.limits);
  const { findings, shapes } = engine.readings.check(document, settings, request);
  const hint = otherReleaseHint(input, document, findings, registry);
  return toResult(hint ? [hint, ...findings] : findings, shapes, document, settings);
}

function ambiguous(engines: readonly Engine[], settings: Settings): Result {
  const version = engines.map(({ registry }) => registry.base.fhirVersion).join(', ');
  const allowed = engines.flatMap(({ registry }) => registry.realms.map(({ name }) => name)).join(', ');
  const found = finding('fhir-version', { path: 'Resource', location: [] }, { version, allowed });
  return toResult([found], [], { locate: () => [] }, settings);
}
