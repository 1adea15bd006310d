import type { Limits, Options, PlainSettings } from '../model/options.js';
import { UsageError } from '../model/usage-error.js';
import { LOCALES, type Locale } from './languages/index.js';

/** The options of one validation, with the defaults filled in. */
export interface Settings extends PlainSettings {
  /** The language of messages. */
  locale: Locale;
  limits: Limits;
}

const MEGABYTE = 1024 * 1024;

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  strictExtensions: false,
  extensionDomains: [],
  allowExampleUrls: false,
  assumeValidRestReferences: false,
  securityChecks: false,
  hintAboutNonMustSupport: false,
  errata: true,
  bestPractice: 'hint',
  questionnaire: 'none',
  displays: 'error',
  locale: 'en',
  redact: false,
  suppress: [],
  limits: {
    inputBytes: 200 * MEGABYTE,
    depth: 200,
    lineBytes: 128 * MEGABYTE,
    packageBytes: 400 * MEGABYTE,
    issues: 10_000,
  },
};

const CHOICES: Readonly<Record<string, readonly unknown[]>> = {
  bestPractice: ['ignore', 'hint', 'warning', 'error'],
  questionnaire: ['none', 'check', 'required'],
  displays: ['error', 'warning', 'ignore'],
};

export function applyOptions(settings: Settings, options: Options): Settings {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  if (given.length === 0) return settings;
  for (const [name, value] of given) checkOption(name, value);
  return {
    ...settings,
    ...Object.fromEntries(given),
    locale: options.locale === undefined ? settings.locale : (localeOf(options.locale) ?? 'en'),
    limits: applyLimits(settings.limits, options.limits ?? {}),
  };
}

/** The language of messages for a tag such as `fr-CA`, if there are messages in it. */
export function localeOf(tag: string): Locale | undefined {
  const language = tag.toLowerCase().split(/[-_]/)[0];
  return LOCALES.find((locale) => locale === language);
}

function checkOption(name: string, value: unknown): void {
  if (!Object.hasOwn(DEFAULT_SETTINGS, name)) {
    throw new UsageError(`Unknown option "${name}". The options are ${Object.keys(DEFAULT_SETTINGS).join(', ')}.`);
  }
  const choices = CHOICES[name];
  if (choices && !choices.includes(value)) {
    throw new UsageError(`The option "${name}" must be one of ${choices.join(', ')}, not "${String(value)}".`);
  }
}

function applyLimits(limits: Limits, changes: Partial<Limits>): Limits {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(limits, name)) {
      throw new UsageError(`Unknown limit "${name}". The limits are ${Object.keys(limits).join(', ')}.`);
    }
    if (!(value >= 1)) throw new UsageError(`The limit "${name}" must be at least 1, not ${value}.`);
  }
  return { ...limits, ...Object.fromEntries(given) };
}
