import type { Locale } from '@fhir-realms/core';

export type Format = 'json' | 'xml';

/** How the client wants its answer. */
export interface Preferences {
  format: Format;
  mediaType: string;
  locale: Locale;
}

/** A call of `$validate`, as a thread gets it. */
export interface Call {
  /** `name` or `name@guideVersion` */
  realm: string | undefined;
  type: string | undefined;
  id: string | undefined;
  query: [name: string, value: string][];
  body: Uint8Array<ArrayBuffer>;
  content: Content;
  preferences: Preferences;
}

/** What `Content-Type` says of the body. */
export interface Content {
  format: Format;
  charset: string | undefined;
  fhirVersion: string | undefined;
}

export interface Answer {
  status: number;
  text: string;
}
