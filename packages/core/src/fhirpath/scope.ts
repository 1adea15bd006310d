import { CORE_STRUCTURES } from '../model/canonical.js';
import { resourceOf, rootResourceOf, type Node } from '../plan/node.js';
import type { Host } from './host.js';
import type { Items } from './item.js';
import { Undecided } from './stop.js';

/** Gives a variable's items, or nothing if there is no such variable. */
export type Variables = (name: string) => Items | undefined;

/** What one evaluation knows besides `$this`. */
export class Scope {
  /** What was asked for and is not loaded, if anything. */
  doubt: Undecided | undefined = undefined;
  /** The answer to give for now where `memberOf` or `conformsTo` cannot tell. */
  guess = true;
  /** Why two items that were both there could not be put in order, if that happened. */
  incomparable: 'precision' | 'absent-value' | undefined = undefined;
  /** `$index`, within a function that iterates. */
  index: number | undefined = undefined;
  /** `$total`, within `aggregate`. */
  total: Items | undefined = undefined;

  constructor(
    readonly context: Node,
    readonly host: Host,
    /** `defineVariable` adds to them for the rest of its path. */
    public variables: Variables | undefined,
    /** Where the search for `%resource` starts. */
    readonly home: Node = context,
  ) {}
}

const CONSTANTS = new Map([
  ['ucum', 'http://unitsofmeasure.org'],
  ['sct', 'http://snomed.info/sct'],
  ['loinc', 'http://loinc.org'],
  ['us-zip', '[0-9]{5}(-[0-9]{4}){0,1}'],
]);

/** https://hl7.org/fhir/R4/fhirpath.html#variables */
export function variableReader(name: string): (scope: Scope) => Items {
  if (name === 'context') return (scope) => [scope.context];
  if (name === 'resource') return (scope) => [resourceOf(scope.home)];
  if (name === 'rootResource') return (scope) => [rootResourceOf(scope.home)];
  const constant = constantOf(name);
  const fixed = constant === undefined ? undefined : [constant];
  return ({ variables }) => {
    const items = fixed ?? variables?.(name);
    if (!items) throw new Undecided('evaluation', `%${name} is not defined`);
    return items;
  };
}

export function isDefined(name: string, scope: Scope): boolean {
  return /^(context|resource|rootResource)$/.test(name) || (constantOf(name) ?? scope.variables?.(name)) !== undefined;
}

function constantOf(name: string): string | undefined {
  if (name.startsWith('vs-')) return `http://hl7.org/fhir/ValueSet/${name.slice(3)}`;
  if (name.startsWith('cs-')) return `http://hl7.org/fhir/${name.slice(3)}`;
  return name.startsWith('ext-') ? CORE_STRUCTURES + name.slice(4) : CONSTANTS.get(name);
}
