import { CORE_STRUCTURES } from '../model/canonical.js';
import type { DefinitionSource } from '../model/definitions.js';
import type { ElementShape, Shape } from '../model/shape.js';
import { describeRequirement } from './describe-requirement.js';
import { requirementsOf, type Requirement } from './element-rules.js';
import type { ProfileRule } from './list-rules.js';
import { plainCanonical, typeRootsOf } from './lookups.js';

export interface RulesAt {
  min: number;
  /** `Infinity` where there is no limit. */
  max: number;
  /** All others, those that the profile states first. */
  rules: ProfileRule[];
}

const OF_THE_LIST: ReadonlySet<Requirement['kind']> = new Set(['slice', 'min', 'max', 'slicing']);

/**
 * Everything that holds for one element, with what `listRules` leaves out: the rules of FHIR itself, of the element's
 * type and of the element that it is a slice of. Nothing if there is no such element.
 */
export function rulesAt(shape: Shape, id: string, definitions: DefinitionSource): RulesAt | undefined {
  const base = definitions.find('shape', CORE_STRUCTURES + shape.type);
  const withTypes = (elements: ElementShape[]): ElementShape[] => [
    ...elements,
    ...elements.flatMap((element) => typeRootsOf(element, base, definitions)),
  ];
  let same = [shape.root, ...(base ? [base.root] : [])];
  let wider: ElementShape[] = [];
  for (const step of id.split('.').slice(1)) {
    const [name, slice] = step.split(':');
    same = withTypes([...same, ...wider]).flatMap(({ children = [] }) => children.filter((one) => one.name === name));
    wider = [];
    for (const [depth] of slice?.split('/').entries() ?? []) {
      const sliceName = slice?.split('/', depth + 1).join('/');
      wider = [...same, ...wider];
      same = same.flatMap(({ slices = [] }) => slices.filter((one) => one.sliceName === sliceName));
    }
    if (same.length === 0) return undefined;
  }

  const requirements = withTypes([...same, ...wider]).flatMap((element) =>
    requirementsOf(element, (canonical) => plainCanonical(canonical, definitions)).filter(
      ({ kind }) => !OF_THE_LIST.has(kind) || (kind === 'slicing' && same.includes(element)),
    ),
  );
  return {
    min: Math.max(...same.map(({ min = 0 }) => min)),
    max: Math.min(...[...same, ...wider].map(({ max = Infinity }) => max)),
    rules: requirements.map((requirement) => ({ element: id, ...requirement, text: describeRequirement(requirement) })),
  };
}
