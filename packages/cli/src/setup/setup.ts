import { localeOf, LOCALES, UsageError, type Options } from '@fhir-realms/core';
import type { SetupFlags } from './flags.js';

/** What inputs are validated against. It is plain data, so that each thread can build the same validators from it. */
export interface Setup {
  /** Each is `name` or `name@guideVersion`. */
  realms: string[];
  /** Realm settings. */
  settings: Record<string, string>;
  profiles: string[];
  /** Sources for `loadPackages`. */
  definitions: string[];
  recurse: boolean;
  fhirVersion: string | undefined;
  options: Options;
}

export const EMPTY_SETUP: Readonly<Setup> = {
  realms: [],
  settings: {},
  profiles: [],
  definitions: [],
  recurse: false,
  fhirVersion: undefined,
  options: {},
};

export function setupOf(flags: SetupFlags): Setup {
  if (flags.locale !== undefined && !localeOf(flags.locale)) {
    throw new UsageError(`There are no messages in "${flags.locale}". The languages are ${LOCALES.join(', ')}.`);
  }
  const options: Record<Exclude<keyof Options, 'suppress'>, unknown> = {
    strictExtensions: flags.strictExtensions,
    extensionDomains: flags.extensionDomain,
    allowExampleUrls: flags.allowExampleUrls,
    assumeValidRestReferences: flags.assumeValidRestReferences,
    securityChecks: flags.securityChecks,
    hintAboutNonMustSupport: flags.hintAboutNonMustSupport,
    errata: flags.errata,
    bestPractice: flags.bestPractice,
    questionnaire: flags.questionnaire,
    displays: flags.displays,
    locale: flags.locale,
    redact: flags.redact,
    limits: flags.limit,
  };
  return {
    realms: flags.realm ?? [],
    settings: flags.set ?? {},
    profiles: flags.profile ?? [],
    definitions: flags.ig ?? [],
    recurse: flags.recurse ?? false,
    fhirVersion: flags.fhirVersion,
    options: Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
  };
}

/** Definitions add up, and all else that `over` gives takes the place of what `under` gives. */
export function overlay(under: Setup, over: Setup): Setup {
  const realmName = (request: string): string => request.replace(/(?!^)@.*/, '');
  const leavesRealm =
    over.realms.length > 0 && under.realms.some((own) => !over.realms.map(realmName).includes(realmName(own)));
  // Profiles and settings go with the realm that they were written for.
  const kept = leavesRealm ? EMPTY_SETUP : under;
  return {
    realms: over.realms.length > 0 ? over.realms : under.realms,
    settings: { ...kept.settings, ...over.settings },
    profiles: over.profiles.length > 0 ? over.profiles : kept.profiles,
    definitions: [...over.definitions, ...under.definitions],
    recurse: over.recurse || under.recurse,
    fhirVersion: over.fhirVersion ?? under.fhirVersion,
    options: { ...under.options, ...over.options, limits: { ...under.options.limits, ...over.options.limits } },
  };
}
