export interface Limits {
  /** The size of one input, in bytes, or in characters for text. */
  inputBytes: number;
  /** How deep objects and arrays may nest, in XML as in its JSON form. Above 500 counts as 500. */
  depth: number;
  /** The size of one NDJSON line. */
  lineBytes: number;
  /** The unpacked size of a package of definitions. */
  packageBytes: number;
  /** Issues kept for one resource. The gravest are kept, and the verdict counts all of them. */
  issues: number;
}

export interface Suppression {
  /** A rule id. `invariant` covers every `invariant:<key>`, and `*` stands for any text. */
  rule: string;
  /** A path, where `*` stands for any text. A part without an index covers every index. */
  path: string;
  reason: string;
}

/** The options that take no working out, each with its value. */
export interface PlainSettings {
  /** An extension with no loaded definition is an error. */
  strictExtensions: boolean;
  /** URL prefixes whose unknown extensions `strictExtensions` lets pass. */
  extensionDomains: readonly string[];
  allowExampleUrls: boolean;
  /** Infer a target's type from any reference that looks like a REST URL. */
  assumeValidRestReferences: boolean;
  /** A string that holds something like an HTML tag is an error. */
  securityChecks: boolean;
  hintAboutNonMustSupport: boolean;
  /** Check a guide's intended rules beside its published ones. */
  errata: boolean;
  bestPractice: 'ignore' | 'hint' | 'warning' | 'error';
  questionnaire: 'none' | 'check' | 'required';
  displays: 'error' | 'warning' | 'ignore';
  /** Leave the instance's values out of messages and parameters. */
  redact: boolean;
  suppress: readonly Suppression[];
}

export type Options = {
  [Name in keyof PlainSettings]?: PlainSettings[Name] | undefined;
} & {
  /** A language tag such as `fr` or `fr-CA`. A language without messages gives English. */
  locale?: string | undefined;
  limits?: Partial<Limits> | undefined;
};
