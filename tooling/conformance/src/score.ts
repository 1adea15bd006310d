import type { Outcome } from './cases.js';

export type Disagreement = 'false error' | 'missed error' | 'refused' | 'other place';

export function disagreementOf({ testCase, valid, errors }: Outcome): Disagreement | undefined {
  if (valid === undefined) return 'refused';
  if (valid !== testCase.valid) return valid ? 'missed error' : 'false error';
  const places = new Set(testCase.errors.map(({ path }) => plainPath(path)));
  return valid || errors.some(({ path }) => places.has(path)) ? undefined : 'other place';
}

/** Java's paths carry comments, URL filters and, from its XML parser, XPath. */
export function plainPath(path: string | null): string {
  return (path ?? '')
    .replace(/\/\*.*?\*\//g, '')
    .replace(/\[url='.*?'\]/g, '')
    .replace(/^\/f:/, '')
    .replaceAll('/f:', '.');
}

export interface Score {
  cases: number;
  'same verdict': number;
  'agreed invalid': number;
  'same place': number;
  'false errors': number;
}

export function score(outcomes: readonly Outcome[]): Score {
  const agreed = outcomes.filter(({ valid, testCase }) => valid === testCase.valid);
  const invalid = agreed.filter(({ valid }) => !valid);
  return {
    cases: outcomes.length,
    'same verdict': agreed.length,
    'agreed invalid': invalid.length,
    'same place': invalid.filter((outcome) => !disagreementOf(outcome)).length,
    'false errors': outcomes.filter((outcome) => disagreementOf(outcome) === 'false error').length,
  };
}
