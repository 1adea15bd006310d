import type { Locale, ProfileRule, Result } from '@fhir-realms/core';
import type { Choice } from '../site-index.js';

/** What the page may ask of the worker. */
export interface Engine {
  /** Imports the chosen realm. */
  offer(choice: Choice): Promise<Offer>;
  /** Without an input it gives only the chosen profile's rules. */
  check(choice: Choice, input: string | ArrayBuffer | undefined, locale: Locale): Promise<Report>;
  decode(bytes: ArrayBuffer): Promise<string>;
}

export interface Offer {
  profiles: { name: string; url: string; type: string }[];
  examples: Example[];
}

export interface Example {
  name: string;
  profile: string;
  /** Its own `meta.profile` names that profile, so nothing needs to be picked. */
  claimsProfile: boolean;
  valid: boolean;
  text: string;
}

export interface Report {
  result: Result | undefined;
  fhirVersion: string;
  /** The resource profiles that applied. */
  profiles: RuleList[];
}

export interface RuleList {
  name: string;
  canonical: string;
  rules: Rule[];
}

export type Rule = ProfileRule | { kind: 'prose'; element: string; value: string };

export interface Request<Method extends keyof Engine = keyof Engine> {
  id: number;
  method: Method;
  args: Parameters<Engine[Method]>;
}

export type Response = { id: number; answer: unknown } | { id: number; failure: string };
