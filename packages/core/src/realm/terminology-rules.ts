import { formatCanonical } from '../model/canonical.js';
import { ANY_SYSTEM, type CodeSystemData, type ConceptSet, type ValueSetData } from '../model/terminology.js';

/** One statement of a value set or a code system. A listed code is a statement of its own. */
export interface TerminologyRule {
  kind: 'include' | 'exclude' | 'content' | 'concept';
  /** Identifies it among those of its kind. */
  key: string;
  text: string;
}

export function valueSetRules({ include, exclude = [], expansion = [], activeOnly }: ValueSetData): TerminologyRule[] {
  const rulesOf = (kind: 'include' | 'exclude', sets: ConceptSet[]): TerminologyRule[] =>
    sets.flatMap(membersOf).map((key) => ({ kind, key, text: `${kind}s ${key}` }));
  return [
    ...rulesOf('include', include ?? expansion),
    ...rulesOf('exclude', exclude),
    ...(activeOnly ? [{ kind: 'exclude', key: 'inactive codes', text: 'excludes inactive codes' } as const] : []),
  ];
}

function membersOf({ system, version, codes, filters = [], valueSets = [] }: ConceptSet): string[] {
  const from = system === ANY_SYSTEM ? 'any system' : system && formatCanonical({ url: system, version });
  const conditions = [
    ...(from ? [`of ${from}`] : []),
    ...filters.map(({ property, op, value }) => `where ${property} ${op} ${value}`),
    ...valueSets.map((valueSet) => `in ${valueSet}`),
  ].join(' ');
  return (codes ?? ['all codes']).map((code) => `${code} ${conditions}`);
}

export function codeSystemRules({ content, ignoresCase, concepts }: CodeSystemData): TerminologyRule[] {
  return [
    { kind: 'content', key: '', text: `content ${content}${ignoresCase ? ', in any letter case' : ''}` },
    ...concepts.map(({ code, display, parents, inactive, abstract }): TerminologyRule => {
      const facts = [
        display && JSON.stringify(display),
        parents && `under ${parents.join(', ')}`,
        inactive && 'inactive',
        abstract && 'abstract',
      ];
      return { kind: 'concept', key: code, text: [`code ${code}`, ...facts.filter(Boolean)].join(' ') };
    }),
  ];
}
