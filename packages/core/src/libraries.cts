// Large libraries, loaded on first use. Validation is synchronous, so `import()` will not do; `require` inside a
// function is lazy in Node, and bundlers still see the dependency.

export function loadFhirpath(): typeof import('fhirpath') {
  return require('fhirpath');
}

export function loadDecimal(): typeof import('decimal.js').Decimal {
  // Node gives the class itself, and a bundler may give its module.
  return require('decimal.js').Decimal;
}

export interface UcumConverter {
  convertUnitTo(from: string, value: number, to: string): { status: string; toVal: number | null };
}

export function loadUcum(): UcumConverter {
  return require('@lhncbc/ucum-lhc').UcumLhcUtils.getInstance();
}

/** Rows under column names, until the library is loaded: it turns them into objects, in place. */
export type UcumTable = { config: unknown[]; data: unknown[][] } | Record<string, unknown>[];

export function loadUcumTables(): { prefixes: UcumTable; units: UcumTable } {
  return require('@lhncbc/ucum-lhc/data/ucumDefs.min.json');
}

/** IANA's registry. Each kind of subtag is an object whose keys are the subtags, in small letters. */
export const loadSubtags = {
  language: (): object => require('language-subtag-registry/data/json/language.json'),
  extlang: (): object => require('language-subtag-registry/data/json/extlang.json'),
  script: (): object => require('language-subtag-registry/data/json/script.json'),
  region: (): object => require('language-subtag-registry/data/json/region.json'),
  variant: (): object => require('language-subtag-registry/data/json/variant.json'),
  grandfathered: (): object => require('language-subtag-registry/data/json/grandfathered.json'),
};

export function loadCountries(): { alpha2: string; alpha3: string; numeric: string; name: string }[] {
  return require('iso-3166/1.js').iso31661;
}

export function loadCurrencies(): { code: string }[] {
  return require('currency-codes/data.js');
}

/** The platform's own digests are asynchronous in browsers. */
export function loadSha1(): (bytes: Uint8Array) => Uint8Array {
  return require('@noble/hashes/legacy').sha1;
}

export function loadSaxes(): typeof import('saxes') {
  return require('saxes');
}

export function loadFflate(): { inflateSync(bytes: Uint8Array, options: { dictionary?: Uint8Array }): Uint8Array } {
  return require('fflate/browser');
}

/** Our own messages in languages other than English, by locale. */
export function loadTranslations(): Readonly<Record<string, unknown>> {
  return require('#translations');
}
